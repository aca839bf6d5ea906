using System.Diagnostics;
using System.Globalization;
using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Engine;

/// <summary>A whole run on any engine: legs of steps with output between them, then the summary.</summary>
internal sealed class RunLoop(NetworkPlan plan, RunOptions options, Recorder recorder, RunWatch watch, CancellationToken interrupt)
{
    private static readonly TimeSpan WorthAHint = TimeSpan.FromSeconds(3);

    private readonly Clock clock = watch.Clock;
    private readonly Stopwatch setup = Stopwatch.StartNew();
    private readonly Stopwatch solve = new();
    private readonly Chore survey = new(TimeSpan.FromSeconds(0.5), greatestShare: 0.01);
    private readonly Chore extraFrame = new(TimeSpan.Zero, greatestShare: 0.02);
    private readonly Chore regrouping = new(TimeSpan.Zero, greatestShare: 0.25);
    private readonly Checkpointer checkpoints = new(plan, options, recorder, watch);
    private readonly double? resumedFrom = options.Checkpoints?.Latest?.Header.Time;
    private IEngine? engine;
    private Stepper stepper = null!;
    private int? membersAtStart;
    private int recoveries;
    private double initialVolume;
    private Tally total = Tally.Empty;
    private string? stateSha256;
    private TimeSpan? solveTime;
    private bool hinted;

    public RunSummary Run()
    {
        RunFailure? failure = null;
        checkpoints.Warn();
        try
        {
            Solve();
        }
        catch (Exception error)
        {
            failure = SimulationException.FailureOf(error, clock.Time);
            Salvage();
        }

        var summary = recorder.Finish(Summarise(failure));
        watch.End(summary);
        engine?.Dispose();
        return summary;
    }

    private void Solve()
    {
        while (true)
        {
            try
            {
                Start();
                Step();
                return;
            }
            catch (MemberLostException lost)
            {
                recoveries++;
                watch.Recovering();
                watch.Raise(RunEventKind.Lost, lost.Message);
                watch.Raise(RunEventKind.Recovery, checkpoints.Latest is { } latest
                    ? string.Create(CultureInfo.InvariantCulture, $"Recovering from the checkpoint at t = {latest.Header.Time:G6} s.")
                    : "Recovering from the start, since there is no checkpoint yet.");
            }
        }
    }

    /// <summary>Shares the network out afresh, and takes it and the results to the latest checkpoint, or else to the start.</summary>
    private void Start()
    {
        engine?.Dispose();
        engine = null;
        var (started, from) = (options.Crew?.Muster(plan, options) ?? Runner.StartEngine(plan, options), checkpoints.Latest);
        engine = started;
        membersAtStart ??= started.Members().Count(member => member.State is not (MemberState.Lost or MemberState.Left));
        if (from is not null)
        {
            Restore(from);
        }
        else
        {
            clock.Set(0, 0);
            initialVolume = started.Total().Volume;
            if (solve.IsRunning)
            {
                recorder.Rewind(-1);
            }
        }

        stepper = new(plan, started, clock);
        stepper.Publish();
        setup.Stop();
        solve.Start();
        watch.Begin(started, initialVolume);
        if (from is null)
        {
            recorder.Gauges(started, 0);
            recorder.Frame(started, 0, scheduled: true, final: false);
        }

        checkpoints.Begin();
    }

    private void Restore(CheckpointFile from)
    {
        clock.Set(from.Header.Time, from.Header.Steps);
        initialVolume = from.Header.InitialVolume;
        try
        {
            engine!.Restore(from.Header.Elements == plan.Elements.Count
                ? from.ReadStates
                : throw new InvalidDataException($"The checkpoint does not fit this network. Resume with release {from.Header.Release}, which wrote it."));
            recorder.Rewind(clock.Time);
            if (recorder.Error is { } error)
            {
                throw error;
            }
        }
        catch (Exception error) when (error is not MemberLostException)
        {
            // There is no state worth keeping, and the results so far must stay as they are.
            engine!.Dispose();
            engine = null;
            throw;
        }
    }

