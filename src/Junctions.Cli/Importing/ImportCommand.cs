using System.CommandLine;
using Junctions.Formats.GeoJson;
using Junctions.Formats.Swmm;
using Junctions.Formats.Text;
using Junctions.Formats.Yaml;
using Junctions.Networks;
using Junctions.Networks.Checks;

namespace Junctions.Cli;

internal sealed class ImportCommand : Command
{
    private readonly Argument<string> file = new("FILE") { Description = "A SWMM 5 model (.inp), or centre lines as GeoJSON." };
    private readonly Option<string> output = new("--out", "-o") { Description = "The scenario to write.", HelpName = "SCENARIO", Required = true };
    private readonly Option<bool> force = new("--force") { Description = "Replaces the scenario if it exists." };
    private readonly Option<bool> ignoreUnsupported = ScenarioInput.IgnoreUnsupported();
    private readonly LayerOptions layer = new();

    public ImportCommand(Shell shell)
        : base("import", "Turns a SWMM model or a GeoJSON layer into a scenario.")
    {
        Arguments.Add(file);
        foreach (var option in (Option[])[output, force, ignoreUnsupported, .. layer.All])
        {
            Options.Add(option);
        }

        SetAction(parsed => Import(parsed, shell));
    }

    private int Import(ParseResult parsed, Shell shell)
    {
        var (source, target) = (parsed.GetRequiredValue(file), parsed.GetRequiredValue(output));
        RefuseTarget(source, target, parsed.GetValue(force));
        var isModel = SwmmReader.Reads(source);
        if ((isModel ? layer.All : [ignoreUnsupported]).FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } idle)
        {
            throw new UsageException($"{idle.Name} is for {(isModel ? "GeoJSON layers" : "SWMM models, whose names end in .inp")}. Leave it out.");
        }

        var (scenario, notes, comments) = isModel ? Model(source, parsed.GetValue(ignoreUnsupported)) : GeoJsonImporter.Read(source, layer.Read(parsed));
        if (ScenarioChecks.Problems(scenario).ToList() is { Count: > 0 } problems)
        {
            throw new ScenarioException([.. problems.Select(problem => scenario.Source?.Locate(problem) ?? problem with { File = source })]);
        }

        if ((scenario.Source as IFileSource)?.OtherFiles.Select(WholeFile.RealPath).Contains(WholeFile.RealPath(target)) == true)
        {
            throw new UsageException($"'{target}' is an input of this model. Give --out another name.");
        }

        var name = Path.GetFileName(source);
        var header = notes.Select(note => (note with { File = note.Line is null ? null : name }).ToString()).Prepend($"Imported from {name}. Units are SI.");
        ScenarioFile.Save(scenario, target, new ScenarioComments([.. header], comments));
        shell.Warnings([.. notes.Select(note => note.ToString())], rest: target);
        shell.Say(
            $"Wrote {target}: {Wording.Count(scenario.Nodes.Count)} nodes, {Wording.Count(scenario.Channels.Count)} channels, "
            + $"{Wording.Count(scenario.Structures.Count)} structures.{(comments.Count > 0 ? " Search it for TO DO before you run it." : "")}");
        return ExitCode.Done;
    }

    private static ImportedScenario Model(string path, bool ignoreUnsupported)
    {
        var scenario = SwmmReader.Read(path, ignoreUnsupported);
        return new(scenario, scenario.Source!.Warnings, ScenarioComments.None.ByPath);
    }

    private static void RefuseTarget(string source, string target, bool force)
    {
        if (string.IsNullOrWhiteSpace(target) || Directory.Exists(target) || SwmmReader.Reads(target))
        {
            throw new UsageException($"'{target}' cannot be a scenario. Give --out a name such as network.yaml.");
        }

        if (File.Exists(source) && WholeFile.RealPath(source) == WholeFile.RealPath(target))
        {
            throw new UsageException($"'{target}' is the file to import. Give --out another name.");
        }

        if (new FileInfo(target) is { Exists: true, Length: > 0 } && !force)
        {
            throw new UsageException($"'{target}' already exists. Choose another name, or add --force to replace it.");
        }
    }
}
