using Xunit.Abstractions;

namespace Junctions.Networks.Tests.Hydraulics;

public class LocalSteppingTests(ITestOutputHelper output)
{
    [Fact]
    public void Random_networks_conserve_their_water_with_the_same_bits_on_both_engines() => Seeds.Check(30, seed =>
    {
        var scenario = Local(Refined(new RandomNetwork(seed).Moving(), seed));

        var (direct, actors) = (Outcome.Of(scenario), Outcome.Of(scenario, EngineKind.Actors));

        Assert.Equal(direct.Summary.StateSha256, actors.Summary.StateSha256);
        Assert.InRange(direct.Cells.Where(cell => cell.Depth > 1e-3).Select(cell => Math.Abs(cell.Velocity)).DefaultIfEmpty().Max(), 0, 15);
    });

    [Fact]
    public void Still_water_stays_still() => Seeds.Check(20, seed =>
    {
        var scenario = Local(Refined(new RandomNetwork(seed).Still(12.3), seed));

        var cells = Outcome.Of(scenario with { Time = scenario.Time with { End = 60 } }).Cells;

        Assert.InRange(cells.Max(cell => Math.Abs(cell.Velocity)), 0, 1e-10);
        Assert.InRange(cells.Max(cell => Math.Abs(cell.Level - Math.Max(scenario.Initial!.Level!.Value, cell.Bed))), 0, 1e-10);
    });

    [Theory]
    [InlineData(0, JunctionMethod.Cell)]
    [InlineData(0.2, JunctionMethod.Cell)]
    [InlineData(0, JunctionMethod.Mesh)]
    [InlineData(0.8, JunctionMethod.Psfp)]
    public void A_front_crosses_a_fine_channel_as_it_does_with_global_steps(double depthAhead, JunctionMethod method)
    {
        var scenario = Chain(depthAhead, method);

        var (global, local) = (Outcome.Of(scenario), Outcome.Of(Local(scenario)));

        var difference = global.Cells.Zip(local.Cells, (a, b) => Math.Abs(a.Depth - b.Depth)).Average() / (1 - depthAhead);
        output.WriteLine($"{difference:G3} of the dam's height, in {local.Summary.Steps} steps for {global.Summary.Steps}");
        Assert.InRange(difference, 0, 0.005);
        Assert.True(local.Last("beyond").Depth > depthAhead + 0.02);
        Assert.InRange(local.Summary.Steps, 1, global.Summary.Steps / 8);
        Assert.InRange(local.Cells.Max(cell => cell.State.PeakDepth), 1, 1.001);
    }

    [Fact]
    public void Uniform_flow_passes_between_step_sizes_unchanged()
    {
        var chain = Chain(1, JunctionMethod.Cell);
        var scenario = Local(chain with
        {
            Initial = new() { Depth = 1, Velocity = 0.5 },
            Nodes = [.. chain.Nodes.Select(node => node.Name is "a" or "d" ? node with { Boundary = new OpenBoundary() } : node)],
            Channels = [.. chain.Channels.Select(channel => channel with { Initial = [] })],
        });

        Assert.All(Outcome.Of(scenario).Cells, cell => Assert.Equal(0.5, cell.Discharge, 1e-10));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.2)]
    public void Channels_that_nothing_has_reached_skip_nearly_all_their_steps(double depth)
    {
        var scenario = Local(Chain(depth, JunctionMethod.Cell) with { Time = new() { End = 20 } });
        var far = new Channel("far", "d", "e") { Width = 1, CellSize = 1 };

        var outcome = Outcome.Of(scenario with { Nodes = [.. scenario.Nodes, new("e", new(20_000, 0))], Channels = [.. scenario.Channels, far] });

        var extra = outcome.Summary.CellUpdates - Outcome.Of(scenario).Summary.CellUpdates;
        Assert.InRange(extra, 19_200, 0.04 * 19_200 * outcome.Summary.Steps);
    }

    [Fact]
    public void A_network_of_equal_cells_needs_no_cohorts() =>
        Assert.Empty(NetworkPlanner.Plan(Local(Generating.NetworkGenerator.Grid(25, 10))).Cohorts);

    private static Scenario Local(Scenario scenario) => scenario with { Time = scenario.Time with { Stepping = Stepping.Local } };

    private static Scenario Refined(Scenario scenario, int seed) => scenario with
    {
        Channels = [.. scenario.Channels.Select((channel, index) =>
            (index + seed) % 4 == 0 ? channel with { CellSize = scenario.Numerics.CellSize / (2 + (index + seed) % 7) } : channel)],
    };

    /// <summary>A dam break that runs from coarse cells through sixteen times finer ones, and into coarse ones again.</summary>
    private static Scenario Chain(double depthAhead, JunctionMethod method) => new()
    {
        Time = new() { End = 30 },
        Output = new() { Every = 30 },
        Numerics = new() { CellSize = 1, Method = method, MeshSize = 0.5 },
        Initial = new() { Depth = depthAhead },
        Nodes = [new("a", new(0, 0)), new("b", new(400, 0)), new("c", new(408, 0)), new("d", new(800, 0))],
        Channels =
        [
            new("before", "a", "b") { Width = 1, Initial = [new() { Until = 380, Depth = 1 }] },
            new("fine", "b", "c") { Width = 1, CellSize = 1.0 / 16 },
            new("beyond", "c", "d") { Width = 1 },
        ],
        Gauges = [new("beyond") { Channel = "beyond", Distance = 20 }],
    };
}
