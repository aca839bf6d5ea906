using System.Diagnostics;
using Junctions.Networks;

namespace Junctions.Engine;

/// <summary>The figures that can be read only while the network is paused between two steps.</summary>
internal sealed record Survey(long Taken, double Time, long Steps, long CellUpdates, VolumeBalance Volume)
{
    private const int MostLimiters = 5;
    private const double MemorySeconds = 3;

    public static Survey None { get; } = new(0, 0, 0, 0, default);

    public double SimulatedPerSecond { get; private init; }

    public double StepsPerSecond { get; private init; }

    public double CellUpdatesPerSecond { get; private init; }

    public IReadOnlyList<Limiter> Limiters { get; private init; } = [];

    public IReadOnlyList<ActorStatus> Actors { get; private init; } = [];

    public static Survey Take(NetworkPlan plan, IEngine engine, Clock clock, double initialVolume, Survey? before, bool detailed)
    {
        var total = engine.Total();
        var survey = new Survey(Stopwatch.GetTimestamp(), clock.Time, clock.Steps, total.CellUpdates, total.Since(initialVolume))
        {
            Limiters = detailed ? FindLimiters(plan, engine, clock) : [],
            Actors = detailed ? ListActors(plan, engine) : [],
        };
        return before is null ? survey : survey.WithRatesSince(before);
    }

    private static Limiter[] FindLimiters(NetworkPlan plan, IEngine engine, Clock clock)
    {
        var times = clock.TimesLimiting;
        var worst = Enumerable.Range(0, times.Length).Where(element => times[element] > 0).OrderByDescending(element => times[element]);
        return [.. worst.Take(MostLimiters).Select(element =>
        {
            var cell = engine.LimitingCell(element);
            return new Limiter(element, cell, plan.Elements[element].Describe(cell), times[element], (double)times[element] / clock.Ticks);
        })];
    }

    private static ActorStatus[] ListActors(NetworkPlan plan, IEngine engine)
    {
        var (actors, members) = (new ActorStatus[plan.Elements.Count], engine.Members());
        engine.GatherAll(Aspect.Activity, row =>
        {
            var (seconds, actor, messages, step) = row.As<Activity>()[0];
            actors[row.Index] = new(row.Index, members[engine.MemberOf(row.Index)].Name, (int)actor, seconds, messages, step);
        });
        return actors;
    }

    private Survey WithRatesSince(Survey before)
    {
        var seconds = Math.Max(Stopwatch.GetElapsedTime(before.Taken, Taken).TotalSeconds, 1e-6);
        var weight = before.StepsPerSecond == 0 ? 1 : seconds / (seconds + MemorySeconds);
        double Blend(double rate, double change) => rate + weight * (change / seconds - rate);
        return this with
        {
            SimulatedPerSecond = Blend(before.SimulatedPerSecond, Time - before.Time),
            StepsPerSecond = Blend(before.StepsPerSecond, Steps - before.Steps),
            CellUpdatesPerSecond = Blend(before.CellUpdatesPerSecond, CellUpdates - before.CellUpdates),
        };
    }
}
