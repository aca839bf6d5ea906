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

    private readonly CellJunctionSpec spec;
    private readonly JunctionGradient gradient;
    private readonly (Edge Edge, double Rise, double Step, double Distance)[] arms;
    private readonly Edge[] walls;
    private readonly double[] sideways;
    private readonly double wallLength;
    private readonly double gravity;

    public CellJunction(CellJunctionSpec spec, Scheme scheme)
        : base(spec.Arms, spec.Bed, spec.Inflow, scheme)
    {
        (this.spec, gradient, walls, gravity) = (spec, new(spec), spec.Walls, scheme.Gravity);
        sideways = new double[spec.Arms.Length];
        wallLength = walls.Sum(wall => wall.Length);
        arms = [.. spec.Arms.Select(arm => (
            arm.Edge, arm.Mouth.Bed - spec.Bed, arm.Step,
            Math.Max(arm.Edge.Middle.Dot(arm.Edge.Normal), 0) + arm.Mouth.CellLength / 2))];
        (Depth, Velocity) = (spec.Depth, spec.Velocity);
        NoteExtremes();
    }

    protected override double Area => spec.Area;

    protected override Point Axis => spec.Axis;

    /// <summary>The waves that it sends into its arms must stay within their end cells.</summary>
    [MethodImpl(Hot.Loop)]
    public override double Prepare(double time)
    {
        var step = double.PositiveInfinity;
        var inflowWave = Inflow is null ? 0 : InflowWave(time, Scheme.LongestStep);
        for (var arm = 0; arm < arms.Length; arm++)
        {
            var overSill = double.MaxNative(Depth - double.MaxNative(arms[arm].Step, 0), 0);
            var celerity = Mouths[arm].Spec.Section.Side(overSill, 0, gravity).Celerity.Value;
            var wave = overSill > 0 ? double.MaxNative(Velocity.Dot(arms[arm].Edge.Normal), 0) + celerity : 0;
            step = double.MinNative(step, Mouths[arm].StableStep(double.MaxNative(wave, inflowWave) + Hll.Tiny));
        }

        return step;
    }

    [MethodImpl(Hot.Loop)]
    [SkipLocalsInit]
    public override void Advance(in TimeStep step)
    {
        Span<Fields> differences = stackalloc Fields[arms.Length];
        Span<MouthFlux> fluxes = stackalloc MouthFlux[arms.Length];
        var inflow = Inflow?.Mean(step.Start, step.End) ?? 0;
        var armWaves = OpenMouths(step.Length);
        var surge = Scheme.LowFroude ? Surge(inflow) : double.PositiveInfinity;

        var remaining = step.Length;
        for (var substep = 0; remaining > 0; substep++)
        {
            var time = remaining / Math.Ceiling(remaining / StableStep(armWaves, inflow) + Hll.Tiny);
            if (substep == MostSubsteps || !(time > 0))
            {
                throw new ElementFailure(0, "its own time step has collapsed");
            }

            var slopes = Reconstruct(differences);
            var half = HalfStep(slopes, time);
            var force = FindFluxes(half, slopes, surge, fluxes);
            if (substep >= SettlingSubsteps && TrySettle(fluxes, inflow, remaining))
            {
                break;
            }

            Update(half, force, fluxes, inflow, time);
            remaining -= time;
        }

        CloseStep();
    }

    /// <summary>Returns the sum over the mouths of width times wave speed.</summary>
    [MethodImpl(Hot.Loop)]
    private double OpenMouths(double step)
    {
        var waves = 0.0;
        for (var arm = 0; arm < arms.Length; arm++)
        {
            var mouth = Mouths[arm];
            ref readonly var edge = ref arms[arm].Edge;
            if (IsConnected(arm))
            {
                var rise = Difference(arm, mouth.Offer.Velocity);
                mouth.OpenTowards(step, new(rise.Depth, rise.Level, rise.Velocity.Dot(edge.Normal)), arms[arm].Distance);
            }
            else
            {
                mouth.OpenAlone(step);
            }

            var (section, depth) = (mouth.Spec.Section, double.MaxNative(mouth.Face.Depth, Depth));
            var wetted = section.At(depth);
            var celerity = Math.Sqrt(gravity * section.SignalDepth(depth, wetted));
            waves += double.MaxNative(wetted.Width, edge.Length) * (Math.Abs(mouth.Face.Velocity) + celerity);
        }

        Ledger.Count(1);
        return waves;
    }

    /// <summary>The water's velocity in the waves passing through: the flow that the arms leave unbalanced, over their area.</summary>
    [MethodImpl(Hot.Inline)]
    private double Surge(double inflow)
    {
        double surplus = inflow, area = Hll.Tiny;
        foreach (var mouth in Mouths)
        {
            var wetted = mouth.Spec.Section.At(mouth.Face.Depth).Area;
            (surplus, area) = (surplus - wetted * mouth.Face.Velocity, area + wetted);
        }

        return Math.Abs(surplus) / area;
    }

    /// <summary>Whether there is one sheet of water from the junction into this arm, for a slope to be taken across.</summary>
    [MethodImpl(Hot.Inline)]
    private bool IsConnected(int arm) =>
        Depth - double.MaxNative(arms[arm].Step, 0) > Scheme.DryDepth
        && Mouths[arm].Offer.Depth + double.MinNative(arms[arm].Step, 0) > Scheme.DryDepth;

    /// <summary>An arm's end cell less the junction. A step in the bed is left out of the depth, to stay a step.</summary>
    [MethodImpl(Hot.Inline)]
    private Fields Difference(int arm, double velocity)
    {
        var deepening = Mouths[arm].Offer.Depth - Depth;
        return new(deepening + arms[arm].Rise, deepening + arms[arm].Step, velocity * arms[arm].Edge.Normal - Velocity);
    }

    /// <summary>
    /// An end cell's velocity as the junction's gradient sees it. No signal comes back from supercritical outflow, and a
    /// gradient that followed it would feed it with energy from nowhere.
    /// </summary>
    [MethodImpl(Hot.Inline)]
    private double FeltVelocity(int arm)
    {
        ref readonly var offer = ref Mouths[arm].Offer;
        var critical = Mouths[arm].Spec.Cell.Side(offer.Depth, 0, gravity).Celerity.Value;
        return double.MinNative(offer.Velocity, double.MaxNative(critical, Velocity.Dot(arms[arm].Edge.Normal)));
    }

    /// <summary>The 2D condition, which for a square cell allows half the Courant number of 1D.</summary>
    [MethodImpl(Hot.Inline)]
    private double StableStep(double armWaves, double inflow)
    {
        var own = Velocity.Length + Math.Sqrt(gravity * Depth);
        var mouths = double.MaxNative(armWaves, Width * own);
        if (inflow > 0)
        {
            mouths = double.MaxNative(mouths, Width * Roots.CubeRoot(gravity * inflow / Width));
        }

        return 2 * Scheme.Cfl * spec.Area / (mouths + wallLength * own + Hll.Tiny);
    }

    [MethodImpl(Hot.Inline)]
    private Slopes Reconstruct(Span<Fields> differences)
    {
        if (Scheme.Order == 1)
        {
            return default;
        }

        for (var arm = 0; arm < arms.Length; arm++)
        {
            differences[arm] = IsConnected(arm) ? Difference(arm, FeltVelocity(arm)) : default;
        }

        return gradient.Limited(differences, Depth);
    }

    /// <summary>Harten's solver in 2D: the linear state moves on half a step by the equations in primitive form.</summary>
    [MethodImpl(Hot.Loop)]
    private Middle HalfStep(in Slopes slopes, double time)
    {
        var carried = slopes.Over(Velocity);
        var spreading = slopes.AlongX.Velocity.X + slopes.AlongY.Velocity.Y;
        var pull = gravity * new Point(slopes.AlongX.Level, slopes.AlongY.Level);
        double share = spec.Roughness > 0 ? Manning.HalfStepShare<Scalar>(Drag(), Velocity.Length, time) : 1;
        return new(
            double.MaxNative(Depth - time / 2 * (carried.Depth + Depth * spreading), 0),
            share * (Velocity - time / 2 * (carried.Velocity + pull)), share, pull.Length);
    }

    /// <summary>Solves the rotated Riemann problem on every edge. Returns the force on the junction, less what the water carries sideways.</summary>
    [MethodImpl(Hot.Loop)]
    private Point FindFluxes(in Middle half, in Slopes slopes, double surge, Span<MouthFlux> fluxes)
    {
        Point force = default;
        var celerity = Math.Sqrt(gravity * half.Depth);
        var perCelerity = 1 / (celerity + Hll.Tiny);
        foreach (ref readonly var wall in walls.AsSpan())
        {
            var change = slopes.Over(wall.Middle);
            var (depth, velocity) = (double.MaxNative(half.Depth + change.Depth, 0), half.Velocity + change.Velocity);
            var towards = LowFroude.Shown(velocity.Dot(wall.Normal), velocity.Length * perCelerity, surge);
            force -= wall.Length * (Hll.WallPush(depth, towards, celerity) + Pressure(half.Depth, depth, change.Level)) * wall.Normal;
        }

        for (var arm = 0; arm < arms.Length; arm++)
        {
            ref readonly var edge = ref arms[arm].Edge;
            var (mouth, change) = (Mouths[arm], slopes.Over(edge.Middle));
            var (depth, velocity) = (double.MaxNative(half.Depth + change.Depth, 0), half.Velocity + change.Velocity);
            var inside = mouth.Face;
            var froude = double.MaxNative(
                velocity.Length * perCelerity, Math.Abs(inside.Velocity) / Math.Sqrt(gravity * inside.Depth + Hll.Tiny));
            var (bed, jump) = (change.Level - change.Depth - arms[arm].Rise, velocity.Dot(edge.Normal) - inside.Velocity);
            var wave = LowFroude.WaveAtMouth(jump, depth - inside.Depth + (bed - inside.Bed), gravity * perCelerity);
            var normal = inside.Velocity + LowFroude.Shown(jump, froude, double.MaxNative(surge, wave));

            var flux = fluxes[arm] = mouth.FluxFrom(depth, normal, bed);
            force -= (flux.OutsidePush + edge.Length * Pressure(half.Depth, depth, change.Level)) * edge.Normal;
            sideways[arm] = edge.Normal.Cross(velocity);
        }

        return force;
    }

    /// <summary>The thrust on an edge beyond that at the centroid, with the bed's share. Zero wherever the surface is level.</summary>
    [MethodImpl(Hot.Inline)]
    private double Pressure(double depth, double edgeDepth, double levelChange) => gravity * (depth + edgeDepth) / 2 * levelChange;

    [MethodImpl(Hot.Loop)]
    private void Update(in Middle half, Point force, ReadOnlySpan<MouthFlux> fluxes, double inflow, double time)
    {
        var held = spec.Area * Depth;
        var momentum = held * (1 - Manning.ExplicitLoss<Scalar>(half.FrictionShare).Value) * Velocity + time * force;
        var fastest = Velocity.Length + Math.Sqrt(gravity * Depth);

        // What arrives is counted first, and what leaves is scaled to what there then is.
        var (volume, leaving) = (held + double.MaxNative(inflow, 0) * time, double.MaxNative(-inflow, 0) * time);
        for (var arm = 0; arm < arms.Length; arm++)
        {
            fastest = double.MaxNative(fastest, fluxes[arm].Speed);
            if (fluxes[arm].Discharge > 0)
            {
                leaving += fluxes[arm].Discharge * time;
            }
            else
            {
                volume -= Mouths[arm].Pass(fluxes[arm], time);
            }
        }

        var share = leaving > volume ? volume / leaving : 1;
        for (var arm = 0; arm < arms.Length; arm++)
        {
            if (fluxes[arm].Discharge > 0)
            {
                var passed = Mouths[arm].Pass(fluxes[arm] with { Discharge = share * fluxes[arm].Discharge }, time, sideways[arm]);
                momentum -= passed * sideways[arm] * arms[arm].Edge.Normal.Left;
            }
        }

        if (inflow != 0)
        {
            var added = inflow * time * (inflow < 0 ? share : 1);
            Ledger.Cross(added);
            momentum += Math.Min(added, 0) * Velocity;
        }

        // Leaves the depth untouched, bit for bit, when nothing crossed.
        volume = leaving > volume ? 0 : volume - leaving;
        Depth = volume == held ? Depth : volume / spec.Area;
        SetVelocity(momentum / (volume + Hll.Tiny), fastest + time * half.Pull, half.FrictionShare, time);
        if (Depth > spec.RimDepth)
        {
            Flood((Depth - spec.RimDepth) * spec.Area);
            Depth = spec.RimDepth;
        }
    }

    [MethodImpl(Hot.Inline)]
    private void SetVelocity(Point velocity, double fastest, double frictionShare, double time)
    {
        if (Depth <= Scheme.DryDepth)
        {
            Velocity = default;
            return;
        }

        var speed = velocity.Length;
        var share = speed > fastest ? fastest / speed : 1;
        Velocity = share * (spec.Roughness > 0 ? Manning.ImplicitShare<Scalar>(Drag(), share * speed, time, frictionShare).Value : 1) * velocity;
    }

    /// <summary>With the arms' hydraulic radius, so that a straight junction rubs exactly as its channel does.</summary>
    [MethodImpl(Hot.Loop)]
    private double Drag()
    {
        double area = Hll.Tiny, perimeter = 0;
        foreach (var mouth in Mouths)
        {
            var section = mouth.Spec.Section;
            (area, perimeter) = (area + section.At(Depth).Area, perimeter + section.Perimeter(Depth));
        }

        return Manning.Drag<Scalar>(spec.Roughness, Scheme.BankFriction ? perimeter / area + Hll.Tiny : 1 / (Depth + Hll.Tiny));
    }

    /// <summary>Takes the rest of the step at once, implicitly in the level, if that changes it little and overdraws no arm.</summary>
    private bool TrySettle(ReadOnlySpan<MouthFlux> fluxes, double inflow, double time)
    {
        double surplus = inflow, conductance = spec.Area / time;
        foreach (var flux in fluxes)
        {
            (surplus, conductance) = (surplus - flux.Discharge, conductance + flux.Conductance);
        }

        var rise = Math.Min(surplus / conductance, spec.RimDepth - Depth);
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
            var (flux, extra) = (fluxes[arm], fluxes[arm].Conductance * rise);
            var wave = Mouths[arm].Face.Velocity + Mouths[arm].Spec.Section.Side(Mouths[arm].Face.Depth, 0, gravity).Celerity.Value;
            Mouths[arm].Pass(flux with { Discharge = flux.Discharge + extra, Push = flux.Push + extra * wave }, time, sideways[arm]);
        }

        Ledger.Cross(inflow * time);
        Flood((surplus / conductance - rise) * conductance * time);
        Depth += rise;
        return true;
    }

    /// <summary>The junction half a sub-step on, with its friction share and the size of the surface's pull.</summary>
    private readonly record struct Middle(double Depth, Point Velocity, double FrictionShare, double Pull);
}
