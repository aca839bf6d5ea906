using Junctions.Numerics;
using Junctions.Tests;

namespace Junctions.Networks.Tests.Meshing;

public class MeshInvariantTests
{
    public static IEnumerable<object[]> Many => TangledNetwork.Each(TangledNetwork.Seeds);

    public static IEnumerable<object[]> Some => TangledNetwork.Each(TangledNetwork.Seeds / 2);

    [Theory]
    [MemberData(nameof(Many))]
    public void Both_engines_keep_the_water_and_give_the_same_bits(string method, int seed)
    {
        var scenario = TangledNetwork.Of(seed, method);
        var direct = Stepped.Soundly(scenario);
        Assert.True(direct.Volume.Inflow > 0);
        Assert.Equal(direct.StateSha256, Stepped.Soundly(scenario, EngineKind.Actors, threads: 1 + seed % 3).StateSha256);
    }

    [Theory]
    [MemberData(nameof(Many))]
    public void Still_water_stays_still_beside_dry_ground(string method, int seed)
    {
        var network = new Stepped(TangledNetwork.Of(seed, method, still: true));
        Assert.All(network.Cells.Zip(network.Take(60).Cells), cell =>
        {
            Assert.Equal(cell.First.Depth, cell.Second.Depth, 1e-12);
            Assert.Equal(0, cell.Second.Depth * new Point(cell.Second.VelocityX, cell.Second.VelocityY).Length, 1e-12);
        });
    }

    [Theory]
    [MemberData(nameof(Some))]
    public void A_ripple_does_not_grow(string method, int seed)
    {
        const double Ripple = 1e-8;
        var still = TangledNetwork.Of(seed, method, still: true) with { Physics = new(), Initial = new() { Level = 0.5 } };
        var raised = still.Channels[0] with { Initial = [new() { Level = 0.5 + Ripple }] };
        var network = new Stepped(still with { Channels = [raised, .. still.Channels.Skip(1)] });
        Assert.InRange(network.Cells.Zip(network.Take(300).Cells).Max(cell => Math.Abs(cell.First.Depth - cell.Second.Depth)), 0, 10 * Ripple);
    }

    [Theory]
    [MemberData(nameof(Some))]
    public void Every_vector_width_gives_the_same_bits(string method, int seed)
    {
        long[] With(int lanes) => new Stepped(TangledNetwork.Of(seed, method), lanes).Take(40).Bits;
        var scalar = With(1);
        Assert.Equal(scalar, With(4));
        Assert.Equal(scalar, With(8));
    }

    [Theory]
    [MemberData(nameof(Some))]
    public void A_restored_twin_goes_on_with_the_same_bits(string method, int seed)
    {
        var original = new Stepped(TangledNetwork.Of(seed, method)).Take(30);
        var twin = new Stepped(TangledNetwork.Of(seed, method));
        Assert.NotEqual(original.Bits, twin.Bits);
        Assert.Equal(twin.RestoredFrom(original).Take(30).Bits, original.Take(30).Bits);
    }

