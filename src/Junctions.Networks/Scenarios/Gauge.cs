namespace Junctions;

/// <summary>A place to record: a channel and a distance, a node, a structure, or a position.</summary>
/// <param name="Name">Unique among gauges.</param>
public sealed record Gauge(string Name)
{
    /// <summary>The channel whose cross-section means it gives.</summary>
    public string? Channel { get; init; }

    /// <summary>How far along that channel.</summary>
    public double? Distance { get; init; }

    /// <summary>The node it stands at.</summary>
    public string? Node { get; init; }

    /// <summary>The structure whose discharge it gives, with the level at that structure's first node.</summary>
    public string? Structure { get; init; }

    /// <summary>Its position.</summary>
    public Point? At { get; init; }

    /// <summary>Measurements to draw over it in the report.</summary>
    public Observations? Observed { get; init; }
}

/// <summary>Measurements at a gauge.</summary>
/// <param name="Quantity">What was measured.</param>
/// <param name="Rows">Times and values.</param>
public sealed record Observations(Quantity Quantity, IReadOnlyList<TableRow> Rows);

/// <summary>What a gauge records.</summary>
public enum Quantity
{
    /// <summary>Metres above the bed.</summary>
    Depth,

    /// <summary>Metres above the datum.</summary>
    Level,

    /// <summary>In m/s.</summary>
    Velocity,

    /// <summary>In m³/s.</summary>
    Discharge,
}
