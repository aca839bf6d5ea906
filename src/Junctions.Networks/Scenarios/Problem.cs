namespace Junctions;

/// <summary>Something wrong or doubtful in a scenario.</summary>
/// <param name="Path">The full key path, such as <c>channels.parent.width</c>; empty for the file as a whole.</param>
/// <param name="Message">What is wrong, and the remedy.</param>
public sealed record Problem(string Path, string Message)
{
    /// <summary>The file it is in, if the scenario came from one.</summary>
    public string? File { get; init; }

    /// <summary>Its line in that file, from 1.</summary>
    public int? Line { get; init; }

    /// <summary>As <c>file:line: path: message</c>, leaving out what is unknown.</summary>
    public override string ToString() =>
        string.Join(": ", new[] { Line is null ? File : $"{File}:{Line}", Path, Message }.Where(part => !string.IsNullOrEmpty(part)));
}

/// <summary>A scenario cannot be run.</summary>
/// <param name="problems">Every problem found.</param>
public sealed class ScenarioException(IReadOnlyList<Problem> problems) : Exception(string.Join('\n', problems))
{
    /// <summary>Every problem found.</summary>
    public IReadOnlyList<Problem> Problems { get; } = problems;
}

/// <summary>The file behind a scenario.</summary>
internal interface IScenarioSource
{
    /// <summary>What the reader noted without refusing the file.</summary>
    IReadOnlyList<Problem> Warnings { get; }

    /// <summary>The problem with the file and line of its key path, or of the nearest key above it.</summary>
    Problem Locate(Problem problem);
}
