using System.CommandLine;
using Junctions.Formats.Swmm;
using Junctions.Formats.Yaml;
using Junctions.Networks;
using Junctions.Networks.Checks;
using Junctions.Networks.Generating;

namespace Junctions.Cli;

internal sealed class GenerateCommand : Command
{
    private const int MostJunctions = 1_000_000;

    private readonly Argument<string> kind =
        new Argument<string>("KIND") { Description = "A grid of crossings, or a tree of forks." }.AcceptOnlyFromAmong("grid", "tree");

    private readonly Option<int?> junctions =
        new Option<int?>("--junctions") { Description = "How many junctions.", DefaultValueFactory = _ => 100 }.Between(1, MostJunctions);

    private readonly Option<int?> cells =
        new Option<int?>("--cells") { Description = "Cells in each channel.", HelpName = "M", DefaultValueFactory = _ => 100 }
            .Between(NetworkGenerator.FewestCells, 1_000_000);

    private readonly Option<string> output = new("--out", "-o") { Description = "The scenario to write.", HelpName = "FILE", Required = true };
    private readonly Option<bool> force = new("--force") { Description = "Replaces the file if it exists." };

    public GenerateCommand(Shell shell)
        : base("generate", "Writes a scenario of any size, with moving water everywhere.")
    {
        Arguments.Add(kind);
        foreach (var option in new Option[] { junctions, cells, output, force })
        {
            Options.Add(option);
        }

        SetAction(parsed => Generate(parsed, shell));
    }

    private int Generate(ParseResult parsed, Shell shell)
    {
        var (shape, path) = (parsed.GetRequiredValue(kind), parsed.GetRequiredValue(output));
        var (count, length) = (parsed.GetValue(junctions)!.Value, parsed.GetValue(cells)!.Value);
        if (string.IsNullOrWhiteSpace(path) || Directory.Exists(path) || SwmmReader.Reads(path))
        {
            throw new UsageException($"'{path}' cannot be a scenario. Give --out a name such as {shape}.yaml.");
        }

        if (new FileInfo(path) is { Exists: true, Length: > 0 } && !parsed.GetValue(force))
        {
            throw new UsageException($"'{path}' already exists. Choose another name, or add --force to replace it.");
        }

        // There are at least two channels for each junction, so most requests past the limit are refused unbuilt.
        RefusePastLimit(2L * count * length);
        var scenario = shape == "grid" ? NetworkGenerator.Grid(count, length) : NetworkGenerator.Tree(count, length);
        var total = (long)scenario.Channels.Count * length + count;
        RefusePastLimit(total);
        var header = $"Made by: junctions generate {shape} --junctions {count} --cells {length}";
        ScenarioFile.Save(scenario, path, ScenarioComments.None with { Header = [header] });
        shell.Say($"Wrote {path}: {Wording.Count(count)} junctions, {Wording.Count(scenario.Channels.Count)} channels, {Wording.Count(total)} cells.");
        return ExitCode.Done;
    }

    private static void RefusePastLimit(long total)
    {
        if (total > Limits.Cells)
        {
            throw new UsageException($"That makes more than the limit of {Wording.Count(Limits.Cells)} cells. Lower --junctions or --cells.");
        }
    }
}
