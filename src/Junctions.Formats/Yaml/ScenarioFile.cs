using System.Text;
using Junctions.Formats.Text;
using Junctions.Formats.Yaml;
using Junctions.Networks;

namespace Junctions;

/// <summary>Reads and writes scenarios as YAML. JSON is read too.</summary>
public static class ScenarioFile
{
    /// <summary>Reads and checks a scenario, with the series files that it names.</summary>
    /// <param name="path">The file.</param>
    /// <param name="overrides">Changes to make first, each a key path and a YAML value, such as <c>time.end=2h</c>.</param>
    /// <exception cref="ScenarioException">The file cannot be read, or has problems. All of them are listed.</exception>
    public static Scenario Load(string path, IEnumerable<string>? overrides = null) =>
        FromText(TextFile.Read(path), path, Path.GetDirectoryName(path) ?? "", overrides);

    /// <summary>Reads and checks a scenario that is held as text.</summary>
    /// <param name="text">YAML or JSON.</param>
    /// <param name="overrides">Changes to make first, each a key path and a YAML value, such as <c>time.end=2h</c>.</param>
    /// <param name="folder">What the paths of series files are relative to. By default, the working folder.</param>
    /// <exception cref="ScenarioException">It has problems. All of them are listed.</exception>
    public static Scenario Parse(string text, IEnumerable<string>? overrides = null, string? folder = null) =>
        FromText(TextFile.Clean(text), "scenario", folder ?? "", overrides);

    /// <summary>Writes a file that reads back as the same scenario. Series that came from files are written out in it.</summary>
    /// <param name="scenario">It need not pass the checks.</param>
    /// <param name="path">The file, which is replaced only once the new one is whole.</param>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Save(Scenario scenario, string path) => Save(scenario, path, ScenarioComments.None);

    internal static void Save(Scenario scenario, string path, ScenarioComments comments) => WholeFile.Write(path, stream =>
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true);
        YamlWriter.Write(writer, ScenarioTree.Of(scenario), comments);
    });

    /// <summary>Applies overrides to a scenario that came from another kind of file, and checks the result.</summary>
    internal static Scenario Override(Scenario scenario, IEnumerable<string> overrides) =>
        overrides.ToList() is { Count: > 0 } changes ? Read(ScenarioTree.Of(scenario), [], null, "", changes, scenario.Source) : scenario;

    private static Scenario FromText(string text, string file, string folder, IEnumerable<string>? overrides)
    {
        var problems = new List<Problem>();
        YamlNode tree;
        try
        {
            tree = YamlParser.Parse(text, problems);
        }
        catch (ScenarioException error)
        {
            throw new ScenarioException([.. problems.Concat(error.Problems).Select(problem => YamlSource.InFile(problem, file))]);
        }

        var scenario = tree.Map is not null
            ? Read(tree, problems, file, folder, overrides ?? [], null)
            : throw new ScenarioException([
                new Problem("", $"This is {(tree.IsAbsent ? "empty" : "not a scenario")}. Give YAML with 'time', 'nodes' and 'channels'.")
                {
                    File = file,
                    Line = Math.Max(1, tree.Line),
                },
            ]);
        if (TextFile.Garbled(text, file) is { } garbled)
        {
            ((YamlSource)scenario.Source!).Warn(garbled);
        }

        return scenario;
    }

    private static Scenario Read(
        YamlNode tree, List<Problem> problems, string? file, string folder, IEnumerable<string> overrides, IScenarioSource? original)
    {
        tree = overrides.Aggregate(tree, (changed, change) => Overrides.Apply(changed, change, problems));
        var source = new YamlSource(tree, file, original);
        source.Problems.AddRange(problems.Select(problem => YamlSource.InFile(problem, file)));
        var scenario = ScenarioReader.Read(new YamlValue(tree, "", source), folder);
        foreach (var problem in ScenarioChecks.Problems(scenario))
        {
            source.Refuse(problem);
        }

        return source.Problems.Count == 0
            ? scenario
            : throw new ScenarioException([.. source.Problems.OrderBy(problem => problem.File != file).ThenBy(problem => problem.Line)]);
    }
}
