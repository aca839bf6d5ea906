using Junctions.Networks.Checks;

namespace Junctions.Networks;

/// <summary>Finds what is wrong with a scenario, short of laying it out.</summary>
internal static class ScenarioChecks
{
    /// <summary>Every problem, by key path alone. The scenario's source can add the file and line.</summary>
    public static IReadOnlyList<Problem> Problems(Scenario scenario)
    {
        var problems = new List<Problem>();
        var root = new Place(problems, "");
        SettingsChecks.Check(scenario, root);
        root["channels"].RefuseIf(
            scenario is { Channels.Count: 0, Basins.Count: 0, Structures.Count: 0 } && scenario.Nodes.All(node => node.Storage is null),
            "There is nothing to simulate. Add two nodes and a channel between them.");

        var network = new Network(scenario, root);
        foreach (var channel in scenario.Channels)
        {
            ChannelChecks.Check(channel, network, root["channels"][channel.Name]);
        }

        foreach (var structure in scenario.Structures)
        {
            StructureChecks.Check(structure, root["structures"][structure.Name]);
        }

        foreach (var node in scenario.Nodes)
        {
            NodeChecks.Check(node, network, root["nodes"][node.Name]);
        }

        foreach (var basin in scenario.Basins)
        {
            BasinChecks.Check(basin, root["basins"][basin.Name]);
        }

        foreach (var gauge in scenario.Gauges)
        {
            GaugeChecks.Check(gauge, network, root["gauges"][gauge.Name]);
        }

        SettingsChecks.CheckCells(network, root);
        return problems;
    }

    /// <summary>The problems that the scenario would have with this boundary at this node.</summary>
    public static IReadOnlyList<Problem> Problems(Scenario scenario, string node, Boundary boundary)
    {
        var problems = new List<Problem>();
        var network = Network.Of(scenario);
        var place = new Place(problems, "nodes")[node];
        if (network.Nodes.Find(node, place) is { } found)
        {
            BoundaryChecks.Check(found with { Boundary = boundary }, network, place["boundary"]);
        }

        return problems;
    }
}
