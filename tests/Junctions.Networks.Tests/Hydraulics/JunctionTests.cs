using static Junctions.Networks.Tests.Hydraulics.Flume;

namespace Junctions.Networks.Tests.Hydraulics;

public class JunctionTests
{
    [Theory]
    [InlineData(0, 0.8, 1)]
    [InlineData(0, 6, 1)]
    [InlineData(0.002, 0, 0.5)]
    [InlineData(0.002, 0, 50)]
    [InlineData(0.05, 0, 5)]
    public void A_straight_junction_passes_uniform_flow_unchanged(double slope, double velocity, double cellSize)
    {
        velocity = slope > 0 ? Math.Pow(1.0 / 3, 2.0 / 3) * Math.Sqrt(slope) / 0.02 : velocity;
        var scenario = Star(1000, 2, (210, 2), (30, 2));

        var outcome = Outcome.Of(scenario with
        {
            Time = new() { End = 300 },
            Numerics = new() { CellSize = cellSize },
            Physics = new() { Manning = slope > 0 ? 0.02 : 0 },
            Initial = new() { Depth = 0.5, Velocity = velocity },
            Nodes =
            [
                scenario.Nodes[0],
                scenario.Nodes[1] with { Bed = 1000 * slope, Boundary = new StateBoundary(0.5, velocity) },
                scenario.Nodes[2] with { Bed = -1000 * slope, Boundary = slope > 0 ? new NormalBoundary() : new OpenBoundary() },
            ],
        });

        Assert.All(outcome.Cells, cell => Assert.Equal(0.5, cell.Depth, 1e-10));
        Assert.All(outcome.Cells, cell => Assert.Equal(velocity, cell.Velocity, 1e-10));
        Assert.Equal(velocity, outcome.Last("hub").Velocity, 1e-10);
    }

    [Theory]
    [InlineData(JunctionMethod.Cell, 0.1, 0.05)]
    [InlineData(JunctionMethod.Cell, 2, 0.05)]
    [InlineData(JunctionMethod.Psfp, 0.5, 0.01)]
    public void A_long_low_wave_divides_as_linear_theory_says(JunctionMethod method, double cellSize, double tolerance)
    {
        var scenario = Star(400, 5, (180, 1), (60, 0.7), (0, 0.4), (-100, 1.4));
        var wave = new WaveBoundary(1, new GaussianSeries(0.003, 50, 12));

        var outcome = Outcome.Of(scenario with
        {
            Time = new() { End = 240 },
            Numerics = new() { CellSize = Math.Max(cellSize, 0.25), Method = method },
            Initial = new() { Depth = 1 },
            Nodes = [scenario.Nodes[0], scenario.Nodes[1] with { Boundary = wave }, .. scenario.Nodes.Skip(2)],
        });

        var expected = 2 / 3.5 * 0.003 / Math.Sqrt(G);
        Assert.All(outcome.Cells.Where(cell => cell.Channel != "arm0" && cell.Distance is > 50 and < 55), cell =>
            Assert.InRange((cell.State.PeakDepth - 1) / expected, 1 - tolerance, 1 + tolerance));
    }

    [Fact]
    public void A_tiny_junction_does_not_set_the_step()
    {
        var scenario = Star(1600, 60, (180, 0.3), (40, 0.3), (-70, 0.3));

        var outcome = Outcome.Of(scenario with
        {
            Time = new() { End = 30_000 },
            Numerics = new() { CellSize = 80 },
            Physics = new() { Manning = 0.015 },
            Nodes =
            [
                scenario.Nodes[0] with { Inflow = 0.1 },
                scenario.Nodes[1] with { Bed = 8, Boundary = new DischargeBoundary(0.2) },
                .. scenario.Nodes.Skip(2).Select(node => node with { Bed = -8, Boundary = new FreeBoundary() }),
            ],
        });

        Assert.InRange(30_000.0 / outcome.Summary.Steps, 10, 60);
        Assert.All(outcome.Readings["hub"].TakeLast(20), row => Assert.Equal(0.3, row.Value.Discharge, 1e-4));
    }

