using Junctions.Networks;

namespace Junctions.Engine;

internal enum RunState
{
    Starting,
    Running,
    Recovering,
    Completed,
    Failed,
    Interrupted,
}

/// <summary>How far a run has come. The rates are those of the last few seconds, and zero until there has been one.</summary>
internal sealed record RunProgress(
    double Time, double End, long Steps, double StepLength, double CellUpdatesPerSecond, double? SecondsLeft)
{
    public double StepsPerSecond { get; init; }

    public double ElapsedSeconds { get; init; }
}

/// <summary>A run at one moment.</summary>
/// <param name="State">What it is doing.</param>
/// <param name="Progress">How far it has come.</param>
/// <param name="Volume">As of the latest survey, which is about a second old.</param>
/// <param name="CellUpdates">As of the latest survey.</param>
/// <param name="Members">Those at work, then those that were lost or left.</param>
/// <param name="Limiters">The elements that have set the step most often, the worst first.</param>
/// <param name="Stall">Set once no step has been taken for some seconds.</param>
/// <param name="Events">The latest, oldest first.</param>
/// <param name="Summary">Set once the run has ended.</param>
internal sealed record RunStatus(
    RunState State, RunProgress Progress, VolumeBalance Volume, long CellUpdates, IReadOnlyList<MemberStatus> Members,
    IReadOnlyList<Limiter> Limiters, Stall? Stall, IReadOnlyList<RunEvent> Events, RunSummary? Summary);

/// <summary>An element that sets the step, where it does so now, and the share of all steps that it has set.</summary>
internal sealed record Limiter(int Element, int Cell, string Place, long Steps, double Share);

/// <summary>How long the run has stood still, and for whom, in words.</summary>
internal sealed record Stall(double Seconds, IReadOnlyList<string> WaitingFor);

internal enum MemberState
{
    Up,

    /// <summary>Not heard from for some seconds, and not yet given up.</summary>
    Silent,
    Leaving,
    Left,
    Lost,
}

/// <summary>One process of a run. Times and traffic count from when the network was last shared out.</summary>
internal sealed record MemberStatus
{
    /// <summary>Its host and port, in a cluster.</summary>
    public string Name { get; init; } = "local";

    public MemberState State { get; init; }

    public int Threads { get; init; }

    public int Actors { get; init; }

    public long Cells { get; init; }

    public long Step { get; init; }

    /// <summary>Summed over its threads.</summary>
    public double ComputingSeconds { get; init; }

    /// <summary>Summed over its threads.</summary>
    public double WaitingSeconds { get; init; }

    public long MemoryBytes { get; init; }

    public long BytesSent { get; init; }

    public long BytesReceived { get; init; }

    /// <summary>The first element of each actor that is at work at this instant. In a stall, these hold up the rest.</summary>
    public IReadOnlyList<int> Busy { get; init; } = [];
}

/// <summary>An element and its actor. Packed elements share an actor, and so its count of messages.</summary>
/// <param name="Element">Its index in the plan, which has its name, kind and cells.</param>
/// <param name="Member">The name of the member that hosts it.</param>
/// <param name="Actor">Unique on that member, or -1 on the direct engine.</param>
/// <param name="SecondsPerStep">The time that the element took in the latest sampled step.</param>
/// <param name="Messages">Received by the actor.</param>
/// <param name="Step">How many steps the actor had taken.</param>
internal readonly record struct ActorStatus(int Element, string Member, int Actor, double SecondsPerStep, long Messages, long Step);

internal enum RunEventKind
{
    Joined,
    Left,
    Lost,
    Checkpoint,
    Recovery,
    Warning,
    Hint,
}

/// <summary>Something that happened, in a whole sentence. Events are numbered from zero.</summary>
internal sealed record RunEvent(long Number, DateTimeOffset At, double Time, RunEventKind Kind, string Message);
