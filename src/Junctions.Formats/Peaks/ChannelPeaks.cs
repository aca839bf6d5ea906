using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Formats.Peaks;

/// <summary>The final cells of one channel, read off at its reaches and the nodes along it.</summary>
internal sealed class ChannelPeaks(Channel channel)
{
    private readonly List<TableRow> distances = [];
    private readonly List<(double Bed, CellState State, Point From, Point To)> cells = [];

    public Channel Channel => channel;

    public void Add(LineShape shape, ReadOnlySpan<CellState> states)
    {
        for (var cell = 0; cell < states.Length; cell++)
        {
            distances.Add(new(shape.Distance(cell), 0));
            cells.Add((shape.Beds[cell], states[cell], shape.Faces[cell], shape.Faces[cell + 1]));
        }
    }

    /// <summary>The channel as a whole, or each of its reaches.</summary>
    public IEnumerable<Peak> Stretches(IReadOnlyList<Point> line)
    {
        if (channel.Reaches.Count == 0)
        {
            return [Stretch(channel.Name, 0, cells.Count) with { Place = line }];
        }

        return channel.Reaches.Select((reach, index) =>
        {
            var first = Math.Min(index == 0 ? 0 : distances.RowAfter(channel.Reaches[index - 1].Until), cells.Count - 1);
            return Stretch(reach.Name, first, Math.Max(distances.RowAfter(reach.Until) - first, 1));
        });
    }

    /// <summary>The named points between reaches. What floods from a cell belongs to the nearest that has a rim.</summary>
    public IEnumerable<Peak> InnerNodes()
    {
        var rims = channel.Reaches.Where(reach => reach.Rim is not null).ToList();
        var flooded = cells.Zip(distances).Where(cell => cell.First.State.Flooded > 0)
            .ToLookup(cell => rims.MinBy(reach => Math.Abs(reach.Until - cell.Second.Key)), cell => cell.First.State.Flooded);
        return channel.Reaches.Where(reach => reach.Node is not null).Select(reach =>
        {
            var next = Math.Clamp(distances.RowAfter(reach.Until), 1, cells.Count - 1);
            var share = Share(next, reach.Until);
            var bed = channel.Bed?.At(reach.Until) ?? double.Lerp(cells[next - 1].Bed, cells[next].Bed, share);
            var place = cells[next].From + (share - 0.5) * (cells[next].To - cells[next].From);
            var peak = At(new("node", reach.Node!, [place]), next, share, bed);

            // A cell's peak is taken before what stands above the rim has spilled.
            var level = Math.Min(peak.Level!.Value, reach.Rim ?? double.MaxValue);
            return peak with { Level = level, Depth = Math.Max(level - bed, 0), Flooded = flooded[reach].Sum() };
        });
    }

    /// <summary>A node at one of its ends, which lies half a cell beyond the last centre.</summary>
    public Peak End(Node node, bool first) =>
        At(new("node", node.Name, [node.At]), first ? 1 : cells.Count - 1, first ? -0.5 : 1.5, channel.Bed?[first ? 0 : ^1].Value ?? node.Bed);

    private double Share(int next, double distance) =>
        (distance - distances[next - 1].Key) / (distances[next].Key - distances[next - 1].Key);

    /// <summary>On the line through the peaks of two neighbouring cells, which is exact for still water and uniform flow.</summary>
    private Peak At(Peak node, int next, double share, double bed)
    {
        var (before, after) = (cells[next - 1], cells[next]);
        var nearer = share < 0.5 ? before : after;

        // A line through very unequal peaks, as beside a surge or a dry cell, means nothing.
        var level = Math.Min(before.State.PeakDepth, after.State.PeakDepth) > Math.Max(before.State.PeakDepth, after.State.PeakDepth) / 2
            ? double.Lerp(before.Bed + before.State.PeakDepth, after.Bed + after.State.PeakDepth, share)
            : nearer.Bed + nearer.State.PeakDepth;
        level = nearer.State.PeakDepth > Scheme.DryDepth ? level : bed;
        return node with { Level = Math.Max(level, bed), Depth = Math.Max(level - bed, 0), Discharge = nearer.State.PeakDischarge, Flooded = 0 };
    }

    private Peak Stretch(string name, int first, int count)
    {
        var part = cells.GetRange(first, count);
        var wet = part.FindAll(cell => cell.State.PeakDepth > Scheme.DryDepth);
        return new("channel", name, [part[0].From, .. part.Select(cell => cell.To)])
        {
            Level = wet.Count > 0 ? wet.Max(cell => cell.Bed + cell.State.PeakDepth) : part.Min(cell => cell.Bed),
            Depth = part.Max(cell => cell.State.PeakDepth),
            Discharge = part.Max(cell => cell.State.PeakDischarge),
        };
    }
}
