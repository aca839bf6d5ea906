using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Engine;

/// <summary>Tells the observers what a run finds. One that throws hears no more until the end, and the rest lose nothing.</summary>
internal sealed class Recorder(NetworkPlan plan, IReadOnlyList<IRunObserver> observers)
{
    private readonly Sensor[] stations = [.. plan.Stations.Select(station => station.Sensor)];
    private readonly HashSet<IRunObserver> broken = new(ReferenceEqualityComparer.Instance);
    private readonly List<string> reviews = [];
    private double[] cells = [];

    /// <summary>The first thing that an observer threw.</summary>
    public Exception? Error { get; private set; }

    /// <summary>What the elements' plans say about the final frame.</summary>
    public IEnumerable<string> Reviews => reviews.Distinct();

    public void Gauges(IEngine engine, double time)
    {
        var readings = engine.ReadSensors(Aspect.Gauges, plan.Gauges);
        TellAll(observer => observer.Gauges(time, readings));
    }

    public void Frame(IEngine engine, double time, bool scheduled, bool final)
    {
        var frame = new Frame(time, scheduled, final, final ? engine.ReadSensors(Aspect.Stations, stations) : []);
        var takers = new List<IRunObserver>();
        TellAll(observer => takers.AddRange(observer.BeginFrame(frame) ? [observer] : []));
        if (takers.Count == 0 && !final)
        {
            return;
        }

        reviews.Clear();
        engine.GatherAll(final ? Aspect.Cells : Aspect.Frame, row =>
        {
            if (final)
            {
                reviews.AddRange(plan.Elements[row.Index].Review(row.As<CellState>()));
            }
            else
            {
                row = Precision.Restore(row, ref cells);
            }

            foreach (var taker in takers)
            {
                Tell(taker, row, static (observer, row) => observer.FrameCells(row.Index, row.As<CellState>()));
            }
        });
        takers.ForEach(taker => Tell(taker, 0, static (observer, _) => observer.EndFrame()));
    }

    public void Flush() => TellAll(observer => observer.Flush());

    public void Rewind(double time) => TellAll(observer => observer.Rewind(time));

    /// <summary>Returns the summary, which turns to a failure if an observer cannot finish.</summary>
    public RunSummary Finish(RunSummary summary)
    {
        broken.Clear();
        foreach (var observer in observers)
        {
            Tell(observer, summary, static (observer, summary) => observer.Finish(summary));
            if (Error is not null && summary.Failure is null)
            {
                summary = summary with
                {
                    Outcome = RunOutcome.Failed,
                    Failure = SimulationException.FailureOf(Error, summary.SimulatedSeconds),
                };
            }
        }

        return summary;
    }

    private void TellAll(Action<IRunObserver> tell)
    {
        foreach (var observer in observers)
        {
            Tell(observer, tell, static (observer, tell) => tell(observer));
        }
    }

    private void Tell<T>(IRunObserver observer, T news, Action<IRunObserver, T> tell)
        where T : allows ref struct
    {
        try
        {
            if (broken.Count == 0 || !broken.Contains(observer))
            {
                tell(observer, news);
            }
        }
        catch (Exception error)
        {
            broken.Add(observer);
            Error ??= error;
        }
    }
}
