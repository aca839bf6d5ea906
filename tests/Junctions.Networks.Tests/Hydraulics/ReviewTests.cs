using static Junctions.Networks.Tests.Hydraulics.Flume;

namespace Junctions.Networks.Tests.Hydraulics;

/// <summary>What a run says when its answer is not the one that the scenario seems to ask for.</summary>
public class ReviewTests
{
    private static readonly Flume Fed = new(100, 10, 300)
    {
        Manning = 0.02,
        Head = new DischargeBoundary(0.5),
        Tail = new LevelBoundary(1),
        Initial = [new() { Level = 1 }],
    };

    [Theory]
    [InlineData(false, "channel 'flume' at 95 m")]
    [InlineData(true, "junction 'tail'")]
    public void Water_lost_over_any_rim_is_reported(bool atJunction, string place)
    {
        var flume = (Fed with { Tail = null }).Scenario;
        flume = flume with { Nodes = [flume.Nodes[0], flume.Nodes[1] with { Rim = 1.1 }] };
        var branched = flume with { Nodes = [.. flume.Nodes, new("end", new(100, 20))], Channels = [.. flume.Channels, new("stub", "tail", "end") { Width = 1 }] };

        var summary = Outcome.Of(atJunction ? branched : flume).Summary;

        Assert.Equal(FormattableString.Invariant($"{summary.Volume.Outflow:G4} m³ flooded over the rim of {place} and was lost."), Assert.Single(summary.Warnings));
    }

    [Theory]
    [InlineData(false, 1.2, 0.2, 1)]
    [InlineData(true, 1.2, 0.2, 1)]
    [InlineData(false, 2, 2, 0)]
    [InlineData(true, 2, 2, 0)]
    public void Water_above_the_last_row_of_a_rating_is_reported(bool inPond, double level, double outflow, int warnings)
    {
        var flume = (Fed with { Tail = new RatingBoundary([new(1, 0), new(level, outflow)]) }).Scenario;

        var summary = Outcome.Of(flume with { Nodes = [flume.Nodes[0], flume.Nodes[1] with { Storage = inPond ? [new(0, 5)] : null }] }).Summary;

        Assert.Equal(warnings, summary.Warnings.Count(warning => warning.Contains("above the rating of node 'tail'", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(10, 1)]
    [InlineData(200, 0)]
    public void A_crest_or_a_narrowing_that_falls_between_cells_is_reported(int cells, int warnings)
    {
        var crest = Fed with { Cells = cells, Alter = channel => channel with { Bed = [new(48, 0), new(50, 0.8), new(52, 0)] } };
        var throat = crest with { Alter = Shaped(new RectangleSection(1) { At = 53 }, new RectangleSection(0.4) { At = 55 }, new RectangleSection(1) { At = 57 }) };

        Assert.Equal(warnings, crest.Run().Summary.Warnings.Count(warning => warning.Contains("crest of channel 'flume' at 50 m", StringComparison.Ordinal)));
        Assert.Equal(warnings, throat.Run().Summary.Warnings.Count(warning => warning.Contains("narrowing of channel 'flume' at 55 m", StringComparison.Ordinal)));
    }
}
