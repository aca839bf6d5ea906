using Junctions.Formats.Text;

namespace Junctions.Formats.Swmm;

/// <summary>Leads a problem that is found in the scenario back to the row of the model that caused it.</summary>
internal sealed class SwmmSource(string file, IReadOnlyDictionary<string, Row> rows, IReadOnlyList<Problem> warnings) : IFileSource
{
    public IReadOnlyList<Problem> Warnings => warnings;

    public required HashSet<string> OtherFiles { get; init; }

    public Problem Locate(Problem problem)
    {
        // Names may hold dots themselves, so the longest known path wins.
        for (var end = problem.Path.Length; end > 0; end = problem.Path.LastIndexOfAny(['.', '['], end - 1))
        {
            if (rows.TryGetValue(problem.Path[..end], out var row))
            {
                return problem with { File = row.File, Line = row.Line };
            }
        }

        return problem with { File = file };
    }
}
