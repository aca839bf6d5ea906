namespace Junctions.Networks;

internal enum RunOutcome
{
    Completed,
    Failed,
    Interrupted,
}

/// <summary>How a run went: the contents of <c>summary.json</c> that the plan does not hold.</summary>
internal sealed record RunSummary
{
    public required RunOutcome Outcome { get; init; }

    public RunFailure? Failure { get; init; }

    public required string Engine { get; init; }

    /// <summary>Processes at the start.</summary>
    public int Members { get; init; } = 1;

    public int Actors { get; init; }

    public long Steps { get; init; }

    public long CellUpdates { get; init; }

    public double SimulatedSeconds { get; init; }

    public double SetupSeconds { get; init; }

    public double SolveSeconds { get; init; }

    public double MinDepth { get; init; }

    public int Recoveries { get; init; }

    public double? ResumedFrom { get; init; }

    /// <summary>The plan's warnings, then the run's.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public string? StateSha256 { get; init; }

    public required VolumeBalance Volume { get; init; }
}

/// <summary>Why a run stopped, in a whole sentence, and the element and cell to blame, if any.</summary>
internal sealed record RunFailure(string Message, double Time, int? Element = null, int Cell = 0);
