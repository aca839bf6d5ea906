namespace Junctions.Numerics;

/// <summary>What never changes about a pool.</summary>
/// <param name="Storage">It may reach below the bed, to the beds of the channels' end cells.</param>
/// <param name="Bed">Depths are measured from it, and structures draw nothing below it.</param>
/// <param name="Level">At the start.</param>
/// <param name="Mouths">The ends of its channels, with what uniform flow needs there.</param>
internal sealed record PoolSpec(StorageCurve Storage, double Bed, double Level, IReadOnlyList<(MouthSpec Mouth, BoundaryFace Face)> Mouths)
{
    public double Rim { get; init; } = double.PositiveInfinity;

    public Series? Inflow { get; init; }

    public Boundary? Boundary { get; init; }
}

/// <summary>A pool's water and records. Plain numbers, so that it can be saved as it lies in memory.</summary>
internal struct PoolState
{
    public RunningSum Volume;
    public double Level;

    /// <summary>The solution of the last step, from which the next search starts.</summary>
    public double Head;

    /// <summary>In m/s, over the last step.</summary>
    public double Rising;

    /// <summary>By every way out, in m³/s.</summary>
    public double Leaving;

    public double PeakDepth;
    public double PeakDischarge;
    public double Flooded;
}

/// <summary>Volumes that entered and left a pool.</summary>
internal readonly record struct Turnover(double In, double Out)
{
    public Turnover With(double gain) => gain > 0 ? this with { In = In + gain } : this with { Out = Out - gain };
}
