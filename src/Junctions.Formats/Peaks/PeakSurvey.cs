using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Formats.Peaks;

/// <summary>Reads the peaks of every node, channel and structure from the final frame, holding one channel's cells at a time.</summary>
internal sealed class PeakSurvey(NetworkPlan plan, Action<IReadOnlyList<Peak>> deliver) : IRunObserver
{
    private readonly Dictionary<string, Peak> nodes = [];
    private readonly Dictionary<string, Peak> structures = [];
    private readonly Dictionary<string, List<Peak>> channels = [];
    private Dictionary<string, Node> nodeNamed = [];
    private ChannelPeaks? current;

    public bool BeginFrame(Frame frame)
    {
        if (frame.Final)
        {
            nodeNamed = plan.Scenario.Nodes.ToDictionary(node => node.Name);
            current = null;
            nodes.Clear();
            channels.Clear();
        }

        return frame.Final;
    }

    public void FrameCells(int element, ReadOnlySpan<CellState> cells)
    {
        var part = plan.Elements[element];
        var shape = part.Shape();
        if (shape is LineShape line)
        {
            var channel = plan.Scenario.Channels[line.Channel];
            if (!ReferenceEquals(current?.Channel, channel))
            {
                CloseChannel();
            }

            (current ??= new(channel)).Add(line, cells);
        }
        else if (part is PoolPlan pools)
        {
            for (var cell = 0; cell < pools.Nodes.Count; cell++)
            {
                nodes[pools.Nodes[cell].Name] = Highest(Blank(pools.Nodes[cell]), shape.Beds.AsSpan(cell, 1), cells.Slice(cell, 1));
            }

            foreach (var (index, structure) in pools.Structures.Index())
            {
                var cell = pools.Nodes.Count + index;
                structures[structure.Name] = Highest(Blank(structure), shape.Beds.AsSpan(cell, 1), cells.Slice(cell, 1)) with { Flooded = null };
            }
        }
        else if (part.Kind is ElementKind.Junction or ElementKind.Mesh && plan.Scenario.Numerics.Method != JunctionMethod.Full2D
            && nodeNamed.TryGetValue(part.Name, out var node))
        {
            var peak = Highest(nodes.GetValueOrDefault(node.Name) ?? Blank(node), shape.Beds, cells);
            nodes[node.Name] = part.Kind == ElementKind.Mesh ? peak with { Discharge = null } : peak;
        }
    }

    public void EndFrame()
    {
        CloseChannel();
        var scenario = plan.Scenario;
        var along = scenario.Channels.SelectMany(channel => channels.GetValueOrDefault(channel.Name) ?? [new("channel", channel.Name, Line(channel))]);
        var byKind = along.ToLookup(peak => peak.Kind);
        deliver(
        [
            .. scenario.Nodes.Select(node => nodes.GetValueOrDefault(node.Name) ?? Blank(node)), .. byKind["node"], .. byKind["channel"],
            .. scenario.Structures.Select(structure => structures[structure.Name]),
        ]);
    }

    private static Peak Blank(Node node) => new("node", node.Name, [node.At]);

    private static Peak Highest(Peak peak, ReadOnlySpan<double> beds, ReadOnlySpan<CellState> cells)
    {
        var (level, depth, discharge, flooded) = (peak.Level ?? double.MinValue, peak.Depth ?? 0, 0.0, peak.Flooded ?? 0);
        var lowest = double.MaxValue;
        for (var cell = 0; cell < cells.Length; cell++)
        {
            var state = cells[cell];
            lowest = Math.Min(lowest, beds[cell]);
            level = state.PeakDepth > Scheme.DryDepth ? Math.Max(level, beds[cell] + state.PeakDepth) : level;
            (depth, discharge, flooded) = (Math.Max(depth, state.PeakDepth), Math.Max(discharge, state.PeakDischarge), flooded + state.Flooded);
        }

        return peak with { Level = Math.Max(level, lowest), Depth = depth, Discharge = discharge, Flooded = flooded };
    }

    private Peak Blank(Structure structure) => new("structure", structure.Name, [nodeNamed[structure.From].At, nodeNamed[structure.To].At]);

    private Point[] Line(Channel channel) => [nodeNamed[channel.From].At, .. channel.Via, nodeNamed[channel.To].At];

    /// <summary>Channels come last in a frame, so a node that has no peak by now has no cells of its own.</summary>
    private void CloseChannel()
    {
        if (current is { Channel: var channel })
        {
            channels[channel.Name] = [.. current.InnerNodes(), .. current.Stretches(Line(channel))];
            nodes.TryAdd(channel.From, current.End(nodeNamed[channel.From], first: true));
            nodes.TryAdd(channel.To, current.End(nodeNamed[channel.To], first: false));
        }

        current = null;
    }
}
