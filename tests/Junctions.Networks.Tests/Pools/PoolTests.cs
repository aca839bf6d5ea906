using Junctions.Tests;
using static System.Math;

namespace Junctions.Networks.Tests.Pools;

public class PoolTests
{
    private const double G = 9.81;

    private static readonly Node Outfall = new("out", new(50, 0)) { Bed = -1, Boundary = new FreeBoundary() };

    [Theory]
    [InlineData(10)]
    [InlineData(1000)]
    public void A_pond_drains_through_an_orifice_as_Torricelli_says(double every)
    {
        var trial = Run(6000, every, [Pond("pond", 4), Outfall], new Orifice("hole", "pond", "out", 0) { Diameter = 0.2, Bottom = true });

        var rate = 0.61 * PI * 0.01 * Sqrt(2 * G) / (2 * 200);
        Assert.All(trial.Times.Zip(trial["pond"]), row => Assert.Equal(Pow(2 - rate * row.First, 2), row.Second.Depth, 0.006));
    }

    [Fact]
    public void A_pond_with_sloping_sides_fills_to_the_level_that_holds_its_inflow()
    {
        var pond = new Node("pond", default) { Storage = [new(100, 0), new(104, 400)], Inflow = 0.5 };

        var end = Run(900, 100, [pond])["pond"][^1];

        Assert.Equal(103, end.Level, 1e-6);
        Assert.Equal(3, end.Depth, 1e-6);
    }

    [Fact]
    public void Two_ponds_settle_at_one_level_without_chatter()
    {
        var trial = Run(600, 5, [Pond("high", 3), Pond("low", 1)], new Gate("gate", "high", "low", 0, 10, 2));

        Assert.All(trial["gate"], reading => Assert.True(reading.Discharge > -1e-9));
        Assert.Equal(2, trial["high"][^1].Level, 1e-9);
        Assert.Equal(2, trial["low"][^1].Level, 1e-9);
    }

    [Fact]
    public void A_pump_and_a_withdrawal_take_only_the_water_that_is_there()
    {
        var trial = Run(600, 60, [Pond("pond", 1) with { Inflow = -3 }, Outfall], new Pump("pump", "pond", "out") { Rate = 50 });

        Assert.Equal(200, trial.Summary.Volume.Outflow, 1e-8);
        Assert.Equal(0, trial["pump"][^1].Discharge, 1e-9);
    }

    [Fact]
    public void A_pump_cycles_between_its_start_and_stop_levels()
    {
        var pump = new Pump("pump", "well", "out") { Rate = 3, StartLevel = 2, StopLevel = 1, Running = false };

        var trial = Run(3000, 10, [Pond("well", 1) with { Inflow = 1 }, Outfall], pump);

        // It fills for 200 s and empties for 100 s.
        Assert.All(trial["well"], reading => Assert.InRange(reading.Level, 0.998, 2.002));
        Assert.Equal(10, trial["pump"].Zip(trial["pump"].Skip(1)).Count(pair => pair.First.Discharge == 0 && pair.Second.Discharge > 0));
    }

    [Fact]
    public void Water_above_the_rim_is_lost_and_reported()
    {
        var trial = Run(1000, 70, [Pond("pond", 1) with { Inflow = 1, Rim = 2 }]);

        Assert.Equal(2, trial.Peak("node", "pond").Level);
        Assert.Equal(800, trial.Peak("node", "pond").Flooded!.Value, 1e-6);
        Assert.Contains(trial.Summary.Warnings, warning => warning.Contains("800 m³ flooded over the rim of node 'pond'"));
    }

    [Fact]
    public void A_flap_lets_a_pond_drain_to_the_ebb_and_keeps_the_flood_out()
    {
        var tide = new LevelBoundary(new TableSeries([new(0, 2), new(100, 0.5), new(200, 3)]), Flap: true);

        var trial = Run(200, 10, [Pond("pond", 2) with { Boundary = tide }]);

        Assert.Equal(0.5, trial["pond"][^1].Level, 1e-7);
        Assert.Equal(0, trial.Summary.Volume.Inflow);
    }