    private void Step()
    {
        Func<long, bool> pause = WantsPause;
        while (clock.Time < clock.End && !interrupt.IsCancellationRequested && recorder.Error is null)
        {
            var now = Stopwatch.GetTimestamp();
            if (WantsRegrouping(now))
            {
                regrouping.Do(Regroup);
            }
            else if (checkpoints.IsDue(now))
            {
                checkpoints.Save(engine!, initialVolume);
            }

            stepper.Advance(clock.End, pause);
            Record(engine!);
        }

        if (clock.Time < clock.End)
        {
            checkpoints.Save(engine!, initialVolume);
        }

        // A checkpoint at the end lets a long run be taken further. It follows the last frame, as any other follows its own.
        Conclude(engine!, scheduled: clock.Time == clock.End && resumedFrom != clock.End);
        if (checkpoints.AreWanted)
        {
            checkpoints.Save(engine!, initialVolume);
        }
    }

    private void Regroup()
    {
        checkpoints.Save(engine!, initialVolume);
        if (recorder.Error is null)
        {
            Start();
        }
    }

    private bool WantsRegrouping(long now) => options.Crew is { HasChanged: true } && regrouping.IsDue(now);

    private bool WantsPause(long now) =>
        interrupt.IsCancellationRequested || survey.IsDue(now) || checkpoints.IsDue(now) || WantsRegrouping(now)
        || (watch.FrameWanted && extraFrame.IsDue(now));

    private void Record(IEngine engine)
    {
        var now = Stopwatch.GetTimestamp();
        if (clock.GaugesDue)
        {
            recorder.Gauges(engine, clock.Time);
        }

        if (clock.FrameDue && clock.Time < clock.End)
        {
            recorder.Frame(engine, clock.Time, scheduled: true, final: false);
        }

        if (extraFrame.IsDue(now) && watch.TakeFrameRequest())
        {
            extraFrame.Do(() => recorder.Frame(engine, clock.Time, scheduled: false, final: false));
        }

        if (survey.IsDue(now))
        {
            survey.Do(() => watch.Survey(engine));
        }

        if (!hinted && solve.Elapsed > WorthAHint && engine.Hint is { } hint)
        {
            hinted = true;
            watch.Raise(RunEventKind.Hint, hint);
        }
    }

    private void Conclude(IEngine engine, bool scheduled)
    {
        var solved = solve.Elapsed;
        total = engine.Total();
        stateSha256 = engine.StateSha256();
        watch.Survey(engine);
        recorder.Frame(engine, clock.Time, scheduled, final: true);
        solveTime = solved;
    }

    private void Salvage()
    {
        try
        {
            if (engine is not null)
            {
                Conclude(engine, scheduled: false);
            }
        }
        catch (Exception error)
        {
            watch.Warn($"The final state could not be read: {error.Message}");
        }
    }

    private RunSummary Summarise(RunFailure? failure)
    {
        failure ??= recorder.Error is null ? null : SimulationException.FailureOf(recorder.Error, clock.Time);
        return new()
        {
            Outcome = failure is not null ? RunOutcome.Failed : clock.Time < clock.End ? RunOutcome.Interrupted : RunOutcome.Completed,
            Failure = failure,
            Engine = options.Engine == EngineKind.Direct ? "direct" : "actors",
            Members = membersAtStart ?? 1,
            Recoveries = recoveries,
            ResumedFrom = resumedFrom,
            Actors = engine?.Actors ?? 0,
            Steps = clock.Steps,
            CellUpdates = total.CellUpdates,
            SimulatedSeconds = clock.Time,
            SetupSeconds = options.SetupSeconds + setup.Elapsed.TotalSeconds,
            SolveSeconds = (solveTime ?? solve.Elapsed).TotalSeconds,
            MinDepth = double.IsPositiveInfinity(total.MinDepth) ? 0 : total.MinDepth,
            Warnings = [.. plan.Warnings.Select(warning => warning.ToString()), .. watch.Warnings, .. recorder.Reviews],
            StateSha256 = stateSha256,
            Volume = total.Since(initialVolume),
        };
    }
}
