namespace Junctions;

/// <summary>A network, its water at the start, and how to run it. Units are SI. Collections keep their order in the results.</summary>
public sealed record Scenario
{
    /// <summary>A title.</summary>
    public string? Name { get; init; }

    /// <summary>The projected coordinate system, such as <c>EPSG:32606</c>, passed on to results.</summary>
    public string? Crs { get; init; }

    /// <summary>How long to run.</summary>
    public required TimeSettings Time { get; init; }

    /// <summary>Cell sizes and methods.</summary>
    public NumericsSettings Numerics { get; init; } = new();

    /// <summary>Gravity and friction.</summary>
    public PhysicsSettings Physics { get; init; } = new();

    /// <summary>The water at the start, wherever nothing nearer says otherwise. Null is dry.</summary>
    public InitialState? Initial { get; init; }

    /// <summary>How often to record.</summary>
    public OutputSettings Output { get; init; } = new();

    /// <summary>Ends and junctions.</summary>
    public IReadOnlyList<Node> Nodes { get; init; } = [];

    /// <summary>The channels between nodes.</summary>
    public IReadOnlyList<Channel> Channels { get; init; } = [];

    /// <summary>Meshed 2D areas.</summary>
    public IReadOnlyList<Basin> Basins { get; init; } = [];

    /// <summary>Weirs, gates, orifices and pumps between nodes.</summary>
    public IReadOnlyList<Structure> Structures { get; init; } = [];

    /// <summary>Where to record.</summary>
    public IReadOnlyList<Gauge> Gauges { get; init; } = [];

    /// <summary>Where it was read from, so that a problem found later can name its line.</summary>
    internal IScenarioSource? Source { get; init; }
}
