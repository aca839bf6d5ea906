using Junctions.Engine;
using Junctions.Formats.Peaks;
using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Tests;

/// <summary>Runs a scenario to its end, checks that it kept its water, and holds its gauge readings and peaks.</summary>
internal sealed class Trial : IRunObserver
{
    private readonly List<(double Time, Reading[] Readings)> rows = [];

    public Trial(Scenario scenario, EngineKind engine = EngineKind.Direct)
    {
        Plan = NetworkPlanner.Plan(scenario);
        Summary = Runner.Run(Plan, new() { Engine = engine }, [this, new PeakSurvey(Plan, peaks => Peaks = peaks)]);
        Assert.Null(Summary.Failure);
        Assert.InRange(Summary.Volume.Error, -1e-11, 1e-11);
        Assert.True(Summary.MinDepth >= 0);
    }

    public NetworkPlan Plan { get; }

    public RunSummary Summary { get; }

    public IReadOnlyList<Peak> Peaks { get; private set; } = [];

    public IReadOnlyList<double> Times => [.. rows.Select(row => row.Time)];

    public IReadOnlyList<Reading> this[string gauge]
    {
        get
        {
            var index = Plan.Scenario.Gauges.Index().Single(pair => pair.Item.Name == gauge).Index;
            return [.. rows.Select(row => row.Readings[index])];
        }
    }

    public static void Near(double expected, double actual, double share) =>
        Assert.InRange(actual, expected - share * Math.Abs(expected), expected + share * Math.Abs(expected));

    public Peak Peak(string kind, string name) => Peaks.Single(peak => peak.Kind == kind && peak.Name == name);

    public void Gauges(double time, ReadOnlySpan<Reading> readings) => rows.Add((time, readings.ToArray()));
}
