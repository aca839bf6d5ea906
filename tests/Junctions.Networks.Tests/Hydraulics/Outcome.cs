using Junctions.Engine;
using Junctions.Numerics;

namespace Junctions.Networks.Tests.Hydraulics;

/// <summary>A channel cell at the end of a run.</summary>
internal sealed record FinalCell(string Channel, double Distance, double Bed, CellState State)
{
    public double Depth => State.Depth;

    public double Level => Bed + State.Depth;

    public double Velocity => State.VelocityX;

    public double Discharge => State.Discharge;
}

/// <summary>All that a run gave, held in memory.</summary>
internal sealed class Outcome : IRunObserver
{
    private readonly NetworkPlan plan;

    private Outcome(Scenario scenario, EngineKind engine)
    {
        plan = NetworkPlanner.Plan(scenario);
        Readings = scenario.Gauges.ToDictionary(gauge => gauge.Name, _ => new List<(double, Reading)>());
        Summary = Runner.Run(plan, new() { Engine = engine, Threads = 2 }, [this]);
    }

    public RunSummary Summary { get; }

    public Dictionary<string, List<(double Time, Reading Value)>> Readings { get; }

    public List<FinalCell> Cells { get; } = [];

    public List<CellState> Junctions { get; } = [];

    /// <summary>Runs a scenario that must complete, conserve its volume and keep its depths from going negative.</summary>
    public static Outcome Of(Scenario scenario, EngineKind engine = EngineKind.Direct)
    {
        var outcome = Attempt(scenario, engine);
        Assert.True(outcome.Summary.Outcome == RunOutcome.Completed, outcome.Summary.Failure?.Message);
        Assert.InRange(outcome.Summary.Volume.Error, -1e-11, 1e-11);
        Assert.True(outcome.Summary.MinDepth >= 0);
        return outcome;
    }

    public static Outcome Attempt(Scenario scenario, EngineKind engine = EngineKind.Direct) => new(scenario, engine);

    public Reading Last(string gauge) => Readings[gauge][^1].Value;

    public void Gauges(double time, ReadOnlySpan<Reading> readings)
    {
        for (var gauge = 0; gauge < readings.Length; gauge++)
        {
            Readings[plan.Scenario.Gauges[gauge].Name].Add((time, readings[gauge]));
        }
    }

    public bool BeginFrame(Frame frame) => frame.Final;

    public void FrameCells(int element, ReadOnlySpan<CellState> cells)
    {
        if (plan.Elements[element].Shape() is LineShape line)
        {
            var name = plan.Elements[element].Name;
            Cells.AddRange(cells.ToArray().Select((state, cell) => new FinalCell(name, line.Distance(cell), line.Beds[cell], state)));
        }
        else
        {
            Junctions.AddRange(cells);
        }
    }
}
