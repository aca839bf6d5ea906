namespace Junctions;

/// <summary>Water at the start: a depth or a level, and a velocity or a discharge.</summary>
public sealed record InitialState
{
    /// <summary>Above the bed.</summary>
    public double? Depth { get; init; }

    /// <summary>Above the datum. A bed above it is dry.</summary>
    public double? Level { get; init; }

    /// <summary>Along each channel, from its first node to its second.</summary>
    public double? Velocity { get; init; }

    /// <summary>Along each channel, from its first node to its second.</summary>
    public double? Discharge { get; init; }

    /// <summary>In a list of states, the distance along a channel, or the x in a basin, at which this one ends.</summary>
    public double? Until { get; init; }

    internal double DepthOver(double bed) => Depth ?? Math.Max(0, (Level ?? bed) - bed);
}
