using Junctions.Engine;
using Junctions.Numerics;

namespace Junctions.Networks.Tests;

/// <summary>A plan's elements, stepped by hand so that a test can reach them.</summary>
internal sealed class Stepped
{
    private readonly NetworkPlan plan;
    private readonly Element[] elements;

    public Stepped(Scenario scenario, int? lanes = null)
    {
        plan = NetworkPlanner.Plan(scenario);
        elements = [.. plan.Elements.Select(element => element switch
        {
            MeshPlan mesh => mesh.Build(lanes),
            ChannelPlan channel => channel.Build(lanes),
            _ => element.Build(),
        })];
        foreach (var link in plan.Links)
        {
            var (feeder, owner) = (elements[link.Feeder].Ports[link.FeederPort], elements[link.Owner].Ports[link.OwnerPort]);
            (owner.Offer, feeder.Reply) = (feeder.Offer, owner.Reply);
        }
    }

    public double Time { get; private set; }

    public double[][] State => Array.ConvertAll(elements, element =>
    {
        var state = new double[element.StateLength];
        element.Save(state);
        return state;
    });

    public long[] Bits => [.. State.SelectMany(state => state).Select(BitConverter.DoubleToInt64Bits)];

    public CellState[] Cells => [.. elements.Zip(plan.Elements).SelectMany(pair =>
    {
        var cells = new CellState[pair.Second.Cells];
        pair.First.ReadCells(cells);
        return cells;
    })];

    /// <summary>Runs a scenario on an engine, and requires that it completes with its water and no negative depth.</summary>
    public static RunSummary Soundly(Scenario scenario, EngineKind engine = EngineKind.Direct, int? threads = null)
    {
        var summary = Runner.Run(NetworkPlanner.Plan(scenario), new() { Engine = engine, Threads = threads }, []);
        Assert.True(summary.Outcome == RunOutcome.Completed, summary.Failure?.Message);
        Assert.InRange(summary.Volume.Error, -1e-11, 1e-11);
        Assert.True(summary.MinDepth >= 0, $"A depth was {summary.MinDepth}.");
        return summary;
    }

    public Stepped Take(int steps)
    {
        for (var number = 0; number < steps; number++)
        {
            var length = plan.Scheme.LongestStep;
            foreach (var element in elements)
            {
                length = Math.Min(length, element.Publish(Time));
            }

            foreach (var element in elements)
            {
                length = Math.Min(length, element.Prepare(Time));
            }

            foreach (var element in elements)
            {
                element.Advance(new(number, Time, length));
            }

            Time += length;
        }

        return this;
    }

    public Stepped RestoredFrom(Stepped other)
    {
        foreach (var (element, state) in elements.Zip(other.State))
        {
            element.Restore(state);
        }

        Time = other.Time;
        return this;
    }
}
