using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>What never changes about a channel's end.</summary>
/// <param name="Section">At the mouth.</param>
/// <param name="Cell">Of the end cell.</param>
/// <param name="Inner">At the end cell's other face.</param>
/// <param name="CellLength">Of the end cell.</param>
/// <param name="Bed">The level of the end cell's bed.</param>
/// <param name="Rise">The next cell's bed above that.</param>
/// <param name="Flap">Whether water can only leave the channel here.</param>
internal sealed record MouthSpec(
    CrossSection Section, CrossSection Cell, CrossSection Inner, double CellLength, double Bed, double Rise, bool Flap = false);

/// <summary>The channel's water at its mouth in the middle of the step. Its bed is measured from the end cell's.</summary>
internal readonly record struct Face(double Depth, double Velocity, double Bed);

/// <summary>What crosses a mouth each second, into the channel.</summary>
/// <param name="Discharge">In m³/s.</param>
/// <param name="Push">The momentum flux, less the thrust of the water on the channel's side.</param>
/// <param name="Speed">The fastest wave.</param>
/// <param name="OutsidePush">The momentum flux, less the thrust of the water on the other side.</param>
/// <param name="Conductance">How fast the discharge grows with the level on the other side.</param>
internal readonly record struct MouthFlux(double Discharge, double Push, double Speed, double OutsidePush = 0, double Conductance = 0);

/// <summary>
/// The outer side of a channel's end, held by whoever computes the flux there. In each step the holder opens it, passes
/// fluxes through it for times that add up to the step, and the reply is then ready. Velocities are positive into the channel.
/// </summary>
internal sealed class Mouth
{
    // Leaves room for the rounding between a volume and the kernel's own units.
    private const double DrawMargin = 1e-9;
    private const double MostFlare = 1.25;

    private readonly MouthSpec spec;
    private readonly Scheme scheme;
    private readonly CrossSection section;
    private readonly CrossSection cell;
    private readonly CrossSection inner;
    private readonly double cellLength;
    private readonly double rise;
    private readonly double gravity;
    private readonly double crown;
    private double pacingLength;
    private double openFor;

    // For how long the next offer will stand: zero once it has been taken up, and not a number if for one step of the holder's.
    private double lease = double.NaN;

    public Mouth(MouthSpec spec, Scheme scheme)
    {
        (this.spec, this.scheme, section, gravity, pacingLength) = (spec, scheme, spec.Section, scheme.Gravity, spec.CellLength);
        (cell, inner, cellLength, rise) = (spec.Cell, spec.Inner, spec.CellLength, spec.Rise);
        crown = cell.IsClosed ? cell.Top : double.PositiveInfinity;
        PlainWidth = cell.RectangleWidth > 0 && !spec.Flap ? section.RectangleWidth : 0;
        Port = new(PortRole.Owner, Packing.Length<EndOffer>(), Packing.Length<EndReply>()) { Mouth = this };
    }

    public MouthSpec Spec => spec;

    public CrossSection Section => section;

    /// <summary>Its width, if it and its end cell are rectangles and it has no flap; else zero.</summary>
    public double PlainWidth { get; }

    public Port Port { get; }

    /// <summary>The channel's last two cells at the start of the step.</summary>
    public ref readonly EndOffer Offer
    {
        [MethodImpl(Hot.Inline)]
        get => ref Port.Offer.As<EndOffer>();
    }

    public Face Face { get; private set; }

    /// <summary>The volume that may still be drawn from the channel in this step.</summary>
    public double Spare { get; private set; }

    /// <summary>The mean discharge into the channel since it opened.</summary>
    public double MeanDischarge => Port.Reply.As<EndReply>().Volume / openFor;

    /// <summary>The fastest wave in the end cell.</summary>
    public double OfferedWave => Math.Abs(Offer.Velocity) + cell.Side(Offer.Depth, 0, gravity).Celerity.Value;

    /// <summary>Whether the end cell is a closed conduit under pressure.</summary>
    public bool IsFull
    {
        [MethodImpl(Hot.Inline)]
        get => Offer.Depth > crown;
    }

    /// <summary>The speed of waves in open water as deep as the face, over their speed in a conduit that is full or nearly so; else 1.</summary>
    public double OpenSpeedShare => section.IsClosed && Face.Depth > Scheme.DryDepth
        ? Math.Min(Math.Sqrt(gravity * Face.Depth) / SignalSpeed(Face.Depth), 1)
        : 1;

