using System.Diagnostics;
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
    private IEngine? engine;
    private double initialVolume;
    private Tally total = Tally.Empty;
    private string? stateSha256;
    private bool hinted;

    public RunSummary Run()
    {
        RunFailure? failure = null;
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
        engine = Runner.StartEngine(plan, options);
        var stepper = new Stepper(plan, engine, clock);
        initialVolume = engine.Total().Volume;
        stepper.Publish();
        setup.Stop();
        solve.Start();
        watch.Begin(engine, initialVolume);
        recorder.Gauges(engine, 0);
        recorder.Frame(engine, 0, scheduled: true, final: false);

        Func<long, bool> pause = WantsPause;
        while (clock.Time < clock.End && !interrupt.IsCancellationRequested && recorder.Error is null)
        {
            stepper.Advance(clock.End, pause);
            Record(engine);
        }

        Conclude(engine, scheduled: clock.Time == clock.End);
    }

    private bool WantsPause(long now) =>
        interrupt.IsCancellationRequested || survey.IsDue(now) || (watch.FrameWanted && extraFrame.IsDue(now));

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
        solve.Stop();
        total = engine.Total();
        stateSha256 = engine.StateSha256();
        watch.Survey(engine);
        recorder.Frame(engine, clock.Time, scheduled, final: true);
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
            Actors = engine?.Actors ?? 0,
            Steps = clock.Steps,
            CellUpdates = total.CellUpdates,
            SimulatedSeconds = clock.Time,
            SetupSeconds = options.SetupSeconds + setup.Elapsed.TotalSeconds,
            SolveSeconds = solve.Elapsed.TotalSeconds,
            MinDepth = double.IsPositiveInfinity(total.MinDepth) ? 0 : total.MinDepth,
            Warnings = [.. plan.Warnings.Select(warning => warning.ToString()), .. watch.Warnings, .. recorder.Reviews],
            StateSha256 = stateSha256,
            Volume = total.Since(initialVolume),
        };
    }
}