    [Fact]
    public void A_pond_settles_on_its_rating_curve()
    {
        var pond = Pond("pond", 0) with { Inflow = 3, Boundary = new RatingBoundary([new(1, 0), new(3, 8)]) };

        Assert.Equal(1.75, Run(2000, 20, [pond])["pond"][^1].Level, 1e-6);
    }

    [Fact]
    public void A_weir_in_a_dry_canal_backs_water_up_to_its_head_and_leaves_uniform_flow_below()
    {
        var trial = new Trial(Canal(new Weir("s", "up", "down", Crest: 2, Width: 2)));

        Trial.Near(2 + Pow(1 / 3.4, 2 / 3.0), trial["up"][^1].Level, 1e-4);
        var depth = trial["below"][^1].Depth;
        Trial.Near(1, 2 * depth * Pow(2 * depth / (2 + 2 * depth), 2 / 3.0) * Sqrt(0.002) / 0.02, 2e-3);
        Trial.Near(depth, trial["down"][^1].Depth, 2e-3);
    }

    [Fact]
    public void A_pool_between_two_channels_neither_disturbs_their_flow_nor_shortens_the_step()
    {
        var canal = Canal(null);
        var whole = canal with { Nodes = [canal.Nodes[0], canal.Nodes[^1]], Channels = [new("below", "in", "out") { Width = 2 }], Gauges = [] };
        var (pooled, plain) = (new Trial(canal), new Trial(whole with { Gauges = [new("middle") { Channel = "below", Distance = 200 }] }));

        Assert.All(plain["middle"].Zip(pooled["down"]).Skip(3), pair => Assert.Equal(pair.First.Depth, pair.Second.Depth, 0.003));
        Assert.InRange(pooled.Summary.Steps, 0, 1.1 * plain.Summary.Steps);
    }

    [Fact]
    public void A_pool_that_is_an_outfall_holds_the_normal_depth_of_its_channel()
    {
        var canal = Canal(null);

        var trial = new Trial(canal with { Nodes = [.. canal.Nodes.SkipLast(1), canal.Nodes[^1] with { Storage = [new(0.2, 5)] }] });

        Trial.Near(trial["down"][^1].Depth, trial.Peak("node", "out").Depth!.Value, 2e-3);
    }

    private static Node Pond(string name, double level) =>
        new(name, new(level, 0)) { Storage = [new(0, 200)], Initial = new() { Level = level } };

    private static Trial Run(double end, double every, Node[] nodes, params Structure[] structures) => new(new()
    {
        Time = new() { End = end },
        Output = new() { Every = every },
        Nodes = nodes,
        Structures = structures,
        Gauges = [.. nodes.Select(node => new Gauge(node.Name) { Node = node.Name }), .. structures.Select(one => new Gauge(one.Name) { Structure = one.Name })],
    });

    /// <summary>A dry canal fed with 1 m³/s, with a structure or else a manhole half way along.</summary>
    private static Scenario Canal(Structure? structure)
    {
        Node[] middle = structure is null
            ? [new("down", new(200, 0)) { Bed = 0.6, Storage = [new(0.6, 0.1)] }]
            : [new("up", new(200, 0)) { Bed = 0.6 }, new("down", new(200, 0)) { Bed = 0.6 }];
        return new()
        {
            Time = new() { End = 3000 },
            Numerics = new() { CellSize = 10 },
            Physics = new() { Manning = 0.02 },
            Output = new() { Every = 100 },
            Nodes =
            [
                new("in", default) { Bed = 1, Boundary = new DischargeBoundary(1) }, .. middle,
                new("out", new(400, 0)) { Bed = 0.2, Boundary = new NormalBoundary() },
            ],
            Channels = [new("above", "in", middle[0].Name) { Width = 2 }, new("below", "down", "out") { Width = 2 }],
            Structures = structure is null ? [] : [structure],
            Gauges = [.. middle.Select(node => new Gauge(node.Name) { Node = node.Name }), new("below") { Channel = "below", Distance = 100 }],
        };
    }
}
