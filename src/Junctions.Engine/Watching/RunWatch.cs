using System.Collections.Immutable;
using System.Diagnostics;
using Junctions.Networks;

namespace Junctions.Engine;

/// <summary>
/// A window on one run, for any thread. It reads what the run has left for it and takes no lock that the run needs, so no
/// watcher can hold a run up.
/// </summary>
internal sealed class RunWatch(NetworkPlan plan)
{
    private const int MostEvents = 200;
    private const double StallSeconds = 3;

    private readonly Stopwatch elapsed = Stopwatch.StartNew();
    private readonly List<string> warnings = [];
    private ImmutableList<RunEvent> events = [];
    private volatile IEngine? engine;
    private volatile Survey latest = Engine.Survey.None;
    private volatile RunSummary? summary;
    private volatile RunState state;
    private volatile bool detailed;
    private int frameWanted;

    /// <summary>Raised on whichever thread the event happens, so a handler must be quick.</summary>
    public event Action<RunEvent>? EventRaised;

    public RunProgress Progress
    {
        get
        {
            var (survey, time) = (latest, Clock.Time);
            double? left = survey.SimulatedPerSecond > 0 ? (Clock.End - time) / survey.SimulatedPerSecond : null;
            return new(time, Clock.End, Clock.Steps, Clock.StepLength, survey.CellUpdatesPerSecond, left)
            {
                StepsPerSecond = survey.StepsPerSecond,
                ElapsedSeconds = elapsed.Elapsed.TotalSeconds,
            };
        }
    }

    /// <summary>
    /// One entry for each element, as of the latest survey. Surveys leave out actors and limiters until someone has asked for
    /// this or for <see cref="Snapshot"/>.
    /// </summary>
    public IReadOnlyList<ActorStatus> Actors
    {
        get
        {
            detailed = true;
            return latest.Actors;
        }
    }

    internal Clock Clock { get; } = new(plan);

    internal bool FrameWanted => Volatile.Read(ref frameWanted) != 0;

    internal IReadOnlyList<string> Warnings => warnings;

    public RunStatus Snapshot()
    {
        detailed = true;
        var (survey, members) = (latest, engine?.Members() ?? []);
        var stall = state == RunState.Running ? StallOf(survey, members) : null;
        return new(state, Progress, survey.Volume, survey.CellUpdates, members, survey.Limiters, stall, events, summary);
    }

    /// <summary>Asks for the observers to be offered an unscheduled frame soon. Such frames get at most 2 % of the run's time.</summary>
    public void RequestFrame() => Volatile.Write(ref frameWanted, 1);

    internal bool TakeFrameRequest() => Interlocked.Exchange(ref frameWanted, 0) != 0;

    internal void Begin(IEngine started, double initialVolume)
    {
        latest = Engine.Survey.Take(plan, started, Clock, initialVolume, null, detailed);
        engine = started;
        state = RunState.Running;
    }

    internal void Survey(IEngine paused) =>
        latest = Engine.Survey.Take(plan, paused, Clock, latest.Volume.Initial, latest, detailed);

    internal void Recovering() => state = RunState.Recovering;

    internal void End(RunSummary result)
    {
        elapsed.Stop();
        summary = result;
        state = result.Outcome switch
        {
            RunOutcome.Completed => RunState.Completed,
            RunOutcome.Failed => RunState.Failed,
            _ => RunState.Interrupted,
        };
    }

    /// <summary>Raises an event that also goes in the summary.</summary>
    internal void Warn(string message)
    {
        warnings.Add(message);
        Raise(RunEventKind.Warning, message);
    }

    internal void Raise(RunEventKind kind, string message)
    {
        RunEvent raised = null!;
        ImmutableInterlocked.Update(ref events, known =>
        {
            raised = new(known.IsEmpty ? 0 : known[^1].Number + 1, DateTimeOffset.UtcNow, Clock.Time, kind, message);

            // Old checkpoints go first, so that a long run still tells of its losses.
            var dropped = Math.Max(0, known.FindIndex(old => old.Kind == RunEventKind.Checkpoint));
            return (known.Count < MostEvents ? known : known.RemoveAt(dropped)).Add(raised);
        });
        EventRaised?.Invoke(raised);
    }

    private Stall? StallOf(Survey survey, IReadOnlyList<MemberStatus> members)
    {
        var seconds = Stopwatch.GetElapsedTime(Math.Max(survey.Taken, Clock.LastTicked)).TotalSeconds;
        if (seconds < StallSeconds)
        {
            return null;
        }

        List<string> waitingFor =
        [
            .. members.Where(member => member.State == MemberState.Silent).Select(member => $"member {member.Name}, which is silent"),
            .. members.Where(member => member.State == MemberState.Up).SelectMany(member => member.Busy.Select(
                element => $"{plan.Elements[element].Describe(0)} on member {member.Name}")),
        ];
        return new(seconds, waitingFor.Count > 0 ? waitingFor : [Clock.InLeg ? "the step to finish" : "results or a checkpoint to be written"]);
    }
}
