using System.Runtime.CompilerServices;

namespace Junctions.Networks.Checks;

/// <summary>What is joined to what, in a scenario that may have dangling names.</summary>
internal sealed class Network
{
    // A controller may change a boundary at every step, and must not pay for indexing the network each time.
    private static readonly ConditionalWeakTable<Scenario, Network> Known = [];

    private readonly Dictionary<string, Meeting> meetings = [];
    private readonly Dictionary<Channel, double> lengths = new(ReferenceEqualityComparer.Instance);

    public Network(Scenario scenario, Place root)
    {
        Scenario = scenario;
        Nodes = new(root, "node", scenario.Nodes, node => node.Name);
        Channels = new(root, "channel", scenario.Channels, channel => channel.Name);
        Basins = new(root, "basin", scenario.Basins, basin => basin.Name);
        Structures = new(root, "structure", scenario.Structures, structure => structure.Name);
        _ = new Names<Gauge>(root, "gauge", scenario.Gauges, gauge => gauge.Name);
        foreach (var channel in scenario.Channels)
        {
            var (from, to) = Join(channel.From, channel.To, channel, root["channels"][channel.Name]);
            lengths[channel] = from is null || to is null ? double.NaN : Along([from.At, .. channel.Via, to.At]);
        }

        foreach (var structure in scenario.Structures)
        {
            Join(structure.From, structure.To, null, root["structures"][structure.Name]);
        }
    }

    public Scenario Scenario { get; }

    public Names<Node> Nodes { get; }

    public Names<Channel> Channels { get; }

    public Names<Basin> Basins { get; }

    public Names<Structure> Structures { get; }

    /// <summary>Whether every channel and structure found its nodes. If not, a node left alone is no second mistake.</summary>
    public bool Whole { get; private set; } = true;

    public static Network Of(Scenario scenario) => Known.GetValue(scenario, key => new Network(key, new Place([], "")));

    public Meeting At(Node node) => meetings.GetValueOrDefault(node.Name ?? "");

    /// <summary>Whether the node is solved as a level pool.</summary>
    public bool IsPool(Node node) => node.Storage is not null || At(node).Structures > 0;

    /// <summary>Not a number if an end is unknown.</summary>
    public double MapLength(Channel channel) => lengths[channel];

    public double Length(Channel channel) => channel.Length ?? lengths[channel];

    private static double Along(ReadOnlySpan<Point> line)
    {
        var length = 0.0;
        for (var i = 1; i < line.Length; i++)
        {
            length += double.Hypot(line[i].X - line[i - 1].X, line[i].Y - line[i - 1].Y);
        }

        return length;
    }

    private (Node? From, Node? To) Join(string fromName, string toName, Channel? channel, Place place)
    {
        var (from, to) = (Nodes.Find(fromName, place["from"]), Nodes.Find(toName, place["to"]));
        Whole &= from is not null && to is not null;
        Meet(from, to, channel);
        Meet(to, from, channel);
        return (from, to);
    }

    private void Meet(Node? node, Node? other, Channel? channel)
    {
        if (node is not null)
        {
            var met = At(node);
            meetings[node.Name ?? ""] = channel is null
                ? met with { Structures = met.Structures + 1 }
                : new Meeting(met.Channels + 1, met.Structures, channel, other);
        }
    }
}

/// <summary>How many channels and structures meet a node, with the last such channel and the node at its other end.</summary>
internal readonly record struct Meeting(int Channels, int Structures, Channel? Channel, Node? Beyond);
