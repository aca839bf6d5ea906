namespace Junctions.Engine;

/// <summary>How to run a plan. None of it changes the result.</summary>
internal sealed record RunOptions
{
    public EngineKind Engine { get; init; }

    /// <summary>In this process. Null is as many cores as the network can keep busy.</summary>
    public int? Threads { get; init; }

    /// <summary>The cores that this process may count on, where it chooses its own threads.</summary>
    public int MostThreads { get; init; } = Environment.ProcessorCount;

    /// <summary>The most elements that one actor owns. Null chooses by their work.</summary>
    public int? Pack { get; init; } = 1;

    /// <summary>Null keeps none. If it has a latest one already, the run goes on from that.</summary>
    public CheckpointFolder? Checkpoints { get; init; }

    /// <summary>By the wall clock. Null is a minute, or longer if that would take much of the run's time.</summary>
    public TimeSpan? CheckpointEvery { get; init; }

    /// <summary>Null is this process alone.</summary>
    public ICrew? Crew { get; init; }

    /// <summary>The most members that report to any one in each step.</summary>
    public int FanOut { get; init; } = 8;

    /// <summary>Already spent on reading and planning.</summary>
    public double SetupSeconds { get; init; }
}
