namespace Junctions.Engine;

/// <summary>How to run a plan. None of it changes the result.</summary>
internal sealed record RunOptions
{
    public EngineKind Engine { get; init; }

    /// <summary>In this process. Null is as many cores as the network can keep busy.</summary>
    public int? Threads { get; init; }

    /// <summary>The most elements that one actor owns. Null chooses by their work.</summary>
    public int? Pack { get; init; } = 1;

    /// <summary>Already spent on reading and planning.</summary>
    public double SetupSeconds { get; init; }
}
