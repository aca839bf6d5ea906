using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>
/// Four of a junction's mouths during one step: the channels' faces, the fluxes of the present sub-step, and the sums so far.
/// Velocities and fluxes are positive into the channels. Spare lanes have no width.
/// </summary>
internal struct FourMouths
{
    public Four Discharge;
    public Four Speed;

    private Four width;
    private Four rise;
    private Four depth;
    private Four velocity;
    private Four bed;
    private Four spare;
    private Four push;
    private Four sideways;
    private (Four Depth, Four Velocity, Four Bed) outside;
    private (Four Volume, Four Impulse, Four SidewaysImpulse, Four Speed) sum;

    /// <summary>Takes a mouth that is open, whose end cell's bed is this far above the junction's.</summary>
    [MethodImpl(Hot.Inline)]
    public void Hold(int lane, Mouth mouth, double bedRise)
    {
        (Four.At(ref depth, lane), Four.At(ref velocity, lane), Four.At(ref bed, lane)) = mouth.Face;
        (Four.At(ref width, lane), Four.At(ref rise, lane), Four.At(ref spare, lane)) = (mouth.PlainWidth, bedRise, mouth.Spare);
    }

    /// <summary>
    /// Solves the rotated Riemann problems: all at once if no mouths are given, which suits plain rectangles, and else one by one.
    /// Returns the force on the junction, less what the water carries sideways.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    public Point FindFluxes(in FourEdges edges, in Midstep half, ReadOnlySpan<Mouth> shaped)
    {
        var water = edges.Water(half);
        Four jump = water.Outward - velocity, outsideBed = water.Bed - rise;
        var froude = Four.Max(water.Froude, Four.Abs(velocity) / Four.Sqrt(half.Gravity * depth + Hll.Tiny));
        var wave = Four.Max(half.Surge, LowFroude.WaveAtMouth(jump, water.Depth - depth + (outsideBed - bed), half.Gravity * half.PerCelerity));

        // In a full conduit the solver resists a jump at the speed of pressure waves, so it is shown that much less of it.
        for (var lane = 0; lane < shaped.Length; lane++)
        {
            var share = shaped[lane].OpenSpeedShare;
            Four.At(ref froude, lane) *= share;
            Four.At(ref wave, lane) *= share;
        }

        outside = (water.Depth, velocity + LowFroude.Shown(jump, froude, wave), outsideBed);
        sideways = water.Sideways;

        var pushBack = shaped.IsEmpty ? InRectangles(half.Gravity) : InSections(shaped);
        return -edges.Outwards(pushBack + edges.Length * water.Thrust);
    }

    /// <summary>The present flux through one mouth, in full.</summary>
    public readonly MouthFlux FluxAt(int lane, Mouth mouth) =>
        mouth.FluxFrom(Four.Lane(outside.Depth, lane), Four.Lane(outside.Velocity, lane), Four.Lane(outside.Bed, lane), freeJet: true);

    public readonly double SidewaysAt(int lane) => Four.Lane(sideways, lane);

    /// <summary>Lets in what the channels send and can spare, and returns its volume.</summary>
    [MethodImpl(Hot.Inline)]
    public double Draw(double time)
    {
        var drawn = Four.Min(spare, Four.Max(-Discharge, 0.0) * time);
        spare -= drawn;
        sum.Volume -= drawn;
        sum.Impulse += push * time;
        sum.Speed = Four.Max(sum.Speed, Speed);
        return drawn.Sum();
    }

    /// <summary>Lets out the outflows for a time, and returns the sideways momentum that they carry off.</summary>
    [MethodImpl(Hot.Inline)]
    public Point Send(in FourEdges edges, double time)
    {
        var sent = Four.Max(Discharge, 0.0) * time;
        spare += sent;
        sum.Volume += sent;
        sum.SidewaysImpulse += sent * sideways;
        return edges.Outwards(sent * sideways).Left;
    }

    /// <summary>Moves the sums so far into the mouths' replies.</summary>
    [MethodImpl(Hot.Inline)]
    public void Settle(ReadOnlySpan<Mouth> mouths)
    {
        for (var lane = 0; lane < mouths.Length; lane++)
        {
            mouths[lane].Add(
                Four.At(ref sum.Volume, lane), Four.At(ref sum.Impulse, lane), Four.At(ref sum.SidewaysImpulse, lane), Four.At(ref sum.Speed, lane));
        }

        sum = default;
    }

    [MethodImpl(Hot.Inline)]
    private static Side<Four> UnitSide(Four depth, Four velocity, double gravity) =>
        new(depth, velocity, 0.5 * gravity * depth * depth, Four.Sqrt(gravity * depth));

    /// <summary>As <see cref="Mouth.FluxFrom"/>. Returns the push on the junction beyond its own thrust.</summary>
    [MethodImpl(Hot.Loop)]
    private Four InRectangles(double gravity)
    {
        var step = bed - outside.Bed;
        var junction = UnitSide(Four.Max(outside.Depth - Four.Max(step, 0.0), 0.0), outside.Velocity, gravity);
        var channel = UnitSide(Four.Max(depth + Four.Min(step, 0.0), 0.0), velocity, gravity);
        var flux = Hll.Flux(junction, channel);
        Discharge = width * flux.Mass;
        push = width * (flux.Momentum - channel.Thrust);
        Speed = Four.Max(flux.Rightward, -flux.Leftward);
        return width * (flux.Momentum - junction.Thrust);
    }

    [MethodImpl(Hot.Loop)]
    private Four InSections(ReadOnlySpan<Mouth> mouths)
    {
        Four pushBack = default;
        for (var lane = 0; lane < mouths.Length; lane++)
        {
            (Four.At(ref Discharge, lane), Four.At(ref push, lane), Four.At(ref Speed, lane), Four.At(ref pushBack, lane), _) = FluxAt(lane, mouths[lane]);
        }

        return pushBack;
    }
}
