namespace Junctions;

/// <summary>A 1D channel. Distances run along its centre line, and flow is positive, from its first node to its second.</summary>
/// <param name="Name">Unique among channels.</param>
/// <param name="From">Its first node.</param>
/// <param name="To">Its second node.</param>
public sealed record Channel(string Name, string From, string To)
{
    /// <summary>The width of a rectangular channel. Give this or <see cref="Sections"/>.</summary>
    public double? Width { get; init; }

    /// <summary>One cross-section, or several at rising distances, between which the shape changes linearly.</summary>
    public IReadOnlyList<Section> Sections { get; init; } = [];

    /// <summary>Points of the centre line between the nodes.</summary>
    public IReadOnlyList<Point> Via { get; init; } = [];

    /// <summary>Its length, if that differs from the length of the centre line.</summary>
    public double? Length { get; init; }

    /// <summary>Distances and bed levels. Null is linear between the nodes' beds.</summary>
    public IReadOnlyList<TableRow>? Bed { get; init; }

    /// <summary>Manning's n.</summary>
    public double? Manning { get; init; }

    /// <summary>The length of its cells.</summary>
    public double? CellSize { get; init; }

    /// <summary>Water added evenly along it, in m³/s in all.</summary>
    public Series? Lateral { get; init; }

    /// <summary>How far the centre line lies to the left of the first node.</summary>
    public double FromOffset { get; init; }

    /// <summary>How far the centre line lies to the left of the second node.</summary>
    public double ToOffset { get; init; }

    /// <summary>The water at the start, stretch by stretch.</summary>
    public IReadOnlyList<InitialState> Initial { get; init; } = [];

    /// <summary>How many identical channels run side by side.</summary>
    public int Barrels { get; init; } = 1;

    /// <summary>Distances, and the velocity heads lost there.</summary>
    public IReadOnlyList<TableRow> Losses { get; init; } = [];

    /// <summary>Whether a flap valve at the second node stops flow back into the channel.</summary>
    public bool Flap { get; init; }

    /// <summary>Named stretches in order, each reported by itself in the table of peaks.</summary>
    public IReadOnlyList<Reach> Reaches { get; init; } = [];
}

/// <summary>A named stretch of a channel, such as one conduit of an imported chain.</summary>
/// <param name="Name">Its name in the table of peaks.</param>
/// <param name="Until">The distance at which it ends.</param>
public sealed record Reach(string Name, double Until)
{
    /// <summary>The name of the point at which it ends, such as a manhole.</summary>
    public string? Node { get; init; }

    /// <summary>The level above which water floods out at that point and is lost.</summary>
    public double? Rim { get; init; }

    /// <summary>Manning's n along it.</summary>
    public double? Manning { get; init; }
}