    [Theory]
    [InlineData(90, 1)]
    [InlineData(90, 0.05)]
    [InlineData(0, 0.5)]
    [InlineData(140, 1)]
    public void A_ripple_in_a_closed_bend_never_gains_energy(double bearing, double width) => Assert.All([2.0, 1.3, 0.8, 0.4, 0.2], cellSize =>
    {
        var scenario = Star(4.6, 100, (180, 1), (bearing, width));
        InitialState[] ripple = [new() { Until = 2, Depth = 1.0001 }];

        var cells = Outcome.Of(scenario with
        {
            Time = new() { End = 200 },
            Numerics = new() { CellSize = cellSize },
            Initial = new() { Depth = 1 },
            Channels = [scenario.Channels[0] with { Initial = ripple }, scenario.Channels[1]],
        }).Cells;

        // The root of the mean energy, as a height, starts at about half the ripple's.
        var level = cells.Average(cell => cell.Depth);
        Assert.InRange(Math.Sqrt(cells.Average(cell => Math.Pow(cell.Depth - level, 2) + cell.Velocity * cell.Velocity / Flume.G)), 0, 5e-5);
    });

    [Fact]
    public void A_symmetric_fork_divides_a_bore_equally()
    {
        var scenario = Star(10, 1, (197, 0.3), (52, 0.4), (-18, 0.4));

        var cells = Outcome.Of(scenario with
        {
            Time = new() { End = 8 },
            Initial = new() { Depth = 0.1 },
            Nodes = [scenario.Nodes[0], scenario.Nodes[1] with { Boundary = new StateBoundary(0.3, 1.6) }, .. scenario.Nodes.Skip(2)],
        }).Cells.ToLookup(cell => cell.Channel);

        Assert.InRange(cells["arm1"].Max(cell => cell.Depth), 0.15, 0.3);
        Assert.All(cells["arm1"].Zip(cells["arm2"]), pair => Assert.Equal(pair.First.Depth, pair.Second.Depth, 1e-9));
    }

    [Fact]
    public void A_point_junction_keeps_the_energy_level_in_steady_flow()
    {
        var scenario = Star(20, 10, (180, 2), (45, 1), (-90, 0.6));

        var cells = Outcome.Of(scenario with
        {
            Time = new() { End = 600 },
            Numerics = new() { Method = JunctionMethod.Psfp, CellSize = 1 },
            Initial = new() { Depth = 1 },
            Nodes =
            [
                scenario.Nodes[0],
                scenario.Nodes[1] with { Boundary = new StateBoundary(1.1, 0.5) },
                scenario.Nodes[2] with { Boundary = new StateBoundary(1, 0) },
                scenario.Nodes[3] with { Boundary = new StateBoundary(0.9, 0) },
            ],
        }).Cells;

        static double Energy(FinalCell cell) => cell.Level + cell.Velocity * cell.Velocity / (2 * G);
        Assert.All(cells, cell => Assert.Equal(Energy(cells[0]), Energy(cell), 1e-8));
        Assert.True(cells[0].Discharge > 0.5);
    }

    [Theory]
    [InlineData(0.96, "no subcritical solution")]
    [InlineData(2, "supercritical")]
    public void A_point_junction_fails_on_the_papers_complex_roots_and_on_supercritical_flow(double velocity, string reason)
    {
        var scenario = Star(5, 1, (180, 0.4), (45, 0.3), (-45, 0.3)) with { Initial = new() { Depth = 0.1, Velocity = 0.08 } };
        scenario = scenario with
        {
            Channels = [scenario.Channels[0] with { Initial = [new() { Depth = 0.2, Velocity = velocity }] }, .. scenario.Channels.Skip(1)],
        };

        var failure = Outcome.Attempt(scenario with { Numerics = new() { Method = JunctionMethod.Psfp } }).Summary.Failure;

        Assert.All(new[] { "junction 'hub'", reason, "'cell'" }, part => Assert.Contains(part, failure?.Message, StringComparison.Ordinal));
        Assert.Equal(0, failure!.Time);
        Outcome.Of(scenario);
    }

    /// <summary>Arms of these bearings and widths round one junction. The first is drawn towards it.</summary>
    private static Scenario Star(double length, double every, params (double Degrees, double Width)[] arms) => new()
    {
        Time = new() { End = 1 },
        Output = new() { Every = every },
        Nodes =
        [
            new("hub", default),
            .. arms.Select((arm, index) =>
                new Node($"end{index}", new(length * double.CosPi(arm.Degrees / 180), length * double.SinPi(arm.Degrees / 180)))),
        ],
        Channels = [.. arms.Select((arm, index) =>
            (index == 0 ? new Channel("arm0", "end0", "hub") : new($"arm{index}", "hub", $"end{index}")) with { Width = arm.Width })],
        Gauges = [new("hub") { Node = "hub" }],
    };
}
