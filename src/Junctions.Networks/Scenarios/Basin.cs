namespace Junctions;

/// <summary>A meshed 2D area with walls all round, except where channels open into it.</summary>
/// <param name="Name">Unique among basins.</param>
/// <param name="Outline">Its corners, in either direction.</param>
public sealed record Basin(string Name, IReadOnlyList<Point> Outline)
{
    /// <summary>The outlines of islands and buildings.</summary>
    public IReadOnlyList<IReadOnlyList<Point>> Holes { get; init; } = [];

    /// <summary>The level of a flat bed, used when there are no <see cref="BedPoints"/>.</summary>
    public double Bed { get; init; }

    /// <summary>Bed levels to interpolate between.</summary>
    public IReadOnlyList<BedPoint> BedPoints { get; init; } = [];

    /// <summary>The side of its triangles.</summary>
    public double? MeshSize { get; init; }

    /// <summary>Manning's n.</summary>
    public double? Manning { get; init; }

    /// <summary>Still water at the start: one state, or several that each hold until an x.</summary>
    public IReadOnlyList<InitialState> Initial { get; init; } = [];
}

/// <summary>The level of the bed at one position.</summary>
/// <param name="At">The position.</param>
/// <param name="Level">The level.</param>
public readonly record struct BedPoint(Point At, double Level);
