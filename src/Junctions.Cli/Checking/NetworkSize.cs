using Junctions.Networks;
using Junctions.Networks.Checks;

namespace Junctions.Cli;

internal static class NetworkSize
{
    /// <summary>Such as "3 channels, 1 junction, 840 cells".</summary>
    public static string Describe(NetworkPlan plan)
    {
        var scenario = plan.Scenario;
        (long Count, string Noun)[] parts =
        [
            (scenario.Channels.Count, "channel"),
            (scenario.Channels.SelectMany(channel => new[] { channel.From, channel.To }).CountBy(node => node).Count(node => node.Value > 1), "junction"),
            (scenario.Basins.Count, "basin"),
            (scenario.Structures.Count, "structure"),
            (scenario.Gauges.Count, "gauge"),
            (plan.Cells, "cell"),
        ];
        return string.Join(", ", parts.Where(part => part.Count > 0).Select(part => $"{Wording.Count(part.Count)} {part.Noun}{(part.Count == 1 ? "" : "s")}"));
    }
}
