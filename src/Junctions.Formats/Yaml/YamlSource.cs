using Junctions.Formats.Text;
using Junctions.Networks;

namespace Junctions.Formats.Yaml;

/// <summary>A YAML tree being read as a scenario: what has been found wrong so far, and where each key path lies.</summary>
/// <param name="root">The tree, with the overrides applied.</param>
/// <param name="file">Its file, if any.</param>
/// <param name="original">What lies behind a tree that was made from an imported scenario.</param>
internal sealed class YamlSource(YamlNode root, string? file, IScenarioSource? original = null) : IFileSource
{
    private readonly List<Problem> warnings = [.. original?.Warnings ?? []];
    private readonly HashSet<string> refused = [];

    public IReadOnlyList<Problem> Warnings => warnings;

    public List<Problem> Problems { get; } = [];

    public HashSet<string> OtherFiles { get; } = [.. (original as IFileSource)?.OtherFiles ?? []];

    /// <summary>Places a problem that knows its line, or that came from an override.</summary>
    public static Problem InFile(Problem problem, string? file) =>
        problem.Line == YamlNode.Overridden ? problem with { File = "--set", Line = null } : problem with { File = file };

    public Problem Locate(Problem problem) => problem.File is not null ? problem : KeyPath.Line(root, problem.Path) switch
    {
        0 => original?.Locate(problem) ?? problem with { File = file },
        var line => InFile(problem with { Line = line }, file),
    };

    public void Warn(Problem problem) => warnings.Add(Locate(problem));

    /// <summary>Adds a problem, unless it only follows from one at or above its path.</summary>
    public void Refuse(Problem problem)
    {
        if (Problems.Count < Limits.Problems && !IsExcused(problem.Path))
        {
            Problems.Add(Locate(problem));
        }
    }

    /// <summary>The value here could not be read, so what is said of its stand-in would only confuse.</summary>
    public void Excuse(string path) => refused.Add(path);

    private bool IsExcused(string path) => KeyPath.Prefixes(path).Any(refused.Contains);
}
