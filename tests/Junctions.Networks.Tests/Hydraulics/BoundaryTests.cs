using static Junctions.Networks.Tests.Hydraulics.Flume;

namespace Junctions.Networks.Tests.Hydraulics;

public class BoundaryTests
{
    private static readonly InitialState[] HalfMetre = [new() { Depth = 0.5 }];

    public static TheoryData<Series, double> Inflows => new()
    {
        { 0.2, 20 },
        { new TableSeries([new(10, 0), new(20.5, 0.4), new(20.5, 0.1), new(31, 0)]), 10.5 * 0.25 },
        { new GaussianSeries(0.5, 50, 3, 0.01), 1 + 1.5 * Math.Sqrt(Math.Tau) },
        { new SineSeries(0.2, 0.1, 80, Math.PI / 2), 20 + 8 / Math.Tau },
    };

    [Theory]
    [MemberData(nameof(Inflows))]
    public void A_dry_channel_takes_exactly_the_volume_of_a_series(Series series, double volume)
    {
        var flume = new Flume(100, 50, 100) { Manning = 0.02 };
        var plain = flume.Scenario;
        Scenario[] ways =
        [
            (flume with { Head = new DischargeBoundary(series) }).Scenario,
            (flume with { Alter = channel => channel with { Lateral = series } }).Scenario,
            plain with { Nodes = [plain.Nodes[0] with { Inflow = series }, plain.Nodes[1]] },
            plain with { Nodes = [plain.Nodes[0] with { Inflow = series, Boundary = new LevelBoundary(9, Flap: true) }, plain.Nodes[1]] },
        ];

        Assert.All(ways, scenario =>
        {
            var outcome = Outcome.Of(scenario);
            Assert.Equal(volume, outcome.Summary.Volume.Final, 1e-10);

            // A step too long for the first water would heap it in one cell.
            Assert.InRange(outcome.Cells.Max(cell => cell.State.PeakDepth), 0, 0.6);
        });
    }

    [Fact]
    public void A_withdrawal_is_exact_until_the_water_runs_out()
    {
        var flume = new Flume(10, 20, 20) { Initial = HalfMetre, Tail = new DischargeBoundary(-0.05) };

        Assert.Equal(1, flume.Run().Summary.Volume.Outflow, 1e-12);
        Assert.InRange((flume with { End = 1000 }).Run().Summary.Volume.Outflow, 4.99, 5);
        var drained = flume with { End = 200, Tail = null, Alter = channel => channel with { Lateral = -0.05 } };
        Assert.Equal(5, drained.Run().Summary.Volume.Outflow, 1e-12);
    }

    [Fact]
    public void A_wave_enters_with_its_height_and_its_echo_leaves()
    {
        var outcome = new Flume(20, 200, 40) { Initial = HalfMetre, Head = new WaveBoundary(0.5, new GaussianSeries(0.05, 5, 1)) }.Run();

        Assert.Equal(Math.Pow(Math.Sqrt(G * 0.5) + 0.025, 2) / G, outcome.Cells[20].State.PeakDepth, 2e-4);
        Assert.All(outcome.Cells, cell => Assert.Equal(0.5, cell.Depth, 1e-5));
    }

    [Fact]
    public void An_open_end_lets_a_wave_out()
    {
        var outcome = new Flume(20, 200, 18)
        {
            Initial = HalfMetre,
            Head = new WaveBoundary(0.5, new GaussianSeries(0.05, 4, 0.7)),
            Tail = new OpenBoundary(),
        }.Run();

        Assert.All(outcome.Cells, cell => Assert.Equal(0.5, cell.Depth, 2e-5));
    }

    [Fact]
    public void Supercritical_inflow_keeps_its_depth_whichever_way_it_is_given()
    {
        Assert.All(new Boundary[] { new StateBoundary(0.2, 5), new DischargeBoundary(1, 0.2) }, inflow =>
        {
            var cells = new Flume(20, 40, 30) { Head = inflow, Tail = new FreeBoundary() }.Run().Cells;
            Assert.All(cells, cell => Assert.Equal(0.2, cell.Depth, 1e-9));
        });
    }

    [Fact]
    public void A_free_end_and_a_level_below_the_bed_both_pass_the_discharge_of_a_dam_break()
    {
        Assert.All(new Boundary[] { new FreeBoundary(), new LevelBoundary(-3) }, fall =>
        {
            var outcome = new Flume(100, 400, 20) { Initial = HalfMetre, Tail = fall }.Run();
            Assert.Equal(8.0 / 27 * 0.5 * Math.Sqrt(G * 0.5), outcome.Last("tail").Discharge, 5e-4);
        });
    }

    [Theory]
    [InlineData(false, 0.9)]
    [InlineData(true, 0.5)]
    public void A_high_level_fills_the_channel_unless_a_flap_stops_it(bool flap, double depth)
    {
        var rising = new TableSeries([new(0, 0.5), new(1000, 0.9)]);

        var cells = new Flume(10, 10, 3000) { Manning = 0.05, Initial = HalfMetre, Tail = new LevelBoundary(rising, flap) }.Run().Cells;

        Assert.All(cells, cell => Assert.Equal(depth, cell.Depth, 1e-3));
    }

    [Fact]
    public void A_rating_curve_sets_the_level_for_the_discharge()
    {
        var cells = new Flume(20, 20, 1000)
        {
            Head = new DischargeBoundary(0.3),
            Tail = new RatingBoundary([new(0.2, 0), new(1.2, 0.5)]),
        }.Run().Cells;

        Assert.All(cells, cell => Assert.Equal(0.8, cell.Depth, 1e-6));
    }
}
