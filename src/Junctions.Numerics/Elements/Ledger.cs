namespace Junctions.Numerics;

/// <summary>An element's running totals. Plain numbers, so that it can be saved as it lies in memory.</summary>
internal struct Ledger()
{
    private RunningSum inflow;
    private RunningSum outflow;
    private double minDepth = double.PositiveInfinity;
    private double cellUpdates;

    /// <summary>Records water that came from outside the network or, if negative, left it.</summary>
    public void Cross(double volume)
    {
        if (volume > 0)
        {
            inflow.Add(volume);
        }
        else
        {
            outflow.Add(-volume);
        }
    }

    public void SeeDepth(double depth) => minDepth = Math.Min(minDepth, depth);

    public void Count(long updates) => cellUpdates += updates;

    public readonly Tally Tally(double volume) => new(volume, inflow.Value, outflow.Value, minDepth, (long)cellUpdates);
}
