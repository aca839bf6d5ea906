using Junctions.Cli;
using Junctions.Formats.Yaml;
using Junctions.Networks;

namespace Junctions.Validation;

/// <summary>Finds scenarios and data, and runs each scenario once, however many studies ask for it.</summary>
internal sealed class Bench(string root, TextWriter log, Archive? archive = null)
{
    /// <summary>The side of the triangles in the paper's reference solutions.</summary>
    public const double ReferenceSize = 0.02;

    private readonly Dictionary<string, Outcome> outcomes = [];

    /// <exception cref="FileNotFoundException">The material beside the checkout is absent.</exception>
    public string Shared(string name) => Path.Combine(root, "..", "shared", name) is var path && File.Exists(path)
        ? path
        : throw new FileNotFoundException($"../shared/{name} is absent.");

    public Scenario Case(string name, params string[] overrides) => ScenarioFile.Load(Shared($"cases/{name}.yaml"), overrides);

    public Scenario Example(string name, params string[] overrides) =>
        ScenarioFile.Load(Path.Combine(root, "examples", "paper", $"{name}.yaml"), overrides);

    /// <summary>With one of the methods that <c>compare</c> tries.</summary>
    public Outcome Run(Scenario scenario, string method, double? referenceSize = ReferenceSize)
    {
        var chosen = Contender.All(scenario, referenceSize).Single(contender => contender.Name == method).Scenario;
        using var key = new StringWriter();
        YamlWriter.Write(key, ScenarioTree.Of(chosen with { Name = null }), ScenarioComments.None);
        if (!outcomes.TryGetValue(key.ToString(), out var outcome))
        {
            log.WriteLine($"Running {scenario.Name} with {method}");
            var plan = NetworkPlanner.Plan(chosen);
            outcomes[key.ToString()] = outcome = new(method, plan, archive?.Run(plan, key.ToString()) ?? Recording.Of(plan));
        }

        return outcome;
    }

    /// <summary>With every method, full-2d first.</summary>
    public Outcome[] RunAll(Scenario scenario, double? referenceSize = ReferenceSize) =>
        [.. Contender.All(scenario, referenceSize).Select(contender => Run(scenario, contender.Name, referenceSize))];
}
