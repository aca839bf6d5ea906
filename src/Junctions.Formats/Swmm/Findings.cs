namespace Junctions.Formats.Swmm;

/// <summary>Gathers what is wrong with a model, and what the user should know about how it was read.</summary>
internal sealed class Findings(bool ignoreUnsupported)
{
    private const int MostErrors = 200;

    private readonly List<Problem> errors = [];
    private readonly List<(Problem First, int Count, bool Refused)> remarks = [];
    private readonly Dictionary<string, int> remarkByMessage = [];

    public IReadOnlyList<Problem> Warnings => [.. Remarks(refused: false)];

    public void Error(Problem problem)
    {
        // A faulty curve or node is met again by every row that names it.
        if (!errors.Contains(problem))
        {
            errors.Add(problem);
        }

        if (errors.Count == MostErrors)
        {
            errors.Add(new Problem("", $"Stopped after {MostErrors} problems.") { File = problem.File });
            ThrowIfAny();
        }
    }

    /// <summary>Something that was left out or approximated and hardly changes the flow. Equal messages are told once.</summary>
    public void Note(Problem problem) => Remark(problem, refused: false);

    /// <summary>Something that changes the flow and cannot be simulated. The model is refused unless the user said to go on.</summary>
    /// <param name="problem">Its message is a sentence without the full stop.</param>
    /// <param name="fallback">What happens if the user goes on.</param>
    public void Unsupported(Problem problem, string fallback) => Remark(
        problem with
        {
            Message = ignoreUnsupported
                ? $"{problem.Message}. Going on as asked: {fallback}."
                : $"{problem.Message}. To go on all the same, pass --ignore-unsupported: {fallback}.",
        },
        refused: !ignoreUnsupported);

    /// <summary>Reads each item, and keeps those that have no fault.</summary>
    public List<TResult> Read<T, TResult>(IEnumerable<T> items, Func<T, TResult> read)
    {
        var results = new List<TResult>();
        Each(items, item => results.Add(read(item)));
        return results;
    }

    public void Each<T>(IEnumerable<T> items, Action<T> read)
    {
        foreach (var item in items)
        {
            try
            {
                read(item);
            }
            catch (RowException fault)
            {
                Error(fault.Problem);
            }
        }
    }

    public void ThrowIfAny()
    {
        Problem[] problems = [.. errors.Concat(Remarks(refused: true)).OrderBy(problem => problem.Line ?? int.MaxValue)];
        if (problems.Length > 0)
        {
            throw new ScenarioException(problems);
        }
    }

    private void Remark(Problem problem, bool refused)
    {
        if (remarkByMessage.TryAdd(problem.Message, remarks.Count))
        {
            remarks.Add((problem, 0, refused));
        }

        var index = remarkByMessage[problem.Message];
        remarks[index] = remarks[index] with { Count = remarks[index].Count + 1 };
    }

    private IEnumerable<Problem> Remarks(bool refused) => remarks
        .Where(remark => remark.Refused == refused)
        .Select(remark => remark.Count == 1
            ? remark.First
            : remark.First with { Path = $"{remark.First.Path} and {remark.Count - 1} more" });
}
