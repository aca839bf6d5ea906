using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>
/// The paper's method A (Bellamoli, Müller and Toro 2017, section 3): one 2D finite volume in the shape of the junction. It
/// divides the channels' step as finely as its own size needs, so a small junction never sets that step.
/// </summary>
internal sealed class CellJunction : JunctionElement
{
    // After this many sub-steps a small junction has caught up with its arms, and can take the rest of the step at once.
    private const int SettlingSubsteps = 12;
    private const double SettledChange = 0.1;
    private const int MostSubsteps = 1_000_000;

    private readonly JunctionGradient gradient;
    private readonly JunctionFriction friction;
    private readonly ArmPlace[] arms;
    private readonly FourEdges[] mouthEdges;
    private readonly FourEdges[] walls;
    private readonly bool allPlain;
    private readonly double area;
    private readonly double rimDepth;
    private readonly double wallLength;
    private readonly double gravity;

    public CellJunction(CellJunctionSpec spec, Scheme scheme)
        : base(spec.Arms, spec.Bed, spec.Inflow, scheme)
    {
        (area, rimDepth, Axis, gravity) = (spec.Area, spec.RimDepth, spec.Axis, scheme.Gravity);
        arms = [.. spec.Arms.Select(arm => ArmPlace.Of(arm, spec.Bed))];
        (mouthEdges, walls) = (FourEdges.Of(spec.Arms.Select(arm => arm.Edge)), FourEdges.Of(spec.Walls));
        wallLength = spec.Walls.Sum(wall => wall.Length);
        allPlain = Mouths.All(mouth => mouth.PlainWidth > 0);
        (gradient, friction) = (new(spec), new(spec, scheme));
        (Depth, Velocity) = (spec.Depth, spec.Velocity);
        NoteExtremes();
    }

    protected override double Area => area;

    protected override Point Axis { get; }

    [MethodImpl(Hot.Loop)]
    protected override double StepForArms(double time)
    {
        var step = double.PositiveInfinity;
        var inflowWave = Inflow is null ? 0 : InflowWave(time, Scheme.LongestStep);
        for (var arm = 0; arm < arms.Length; arm++)
        {
            var overSill = double.MaxNative(Depth - double.MaxNative(arms[arm].Step, 0), 0);
            var wave = overSill > 0 ? double.MaxNative(Velocity.Dot(arms[arm].Normal), 0) + Mouths[arm].SignalSpeed(overSill) : 0;
            step = double.MinNative(step, Mouths[arm].StableStep(double.MaxNative(wave, inflowWave) + Hll.Tiny));
        }

        return step;
    }

    [MethodImpl(Hot.Loop)]
    public override void Advance(in TimeStep step)
    {
        foreach (var mouth in Mouths)
        {
            Prefetch.Of(mouth.Port.Offer);
        }

        Span<EndCell> ends = stackalloc EndCell[arms.Length];
        Span<FourMouths> mouths = stackalloc FourMouths[mouthEdges.Length];
        var inflow = Inflow?.Mean(step.Start, step.End) ?? 0;
        var half = new Midstep { Gravity = gravity };
        var armWaves = OpenMouths(step.Length, inflow, ends, mouths, out half.Surge);

        var remaining = step.Length;
        for (var substep = 0; remaining > 0; substep++)
        {
            var time = remaining / Math.Ceiling(remaining * StepsPerSecond(armWaves, inflow) + Hll.Tiny);
            if (substep == MostSubsteps || !(time > 0))
            {
                throw new ElementFailure(0, "its own time step has collapsed");
            }

            half.Slopes = Scheme.Order == 1 ? default : gradient.Limited(ends, Depth, Velocity);
            var frictionShare = HalfStep(ref half, time);
            var force = FindFluxes(half, mouths);
            if (substep >= SettlingSubsteps && TrySettle(mouths, inflow, remaining))
            {
                break;
            }

            Update(half, frictionShare, force, mouths, inflow, time);
            remaining -= time;
        }

        Reply(mouths);
        Ledger.Count(1);
        CloseStep();
    }

