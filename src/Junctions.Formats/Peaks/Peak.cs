namespace Junctions.Formats.Peaks;

/// <summary>The greatest values of a run at a node, or along a channel, a reach or a structure. Null where nothing was computed.</summary>
/// <param name="Kind"><c>node</c>, <c>channel</c> or <c>structure</c>.</param>
/// <param name="Name">The scenario's or the imported model's.</param>
/// <param name="Place">One point for a node, else a line.</param>
internal sealed record Peak(string Kind, string Name, IReadOnlyList<Point> Place)
{
    public double? Level { get; init; }

    public double? Depth { get; init; }

    public double? Discharge { get; init; }

    /// <summary>The volume lost over a node's rim.</summary>
    public double? Flooded { get; init; }
}