    /// <summary>The speed of small waves at the mouth, were it this deep.</summary>
    [MethodImpl(Hot.Inline)]
    public double SignalSpeed(double depth) => Math.Sqrt(gravity * (PlainWidth > 0 ? depth : section.SignalDepth(depth, section.At(depth))));

    /// <summary>The longest step in which a wave of this speed stays within the end cell.</summary>
    public double StableStep(double speed) => scheme.Cfl * pacingLength / speed;

    /// <summary>Has <see cref="StableStep"/> answer for cells of this length, since a cohort divides the step for shorter ones.</summary>
    public void PaceBy(double length) => pacingLength = length;

    /// <summary>Lets the present offer stand for this long, however many steps the holder takes, with one reply to them all.</summary>
    public void Lease(double term) => lease = term;

    /// <summary>
    /// Opens with the end cell's slopes taken between the next cell and a neighbour outside, which is the paper's projected
    /// slope. The rises are the end cell's values less the neighbour's, whose centroid is this far from the end cell's.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    public void OpenTowards(double step, in Offsets<double> rises, double distance)
    {
        if (StaysOpen(ref step))
        {
            return;
        }

        ref readonly var offer = ref Offer;
        var (scale, deepening) = (cellLength / distance, offer.NextDepth - offer.Depth);
        var slack = double.MaxNative(double.MinNative(double.MinNative(offer.Depth, offer.NextDepth), offer.Depth - rises.Depth), 0);

        // The neighbour may be nearer than a cell, and the face must still not pass its value.
        [MethodImpl(Hot.Inline)]
        double Offset(double outer, double inner, double limit) =>
            Limiter.Minmod<Scalar>(Limiter.Offset<Scalar>(scale * outer, inner, limit), outer);

        Open(step, scheme.Order == 1 ? default : new(
            Limiter.Clamp<Scalar>(Offset(rises.Depth, deepening, slack), -offer.Depth, offer.Depth),
            Offset(rises.Level, deepening + rise, slack),
            Offset(rises.Velocity, offer.NextVelocity - offer.Velocity, double.MaxValue)));
    }

    /// <summary>
    /// Opens with no neighbour outside. The surface keeps its slope from inside as far as the bed or friction explains it,
    /// so still water, uniform flow and backwater curves reach the end undisturbed, and waves are not extrapolated.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    public void OpenAlone(double step, bool atWall = false)
    {
        if (StaysOpen(ref step))
        {
            return;
        }

        ref readonly var offer = ref Offer;
        if (scheme.Order == 1 || offer.Depth <= Scheme.DryDepth)
        {
            Open(step, default);
            return;
        }

        var surface = offer.NextDepth > Scheme.DryDepth ? offer.NextDepth - offer.Depth + rise : 0;
        var headLoss = offer.Drag * offer.Velocity * Math.Abs(offer.Velocity) * cellLength / gravity;
        var level = Math.MaxMagnitude(Limiter.Minmod<Scalar>(surface, rise), Limiter.Minmod<Scalar>(surface, -headLoss)) / 2;
        double velocity = atWall ? Limiter.Offset<Scalar>(2 * offer.Velocity, offer.NextVelocity - offer.Velocity) : 0;
        var depth = Math.Clamp(level - rise / 2, -offer.Depth, offer.Depth);

        // A boundary at a face much wider than its cell, as below the crown of a full pipe, would make that cell unstable.
        var flared = section.At(offer.Depth - depth).Width > MostFlare * section.At(offer.Depth).Width;
        Open(step, new(flared ? 0 : depth, level, velocity));
    }

