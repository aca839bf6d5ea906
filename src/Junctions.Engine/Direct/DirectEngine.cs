using System.Diagnostics;
using Junctions.Networks;

namespace Junctions.Engine;

/// <summary>Steps every element in the plan's order on the calling thread. The actor engine must give the same bits.</summary>
internal sealed class DirectEngine : IEngine
{
    private readonly int[] all;
    private readonly long cells;
    private readonly Stopwatch computing = new();
    private long steps;

    public DirectEngine(NetworkPlan plan)
    {
        all = [.. Enumerable.Range(0, plan.Elements.Count)];
        cells = plan.Cells;
        Holdings = new(plan, all) { ActivityOf = _ => new(0, -1, 0, steps) };
        Residence.Tidy(all.Length);
    }

    public Holdings Holdings { get; }

    public int Actors => 0;

    public Limit Publish(Clock clock) => Take(clock.Standstill);

    public Limit Advance(Clock clock, Limit limit)
    {
        computing.Start();
        while (clock.TryTick(limit, out var tick))
        {
            limit = Take(tick);
        }

        computing.Stop();
        return limit;
    }

    public IReadOnlyList<MemberStatus> Members() =>
    [
        new() { Threads = 1, Cells = cells, Step = steps, ComputingSeconds = computing.Elapsed.TotalSeconds, MemoryBytes = Environment.WorkingSet },
    ];

    public void Dispose()
    {
    }

    private Limit Take(in Tick tick)
    {
        var published = Holdings.Advance(all, tick);
        steps = tick.StepsDone;
        return Limit.Min(published, Holdings.Prepare(all, tick));
    }
}