    /// <summary>
    /// Returns the sum over the mouths of width times wave speed. The surge is the flow that the arms leave unbalanced, over
    /// their area.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private double OpenMouths(double step, double inflow, Span<EndCell> ends, Span<FourMouths> mouths, out double surge)
    {
        double waves = 0, surplus = inflow, wetArea = Hll.Tiny;
        for (var arm = 0; arm < arms.Length; arm++)
        {
            var mouth = Mouths[arm];
            ref readonly var place = ref arms[arm];
            ref readonly var end = ref ends[arm];
            ends[arm] = new(place, mouth);
            if (end.IsJoinedTo(Depth))
            {
                var deepening = mouth.Offer.Depth - Depth;
                mouth.OpenTowards(step, new(deepening + place.Step, deepening + place.Rise, end.Velocity - Velocity.Dot(place.Normal)), place.Distance);
            }
            else
            {
                mouth.OpenAlone(step);
            }

            mouths[arm / Four.Count].Hold(arm % Four.Count, mouth, place.Rise);
            var (face, deepest) = (mouth.Face, double.MaxNative(mouth.Face.Depth, Depth));
            waves += double.MaxNative(mouth.Section.At(deepest).Width, place.Width) * (Math.Abs(face.Velocity) + mouth.SignalSpeed(deepest));
            var faceArea = mouth.Section.At(face.Depth).Area;
            (surplus, wetArea) = (surplus - faceArea * face.Velocity, wetArea + faceArea);
        }

        // What floods over the rim is in balance too.
        surplus = Depth < rimDepth ? surplus : Math.Min(surplus, 0);
        surge = Scheme.LowFroude ? Math.Abs(surplus) / wetArea : double.PositiveInfinity;
        return waves;
    }

    /// <summary>The 2D condition, which for a square cell allows half the Courant number of 1D.</summary>
    [MethodImpl(Hot.Inline)]
    private double StepsPerSecond(double armWaves, double inflow)
    {
        var own = Velocity.Length + Math.Sqrt(gravity * Depth);
        var mouths = double.MaxNative(armWaves, Width * own);
        if (inflow > 0)
        {
            mouths = double.MaxNative(mouths, Width * Roots.CubeRoot(gravity * inflow / Width));
        }

        return (mouths + wallLength * own) * (0.5 / (Scheme.Cfl * area));
    }

    /// <summary>Harten's solver in 2D: the linear state moves on half a step by the equations in primitive form.</summary>
    /// <returns>The share of the velocity that friction left.</returns>
    [MethodImpl(Hot.Loop)]
    private double HalfStep(ref Midstep half, double time)
    {
        ref readonly var slopes = ref half.Slopes;
        var carried = slopes.Over(Velocity);
        var spreading = slopes.AlongX.Velocity.X + slopes.AlongY.Velocity.Y;
        var share = friction.HalfStepShare(Depth, Velocity.Length, time);
        half.Depth = double.MaxNative(Depth - time / 2 * (carried.Depth + Depth * spreading), 0);
        half.Velocity = share * (Velocity - time / 2 * (carried.Velocity + gravity * slopes.OfLevel));
        half.Celerity = Math.Sqrt(gravity * half.Depth);
        half.PerCelerity = 1 / (half.Celerity + Hll.Tiny);
        return share;
    }

    /// <summary>Solves the rotated Riemann problem on every edge. Returns the force on the junction, less what the water carries sideways.</summary>
    [MethodImpl(Hot.Inline)]
    private Point FindFluxes(in Midstep half, Span<FourMouths> mouths)
    {
        Point force = default;
        for (var four = 0; four < mouths.Length; four++)
        {
            force += mouths[four].FindFluxes(mouthEdges[four], half, allPlain ? default : MouthsOf(four));
        }

        foreach (ref readonly var four in walls.AsSpan())
        {
            force += four.Reflect(half);
        }

        return force;
    }

