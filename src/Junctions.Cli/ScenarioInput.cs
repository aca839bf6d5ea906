using System.CommandLine;
using Junctions.Formats.Swmm;
using Junctions.Formats.Text;
using Junctions.Formats.Yaml;

namespace Junctions.Cli;

/// <summary>The argument and options by which any command is given a scenario.</summary>
internal sealed class ScenarioInput
{
    private readonly Argument<string> path = new("SCENARIO") { Description = "A scenario file, in YAML or JSON, or a SWMM model (.inp)." };

    private readonly Option<string[]> set = new("--set")
    {
        Description = "Changes any key, as in time.end=2h. May be repeated.",
        HelpName = "KEY=VALUE",
    };

    private readonly Option<string> method = new Option<string>("--method") { Description = "How junctions are solved." }
        .OneOf(Keywords.All<JunctionMethod>());

    private readonly Option<string> order = new Option<string>("--order") { Description = "The order of accuracy." }
        .OneOf("1", "2", "3");

    private readonly Option<bool> ignoreUnsupported = IgnoreUnsupported();

    /// <summary>Adds them to the command.</summary>
    public ScenarioInput(Command command, bool withMethod = true)
    {
        command.Arguments.Add(path);
        command.Options.Add(set);
        command.Options.Add(order);
        command.Options.Add(ignoreUnsupported);
        if (withMethod)
        {
            command.Options.Add(method);
        }
    }

    public static Option<bool> IgnoreUnsupported() =>
        new("--ignore-unsupported") { Description = "SWMM: Goes on without what cannot be simulated, such as runoff and control rules." };

    public string Path(ParseResult parsed) => parsed.GetRequiredValue(path);

    /// <exception cref="ScenarioException">It cannot be read, or has problems.</exception>
    public Scenario Load(ParseResult parsed) => Path(parsed) switch
    {
        var model when SwmmReader.Reads(model) =>
            ScenarioFile.Override(SwmmReader.Read(model, parsed.GetValue(ignoreUnsupported)), Overrides(parsed)),
        var layer when layer.EndsWith(".geojson", StringComparison.OrdinalIgnoreCase) =>
            throw new UsageException($"'{layer}' is a GIS layer. Make a scenario of it first, with 'junctions import'."),
        var file => ScenarioFile.Load(file, Overrides(parsed)),
    };

    /// <summary>Every file that the scenario was read from.</summary>
    public string[] Files(ParseResult parsed, Scenario scenario) => [Path(parsed), .. (scenario.Source as IFileSource)?.OtherFiles ?? []];

    private List<string> Overrides(ParseResult parsed) =>
    [
        .. parsed.GetValue(set) ?? [],
        .. parsed.GetValue(method) is { } chosen ? [$"numerics.method={chosen}"] : Array.Empty<string>(),
        .. parsed.GetValue(order) is { } number ? [$"numerics.order={number}"] : Array.Empty<string>(),
    ];
}
