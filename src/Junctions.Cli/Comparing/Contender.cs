using Junctions.Formats.Yaml;
using Junctions.Networks;

namespace Junctions.Cli;

/// <summary>One way to run a scenario's junctions. Its name is that of its row and its folder.</summary>
internal sealed record Contender(string Name, Scenario Scenario)
{
    /// <summary>The nodes' own methods, as the scenario gives them.</summary>
    public const string Mixed = "mixed";

    private const int MostAddedGauges = 100;

    /// <summary>The nearest to the truth comes first.</summary>
    public static string[] Names => ["full-2d", "mesh", Mixed, "cell", "psfp"];

    /// <summary>Every method at every junction, and the scenario's own mix if it has one.</summary>
    public static IEnumerable<Contender> All(Scenario scenario, double? referenceSize)
    {
        var isMixed = scenario.Numerics.Method != JunctionMethod.Full2D
            && scenario.Nodes.Any(node => node.Method is { } own && own != scenario.Numerics.Method);
        scenario = scenario.Gauges.Count > 0 ? scenario : scenario with { Gauges = [.. Midpoints(scenario)] };
        return Names.Where(name => name != Mixed || isMixed)
            .Select(name => new Contender(name, name == Mixed ? scenario : Everywhere(scenario, Keywords.Parse<JunctionMethod>(name), referenceSize)));
    }

    private static Scenario Everywhere(Scenario scenario, JunctionMethod method, double? referenceSize) => scenario with
    {
        Numerics = scenario.Numerics with
        {
            Method = method,
            MeshSize = (method == JunctionMethod.Full2D ? referenceSize : null) ?? scenario.Numerics.MeshSize,
        },
        Nodes = [.. scenario.Nodes.Select(node => node with { Method = null })],
    };

    private static IEnumerable<Gauge> Midpoints(Scenario scenario)
    {
        var courses = new NetworkMap(scenario).Courses;
        return courses.Where(course => course.Index % ((courses.Count + MostAddedGauges - 1) / MostAddedGauges) == 0)
            .Select(course => new Gauge(course.Channel.Name) { Channel = course.Channel.Name, Distance = course.Length / 2 });
    }
}
