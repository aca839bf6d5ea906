using Junctions.Engine;
using Junctions.Numerics;

namespace Junctions.Networks.Tests.Meshing;

/// <summary>What a scenario's gauges read at its end.</summary>
internal sealed class LastGauges : IRunObserver
{
    private Reading[] last = [];

    public static Reading[] Of(Scenario scenario)
    {
        var observer = new LastGauges();
        var summary = Runner.Run(NetworkPlanner.Plan(scenario), new() { Engine = EngineKind.Direct }, [observer]);
        Assert.True(summary.Outcome == RunOutcome.Completed, summary.Failure?.Message);
        return observer.last;
    }

    public void Gauges(double time, ReadOnlySpan<Reading> readings) => last = readings.ToArray();
}