    /// <summary>
    /// The Riemann problem against water outside, solved in the channel's section with hydrostatic reconstruction. The bed
    /// outside is measured from the end cell's. With a free jet, a full conduit empties into water below its crown as into
    /// a pool. That is for a single cell: triangles resolve the jet themselves.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    public MouthFlux FluxFrom(double depth, double velocity, double bed, bool freeJet = false)
    {
        var step = Face.Bed - bed;
        var outsideDepth = double.MaxNative(depth - double.MaxNative(step, 0), 0);
        var insideDepth = double.MaxNative(Face.Depth + double.MinNative(step, 0), 0);
        var (outside, inside) = (section.Side(outsideDepth, velocity, gravity), section.Side(insideDepth, Face.Velocity, gravity));
        var flux = Hll.Flux(outside, inside, SafeJump(inside.Area - outside.Area, insideDepth - outsideDepth));
        var speed = double.MaxNative(flux.Rightward, -flux.Leftward);
        if (spec.Flap && flux.Mass > 0)
        {
            return new(
                0, Hll.WallPush(inside.Area, -inside.Velocity, inside.Celerity), speed,
                Hll.WallPush(outside.Area, outside.Velocity, outside.Celerity));
        }

        var width = outside.Area > 0 ? section.At(outsideDepth).Width : 0;
        var conductance = width * flux.Rightward * (outside.Velocity - flux.Leftward) / (flux.Rightward - flux.Leftward);

        // HLL would resist a full conduit's jet at the speed of pressure waves, for the area that the water outside lacks.
        if (freeJet && section.IsClosed && insideDepth > section.Top && outsideDepth < section.Top && Face.Velocity < 0)
        {
            var jet = new EndWave(section, insideDepth, Face.Velocity, gravity).HeldAt(outsideDepth);
            return jet with { Speed = speed, OutsidePush = jet.Push + inside.Thrust.Value - outside.Thrust.Value, Conductance = conductance };
        }

        return new(flux.Mass, flux.Momentum - inside.Thrust, speed, flux.Momentum - outside.Thrust, conductance);
    }

    /// <summary>
    /// Lets a flux through for a time, drawing no more than <see cref="Spare"/>. Water that enters the channel carries the
    /// sideways velocity with it.
    /// </summary>
    /// <returns>The volume that went into the channel.</returns>
    [MethodImpl(Hot.Inline)]
    public double Pass(in MouthFlux flux, double time, double sidewaysVelocity = 0)
    {
        var volume = double.MaxNative(-Spare, flux.Discharge * time);
        Add(volume, flux.Push * time, double.MaxNative(volume, 0) * sidewaysVelocity, flux.Speed);
        return volume;
    }

    /// <summary>Adds to the reply. The volume drawn must be within <see cref="Spare"/>.</summary>
    [MethodImpl(Hot.Inline)]
    public void Add(double volume, double impulse, double sidewaysImpulse, double speed)
    {
        ref var reply = ref Port.Reply.As<EndReply>();
        Spare += volume;
        reply.Volume += volume;
        reply.Impulse += impulse;
        reply.SidewaysImpulse += sidewaysImpulse;
        reply.Speed = double.MaxNative(reply.Speed, speed);
    }

    /// <summary>See <see cref="ISections{T}.SafeJump"/>.</summary>
    [MethodImpl(Hot.Inline)]
    private Scalar SafeJump(Scalar areaJump, double depthJump) => cell.RectangleWidth > 0
        ? areaJump
        : Limiter.Minmod<Scalar>(areaJump, Offer.Area - cell.At(Math.Max(Offer.Depth - depthJump, 0)).Area);

    /// <summary>Whether a lease is still running. At the start of one, the step becomes its term.</summary>
    [MethodImpl(Hot.Inline)]
    private bool StaysOpen(ref double step)
    {
        var running = lease == 0;
        openFor = running ? openFor + step : step;
        if (lease > 0)
        {
            (step, lease) = (lease, 0);
        }

        return running;
    }

    // The same half step that the channel's kernel will take with these offsets.
    [MethodImpl(Hot.Loop)]
    private void Open(double step, in Offsets<double> offsets)
    {
        ref readonly var offer = ref Offer;
        var ratio = step / cellLength;
        var areaOffset = (inner.At(offer.Depth + offsets.Depth).Area - section.At(offer.Depth - offsets.Depth).Area) / 2;
        double area = Hancock.Area<Scalar>(offer.Area, offer.Velocity, areaOffset, offsets.Velocity, ratio);
        var depth = area == offer.Area ? offer.Depth : cell.Depth(area);
        var wet = offer.Depth > Scheme.DryDepth;
        double velocity = !wet ? 0 : Hancock.Velocity<Scalar>(offer.Velocity, offsets.Velocity, offsets.Level, ratio, gravity)
            * Manning.HalfStepShare<Scalar>(offer.Drag, Math.Abs(offer.Velocity), step);

        Face = new(double.MaxNative(depth - offsets.Depth, 0), velocity - offsets.Velocity, offsets.Depth - offsets.Level);
        var share = wet ? 1 - DrawMargin - Hancock.ShareAhead<Scalar>(velocity, ratio).Value : 0;
        Spare = offer.Area * cellLength * double.MaxNative(share, 0);
        Port.Reply.As<EndReply>() = new() { Offsets = offsets };
    }
}
