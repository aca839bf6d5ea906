namespace Junctions.Numerics;

/// <summary>The outflow that a boundary asks for at a given depth.</summary>
internal interface IOutflowLaw
{
    double At(double depth);
}

/// <summary>
/// The states that a channel's end can take by sending one wave into the channel, and the fluxes of those that meet a
/// boundary's condition. Velocities are positive into the channel.
/// </summary>
internal readonly struct EndWave(CrossSection section, double depth, double velocity, double gravity)
{
    private readonly double depth = Wet(depth);
    private readonly Wetted inside = section.At(Wet(depth));
    private readonly double celerity = section.Celerity(Wet(depth), gravity);

    /// <summary>The flux of the water inside, as if the channel went on.</summary>
    public MouthFlux Unchanged => FluxOf(depth, velocity);

    public MouthFlux Wall
    {
        get
        {
            var side = section.Side(depth, velocity, gravity);
            return new(0, Hll.WallPush<Scalar>(side.Area, -velocity, side.Celerity), Math.Abs(velocity) + side.Celerity.Value);
        }
    }

    public MouthFlux Overfall => Reaching(OverfallDepth);

    // The depth at which the outflow is critical, and so the greatest that the channel can deliver.
    private double OverfallDepth => velocity + celerity <= 0 ? depth : Roots.Rising(new CriticalOutflow(this), 0, depth);

    /// <summary>
    /// The velocity behind a wave that changes the depth to this: a bore if it rises, else a rarefaction, whose formula is
    /// exact for rectangles and triangles.
    /// </summary>
    public double VelocityAt(double endDepth)
    {
        if (endDepth <= depth)
        {
            return velocity + 2 * gravity * (endDepth - depth) / (Celerity(endDepth) + celerity + Hll.Tiny);
        }

        var end = section.At(endDepth);
        var jump = gravity * (end.Moment - inside.Moment) * (end.Area - inside.Area) / (end.Area * inside.Area + Hll.Tiny);
        return velocity + Math.Sqrt(Math.Max(jump, 0));
    }

    /// <summary>With the water outside this deep. It enters no faster than critical flow, and cannot draw more than an overfall.</summary>
    public MouthFlux HeldAt(double endDepth)
    {
        endDepth = Math.Max(endDepth, 0);
        var (endVelocity, endCelerity) = (VelocityAt(endDepth), Celerity(endDepth));
        if (endVelocity > endCelerity)
        {
            return FluxOf(endDepth, endCelerity);
        }

        return endDepth <= depth && endVelocity < -endCelerity ? Overfall : Reaching(endDepth);
    }

    /// <summary>With exactly this positive inflow, at the given depth if that is supercritical and not drowned.</summary>
    public MouthFlux Fed(double discharge, double? givenDepth)
    {
        var critical = section.CriticalDepth(discharge, gravity);
        var backedUp = Roots.Rising(new Excess<Steady>(this, new(-discharge)), critical, Math.Max(depth, critical) * 1.01);
        var flux = Carrying(discharge, backedUp);
        if (givenDepth is { } given && given > 0 && given < critical && Carrying(discharge, given) is var jet && jet.Push > flux.Push)
        {
            return jet;
        }

        return flux;
    }

    /// <summary>With exactly this outflow, as far as the channel can deliver it.</summary>
    public MouthFlux Drawn(double discharge)
    {
        var lowest = OverfallDepth;
        var endDepth = depth > 0 ? Roots.Rising(new Excess<Steady>(this, new(discharge)), lowest, depth * 1.01) : 0;
        return endDepth > lowest ? Carrying(-discharge, endDepth) : Reaching(lowest);
    }

    /// <summary>With the outflow that this law gives for the depth, as far as the channel can deliver it.</summary>
    public MouthFlux Drained<TLaw>(TLaw law)
        where TLaw : struct, IOutflowLaw =>
        depth > 0 ? Reaching(Roots.Rising(new Excess<TLaw>(this, law), OverfallDepth, depth * 1.01)) : default;

    /// <summary>The Riemann problem against this water outside, solved in full so that no numerical layer forms at the end.</summary>
    public MouthFlux Against(double outsideDepth, double outsideVelocity)
    {
        var mirrored = new EndWave(section, outsideDepth, -outsideVelocity, gravity);
        var middle = depth > 0 && mirrored.depth > 0 ? Roots.Rising(new Meeting(this, mirrored), 0, Math.Max(depth, mirrored.depth)) : 0;
        var (endDepth, outward) = mirrored.StateReaching(Math.Max(middle, mirrored.OverfallDepth));
        return endDepth > 0 && outward < 0 ? FluxOf(endDepth, -outward) : Reaching(Math.Max(middle, OverfallDepth));
    }

    private static double Wet(double depth) => depth > Scheme.DryDepth ? depth : 0;

    private double Celerity(double endDepth) => section.Celerity(endDepth, gravity);

    private double DischargeAt(double endDepth) => section.At(endDepth).Area * VelocityAt(endDepth);

    // A bore too weak to climb against a supercritical outflow is swept out, and changes nothing.
    private (double Depth, double Velocity) StateReaching(double endDepth) =>
        endDepth > depth && DischargeAt(endDepth) < inside.Area * velocity ? (depth, velocity) : (endDepth, VelocityAt(endDepth));

    private MouthFlux Reaching(double endDepth)
    {
        var end = StateReaching(endDepth);
        return FluxOf(end.Depth, end.Velocity);
    }

    private MouthFlux Carrying(double discharge, double endDepth) =>
        FluxOf(endDepth, discharge / (section.At(endDepth).Area + Hll.Tiny)) with { Discharge = discharge };

    private MouthFlux FluxOf(double endDepth, double endVelocity)
    {
        var end = section.Side(endDepth, endVelocity, gravity);
        var discharge = end.Area.Value * endVelocity;
        var speed = Math.Max(Math.Abs(endVelocity) + end.Celerity.Value, Math.Abs(velocity) + celerity);
        return new(discharge, discharge * endVelocity + end.Thrust.Value - gravity * inside.Moment, speed);
    }

    private readonly struct Steady(double outflow) : IOutflowLaw
    {
        public double At(double depth) => outflow;
    }

    private readonly struct CriticalOutflow(EndWave wave) : IFunction
    {
        public double At(double x) => wave.VelocityAt(x) + wave.Celerity(x);
    }

    private readonly struct Meeting(EndWave inner, EndWave mirroredOuter) : IFunction
    {
        public double At(double x) => inner.VelocityAt(x) + mirroredOuter.VelocityAt(x);
    }

    private readonly struct Excess<TLaw>(EndWave wave, TLaw law) : IFunction
        where TLaw : struct, IOutflowLaw
    {
        public double At(double x) => wave.DischargeAt(x) + law.At(x);
    }
}