    [Theory]
    [MemberData(nameof(Some))]
    public void A_step_allocates_nothing(string method, int seed)
    {
        var network = new Stepped(TangledNetwork.Of(seed, method));

        // The runtime's own work falls into one stretch or another, but a step's would be in all.
        Assert.Equal(0, Enumerable.Range(0, 5).Min(_ =>
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            network.Take(12);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }));
    }

    [Theory]
    [MemberData(nameof(Many))]
    public void Turning_and_moving_the_map_changes_no_gauge(string method, int seed)
    {
        var scenario = TangledNetwork.Of(seed, method) with { Time = new() { End = 1 } };
        var axis = new Point(Math.Cos(seed + 1), Math.Sin(seed + 1));
        var turned = scenario with { Nodes = [.. scenario.Nodes.Select(node => node with { At = new Point(300, -700) + node.At.OutOf(axis) })] };
        Assert.All(LastGauges.Of(scenario).Zip(LastGauges.Of(turned)), pair =>
        {
            Assert.Equal(pair.First.Depth, pair.Second.Depth, 1e-6);
            Assert.Equal(pair.First.Discharge, pair.Second.Discharge, 1e-6);
        });
    }

    [Fact]
    public void A_mesh_in_parts_gives_the_same_bits_on_any_number_of_threads()
    {
        var coarse = TangledNetwork.Of(11, "full-2d");
        var scenario = coarse with { Time = new() { End = 0.5 }, Numerics = coarse.Numerics with { MeshSize = 0.07, Order = 2 } };
        Assert.True(NetworkPlanner.Plan(scenario).Elements.Count >= 4);
        var direct = Stepped.Soundly(scenario).StateSha256;
        Assert.All([1, 2, 3], threads => Assert.Equal(direct, Stepped.Soundly(scenario, EngineKind.Actors, threads).StateSha256));
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.03)]
    public void Small_triangles_at_a_junction_do_not_shorten_the_channels_step(double meshSize)
    {
        var bend = ScenarioFile.Parse($$$"""
            time: {end: 1}
            numerics: {cell_size: 2, mesh_size: {{{meshSize}}}, method: mesh}
            initial: {depth: 0.1}
            output: {every: 1}
            nodes: {a: {at: [-40, 0]}, b: {at: [0, 0]}, c: {at: [0, 40]}}
            channels: {in: {from: a, to: b, width: 1}, out: {from: b, to: c, width: 1}}
            """);
        Assert.Equal(1, Stepped.Soundly(bend).Steps);
    }

    [Theory]
    [InlineData("mesh", 0.001, 0)]
    [InlineData("mesh", 0.02, 0)]
    [InlineData("mesh", 0.001, 1.5)]
    [InlineData("full-2d", 0.001, 0)]
    [InlineData("full-2d", 0.02, 0)]
    public void Uniform_flow_passes_through_triangles_at_Mannings_depth(string method, double slope, double sideSlope)
    {
        const double Depth = 0.8;
        var area = (3 + sideSlope * Depth) * Depth;
        var discharge = area * Math.Pow(area / (3 + 2 * Depth * Math.Sqrt(1 + sideSlope * sideSlope)), 2.0 / 3) * Math.Sqrt(slope) / 0.02;
        Section section = sideSlope > 0 ? new TrapezoidSection(3, sideSlope, sideSlope) : new RectangleSection(3);
        var canal = new Scenario
        {
            Time = new() { End = 200 },
            Numerics = new() { Method = method == "mesh" ? JunctionMethod.Mesh : JunctionMethod.Full2D, CellSize = 25, MeshSize = 1.5 },
            Physics = new() { Manning = 0.02 },
            Initial = new() { Depth = Depth, Discharge = discharge },
            Nodes =
            [
                new("head", new(0, 0)) { Bed = 200 * slope, Boundary = new DischargeBoundary(discharge, Depth) },
                new("joint", new(100, 0)) { Bed = 100 * slope },
                new("tail", new(200, 0)) { Boundary = new NormalBoundary() },
            ],
            Channels = [new("upper", "head", "joint") { Sections = [section] }, new("lower", "joint", "tail") { Sections = [section] }],
            Gauges = [new("above") { Channel = "upper", Distance = 70 }, new("at") { Node = "joint" }, new("below") { Channel = "lower", Distance = 30 }],
        };
        Assert.All(LastGauges.Of(canal), gauge =>
        {
            Assert.Equal(1, gauge.Depth / Depth, 0.015);
            Assert.Equal(1, gauge.Discharge / discharge, 0.015);
        });
    }

    [SkippableFact]
    public void The_Colville_delta_runs_with_every_junction_meshed()
    {
        var delta = ScenarioFile.Load(Repository.Shared("cases/colville-delta.yaml"), ["numerics.method=mesh", "time.end=20"]);
        Assert.Equal(Stepped.Soundly(delta).StateSha256, Stepped.Soundly(delta, EngineKind.Actors, threads: 2).StateSha256);
    }
}
