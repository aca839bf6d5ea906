using Junctions.Networks;

namespace Junctions.Formats.Results;

internal static class GaugePositions
{
    /// <summary>Where to mark each gauge on the map. One on a structure stands halfway between its nodes.</summary>
    public static Point[] Of(Scenario scenario)
    {
        var nodes = scenario.Nodes.ToDictionary(node => node.Name, node => node.At);
        var channels = scenario.Channels.ToDictionary(channel => channel.Name);
        var structures = scenario.Structures.ToDictionary(structure => structure.Name);
        return [.. scenario.Gauges.Select(gauge => gauge switch
        {
            { Channel: { } name } => Along(channels[name], gauge.Distance ?? 0),
            { Structure: { } name } => Halfway(nodes[structures[name].From], nodes[structures[name].To]),
            { Node: { } name } => nodes[name],
            _ => gauge.At.GetValueOrDefault(),
        })];

        Point Along(Channel channel, double distance)
        {
            var line = new CentreLine(nodes[channel.From], channel.Via, nodes[channel.To], channel.FromOffset, channel.ToOffset);
            return line.At(distance / (channel.Length ?? line.Length) * line.Length);
        }
    }

    private static Point Halfway(Point a, Point b) => new((a.X + b.X) / 2, (a.Y + b.Y) / 2);
}
