namespace Junctions.Numerics;

/// <summary>What junctions with one level share, whatever their method: mouths, records, gauges and saved state.</summary>
internal abstract class JunctionElement : Element
{
    private readonly double[] discharges;
    private Record record = new() { Ledger = new() };

    protected JunctionElement(IReadOnlyList<Arm> arms, double bed, Series? inflow, Scheme scheme)
    {
        (Bed, Inflow, Scheme) = (bed, inflow, scheme);
        Mouths = [.. arms.Select(arm => new Mouth(arm.Mouth, scheme))];
        Ports = [.. Mouths.Select(mouth => mouth.Port)];
        discharges = [.. arms.Select(arm => arm.Discharge)];
        Width = arms.Sum(arm => arm.Edge.Length);
    }

    public sealed override IReadOnlyList<Port> Ports { get; }

    public sealed override int StateLength => Packing.Length<Record>() + discharges.Length;

    public sealed override bool Prepares => false;

    protected Mouth[] Mouths { get; }

    protected Scheme Scheme { get; }

    protected double Bed { get; }

    protected Series? Inflow { get; }

    /// <summary>Of all the mouths together.</summary>
    protected double Width { get; }

    protected ref double Depth => ref record.Depth;

    /// <summary>In the junction's own frame.</summary>
    protected ref Point Velocity => ref record.Velocity;

    protected ref Ledger Ledger => ref record.Ledger;

    /// <summary>The area over which it stores water.</summary>
    protected abstract double Area { get; }

    /// <summary>The x axis of its own frame, on the map.</summary>
    protected virtual Point Axis => new(1, 0);

    public sealed override double Publish(double time) => double.IsFinite(Depth + Velocity.X + Velocity.Y)
        ? StepForArms(time)
        : throw new ElementFailure(0, "its depth or velocity is no longer a finite number");

    public sealed override Tally Tally() => record.Ledger.Tally(Area * Depth);

    public sealed override Reading Read(Probe probe)
    {
        if (probe is not ArmProbe(var arm, var sign))
        {
            return new(Depth, Bed + Depth, Velocity.Length, Throughflow(), Width * Depth / 2);
        }

        var (area, discharge) = (Mouths[arm].Spec.Section.At(Depth).Area, sign * discharges[arm]);
        return new(Depth, Bed + Depth, Depth > Scheme.DryDepth ? discharge / area : 0, discharge, area);
    }

    public sealed override void ReadCells(Span<CellState> cells)
    {
        var velocity = Velocity.OutOf(Axis);
        var froude = Depth > Scheme.DryDepth ? velocity.Length / Math.Sqrt(Scheme.Gravity * Depth) : 0;
        cells[0] = new(Depth, velocity.X, velocity.Y, Throughflow(), froude, record.PeakDepth, record.PeakDischarge, record.Flooded);
    }

    public sealed override void Save(Span<double> state)
    {
        Packing.Put(ref state, record);
        Packing.PutAll(ref state, discharges);
    }

    public sealed override void Restore(ReadOnlySpan<double> state)
    {
        record = Packing.Take<Record>(ref state);
        Packing.TakeAll(ref state, discharges);
    }

    /// <summary>The longest step in which the waves that it sends into its arms stay within their end cells.</summary>
    protected virtual double StepForArms(double time) => double.PositiveInfinity;

    /// <summary>A bound on the waves that the node's inflow may send into dry arms before the horizon.</summary>
    protected double InflowWave(double now, double horizon) =>
        2 * Roots.CubeRoot(Scheme.Gravity * Math.Max(Inflow?.Range(now, now + horizon).Max ?? 0, 0) / Width);

    protected void Flood(double volume)
    {
        record.Flooded += volume;
        record.Ledger.Cross(-volume);
    }

    /// <summary>Notes what went through the mouths in a step.</summary>
    protected void CloseStep()
    {
        for (var arm = 0; arm < discharges.Length; arm++)
        {
            discharges[arm] = Mouths[arm].MeanDischarge;
        }

        NoteExtremes();
    }

    protected void NoteExtremes()
    {
        record.Ledger.SeeDepth(Depth);
        record.PeakDepth = double.MaxNative(record.PeakDepth, Depth);
        record.PeakDischarge = double.MaxNative(record.PeakDischarge, Throughflow());
    }

    private double Throughflow()
    {
        double leaving = 0, arriving = 0;
        foreach (var discharge in discharges)
        {
            (leaving, arriving) = (leaving + double.MaxNative(discharge, 0), arriving + double.MaxNative(-discharge, 0));
        }

        return double.MaxNative(leaving, arriving);
    }

    private struct Record
    {
        public double Depth;
        public Point Velocity;
        public double PeakDepth;
        public double PeakDischarge;
        public double Flooded;
        public Ledger Ledger;
    }
}
