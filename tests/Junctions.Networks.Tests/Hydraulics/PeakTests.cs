using Junctions.Tests;

namespace Junctions.Networks.Tests.Hydraulics;

public class PeakTests
{
    /// <summary>The tailwater only rises, so no part of the channel can carry more than comes in.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_jump_that_climbs_a_channel_adds_nothing_to_its_peak_discharge(int order)
    {
        var trial = new Trial(new()
        {
            Time = new() { End = 600 },
            Numerics = new() { CellSize = 2, Order = order },
            Physics = new() { Manning = 0.012 },
            Initial = new() { Depth = 0.26, Discharge = 1 },
            Nodes =
            [
                new("top", default) { Bed = 2, Boundary = new DischargeBoundary(1) },
                new("foot", new(100, 0)) { Boundary = new LevelBoundary(new TableSeries([new(0, 0.26), new(600, 1.5)])) },
            ],
            Channels = [new("chute", "top", "foot") { Width = 1 }],
        });

        Trial.Near(1, trial.Peak("channel", "chute").Discharge!.Value, 0.03);
    }
}