    [MethodImpl(Hot.Loop)]
    private void Update(in Midstep half, double frictionShare, Point force, Span<FourMouths> mouths, double inflow, double time)
    {
        var held = area * Depth;
        var momentum = held * (1 - Manning.ExplicitLoss<Scalar>(frictionShare).Value) * Velocity + time * force;
        var fastest = Velocity.Length + Math.Sqrt(gravity * Depth);

        // What arrives is counted first, and what leaves is scaled to what there then is.
        var (volume, leaving) = (held + double.MaxNative(inflow, 0) * time, double.MaxNative(-inflow, 0) * time);
        foreach (ref var four in mouths)
        {
            fastest = double.MaxNative(fastest, four.Speed.Greatest());
            leaving += Four.Max(four.Discharge, 0.0).Sum() * time;
            volume += four.Draw(time);
        }

        var share = leaving > volume ? volume / leaving : 1;
        for (var four = 0; four < mouths.Length; four++)
        {
            momentum -= mouths[four].Send(mouthEdges[four], share * time);
        }

        if (inflow != 0)
        {
            var added = inflow * time * (inflow < 0 ? share : 1);
            Ledger.Cross(added);
            momentum += Math.Min(added, 0) * Velocity;
        }

        // Leaves the depth untouched, bit for bit, when nothing crossed.
        volume = leaving > volume ? 0 : volume - leaving;
        Depth = volume == held ? Depth : volume / area;
        SetVelocity(momentum / (volume + Hll.Tiny), fastest + time * gravity * half.Slopes.OfLevel.Length, frictionShare, time);
        if (Depth > rimDepth)
        {
            Flood((Depth - rimDepth) * area);
            Depth = rimDepth;
        }
    }

    /// <summary>Water cannot outrun the waves that brought it.</summary>
    [MethodImpl(Hot.Loop)]
    private void SetVelocity(Point velocity, double fastest, double frictionShare, double time)
    {
        var speed = velocity.Length;
        var share = speed > fastest ? fastest / speed : 1;
        Velocity = Depth > Scheme.DryDepth ? share * friction.ImplicitShare(Depth, share * speed, time, frictionShare) * velocity : default;
    }

    /// <summary>Takes the rest of the step at once, implicitly in the level, if that changes it little and overdraws no arm.</summary>
    private bool TrySettle(Span<FourMouths> mouths, double inflow, double time)
    {
        Reply(mouths);
        Span<MouthFlux> fluxes = stackalloc MouthFlux[arms.Length];
        double surplus = inflow, conductance = area / time;
        for (var arm = 0; arm < arms.Length; arm++)
        {
            fluxes[arm] = mouths[arm / Four.Count].FluxAt(arm % Four.Count, Mouths[arm]);
            (surplus, conductance) = (surplus - fluxes[arm].Discharge, conductance + fluxes[arm].Conductance);
        }

        var rise = Math.Min(surplus / conductance, rimDepth - Depth);
        var settled = Math.Abs(rise) <= SettledChange * Depth;
        for (var arm = 0; arm < arms.Length; arm++)
        {
            settled &= -(fluxes[arm].Discharge + fluxes[arm].Conductance * rise) * time <= Mouths[arm].Spare;
        }

        if (!settled)
        {
            return false;
        }

        for (var arm = 0; arm < arms.Length; arm++)
        {
            var (mouth, flux, extra) = (Mouths[arm], fluxes[arm], fluxes[arm].Conductance * rise);
            flux = flux with { Discharge = flux.Discharge + extra, Push = flux.Push + extra * (mouth.Face.Velocity + mouth.SignalSpeed(mouth.Face.Depth)) };
            mouth.Pass(flux, time, mouths[arm / Four.Count].SidewaysAt(arm % Four.Count));
        }

        Ledger.Cross(inflow * time);
        Flood((surplus / conductance - rise) * conductance * time);
        Depth += rise;
        return true;
    }

    [MethodImpl(Hot.Loop)]
    private void Reply(Span<FourMouths> mouths)
    {
        for (var four = 0; four < mouths.Length; four++)
        {
            mouths[four].Settle(MouthsOf(four));
        }
    }

    [MethodImpl(Hot.Inline)]
    private ReadOnlySpan<Mouth> MouthsOf(int four) => new(Mouths, four * Four.Count, Math.Min(Four.Count, arms.Length - four * Four.Count));
}
