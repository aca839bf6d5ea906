using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>A scenario laid out as elements and the links between them. The same scenario always gives the same plan.</summary>
internal sealed class NetworkPlan
{
    public required Scenario Scenario { get; init; }

    public required Scheme Scheme { get; init; }

    /// <summary>
    /// Every element comes before those it replies to, so a loop may advance them in this order. Channels are last, in the
    /// scenario's order.
    /// </summary>
    public required IReadOnlyList<ElementPlan> Elements { get; init; }

    public required IReadOnlyList<Link> Links { get; init; }

    /// <summary>None unless stepping is local.</summary>
    public IReadOnlyList<CohortPlan> Cohorts { get; init; } = [];

    /// <summary>One for each of the scenario's gauges.</summary>
    public IReadOnlyList<Sensor> Gauges { get; init; } = [];

    /// <summary>Cross-sections that stand in for channel cells in the profile, where triangles cover a channel.</summary>
    public IReadOnlyList<Station> Stations { get; init; } = [];

    /// <summary>The element that holds the boundary of each end node, by the node's name.</summary>
    public IReadOnlyDictionary<string, BoundarySite> Ends { get; init; } = new Dictionary<string, BoundarySite>();

    public IReadOnlyList<Problem> Warnings { get; init; } = [];

    /// <summary>Seconds between gauge readings.</summary>
    public required double GaugeInterval { get; init; }

    /// <summary>Seconds between frames.</summary>
    public required double FrameInterval { get; init; }

    public long Cells => Elements.Sum(element => (long)element.Cells);
}

/// <summary>Joins a feeder's port to an owner's, by their indices.</summary>
internal readonly record struct Link(int Feeder, int FeederPort, int Owner, int OwnerPort);

/// <summary>A reading, which is the sum of its parts in this order.</summary>
internal sealed record Sensor(IReadOnlyList<SensorPart> Parts);

internal readonly record struct SensorPart(int Element, Probe Probe);

internal sealed record Station(int Channel, double Distance, Point At, double Bed, Sensor Sensor);

internal readonly record struct BoundarySite(int Element, int End);
