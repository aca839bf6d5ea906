namespace Junctions.Numerics;

/// <summary>An element's water now, and its running totals. Inflow and outflow are gross, to and from outside the network.</summary>
internal readonly record struct Tally(double Volume, double Inflow, double Outflow, double MinDepth, long CellUpdates)
{
    public static Tally Empty => new(0, 0, 0, double.PositiveInfinity, 0);

    public static Tally operator +(Tally a, Tally b) => new(
        a.Volume + b.Volume, a.Inflow + b.Inflow, a.Outflow + b.Outflow, Math.Min(a.MinDepth, b.MinDepth),
        a.CellUpdates + b.CellUpdates);
}
