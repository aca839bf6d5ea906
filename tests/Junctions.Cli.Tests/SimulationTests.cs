using System.Globalization;
using static Junctions.Tests.CommandLine;

namespace Junctions.Tests;

/// <summary>The library's public face, held against the command line and against exact answers.</summary>
public sealed class SimulationTests
{
    private static readonly Scenario Tank = new()
    {
        Time = new() { End = 100 },
        Numerics = new() { CellSize = 1, MeshSize = 1 },
        Initial = new() { Depth = 1 },
        Nodes = [new("a", new(0, 0)), new("bend", new(20, 0)), new("b", new(20, 20))],
        Channels = [new("first", "a", "bend") { Width = 2 }, new("second", "bend", "b") { Width = 2 }],
        Gauges = [new("inlet") { Node = "a" }],
    };

    [Theory]
    [InlineData(EngineKind.Direct, "cell")]
    [InlineData(EngineKind.Actors, "mesh")]
    public void Stepping_gives_what_the_command_line_writes(EngineKind engine, string method)
    {
        using var folder = new ScratchFolder();
        Invoke("run", Example("fork.yaml"), "--out", folder.Root, "--method", method, "--set", "time.end=3").Is(0);
        using var simulation = new Simulation(ScenarioFile.Load(Example("fork.yaml"), [$"numerics.method={method}", "time.end=3"]), engine);

        simulation.RunUntil(1.5);
        var halfway = simulation.ReadGauge("stem");
        for (var steps = simulation.Steps; simulation.Step();)
        {
            Assert.Equal(++steps, simulation.Steps);
        }

        Assert.Equal((3, StateSha256(folder.Root)), (simulation.Time, simulation.HashState()));
        Assert.Equal(Summary(folder.Root).GetProperty("volume").GetProperty("final").GetDouble(), simulation.ReadVolume().Final);
        Assert.Equal(Rows("gauges.csv", "1.5,stem,").Single(), Numbers(halfway));
        Assert.Equal(
            Rows("profile.csv", "north,"),
            simulation.ReadChannel("north").Select(point => (double[])[point.Distance, point.At.X, point.At.Y, point.Bed, .. Numbers(point.Water)]));

        IEnumerable<double[]> Rows(string file, string start) => File.ReadLines(folder[file])
            .Where(line => line.StartsWith(start, StringComparison.Ordinal))
            .Select(line => Array.ConvertAll(line[start.Length..].Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)));

        static double[] Numbers(Water water) => [water.Depth, water.Level, water.Velocity, water.Discharge];
    }

    [Theory]
    [InlineData(EngineKind.Direct, JunctionMethod.Cell)]
    [InlineData(EngineKind.Actors, JunctionMethod.Cell)]
    [InlineData(EngineKind.Actors, JunctionMethod.Full2D)]
    public void A_changed_boundary_holds_from_that_moment(EngineKind engine, JunctionMethod method)
    {
        using var simulation = new Simulation(Tank with { Numerics = Tank.Numerics with { Method = method } }, engine);

        simulation.RunUntil(3.3);
        simulation.SetBoundary("a", new DischargeBoundary(0.5));
        simulation.RunUntil(13.3);
        simulation.SetBoundary("a", new WallBoundary());
        simulation.SetBoundary("b", new DischargeBoundary(-0.25));
        simulation.RunUntil(17.3);

        var volume = simulation.ReadVolume();
        Assert.Equal(5, volume.Inflow, 1e-12);
        Assert.Equal(1, volume.Outflow, 1e-12);
        Assert.Equal(volume.Initial + 4, volume.Final, 1e-11);
    }

    [Fact]
    public void A_ponds_boundary_can_change_too()
    {
        var pond = new Node("pond", new(0, 0)) { Storage = [new(0, 100), new(5, 100)], Initial = new() { Level = 1 } };
        using var simulation = new Simulation(new Scenario { Time = Tank.Time, Nodes = [pond], Gauges = [new("pond") { Node = "pond" }] });

        simulation.RunUntil(50);
        simulation.SetBoundary("pond", new DischargeBoundary(2));
        simulation.Run();

        Assert.Equal(2, simulation.ReadGauge("pond").Level, 1e-9);
    }

    [Fact]
    public void Mistakes_are_refused_with_a_remedy_and_change_nothing()
    {
        using var simulation = new Simulation(Tank);
        simulation.RunUntil(1);
        var state = simulation.HashState();

        Refused<ScenarioException>("only an end", () => simulation.SetBoundary("bend", new FreeBoundary()));
        Refused<ScenarioException>("no node 'c'", () => simulation.SetBoundary("c", new FreeBoundary()));
        Refused<ScenarioException>("nodes.a.boundary.value", () => simulation.SetBoundary("a", new LevelBoundary(double.NaN)));
        Refused<ArgumentException>("Did you mean 'inlet'?", () => simulation.ReadGauge("inlte"));
        Refused<ArgumentException>("no channel 'bend'", () => simulation.ReadChannel("bend"));
        Assert.All([0.5, 101, double.NaN], time => Refused<ArgumentOutOfRangeException>("from 1 s", () => simulation.RunUntil(time)));
        Refused<OperationCanceledException>("", () => simulation.Run(new CancellationToken(canceled: true)));
        Refused<ScenarioException>("time.end", () => new Simulation(Tank with { Time = new() { End = -1 } }).Dispose());

        Assert.Equal((1, state), (simulation.Time, simulation.HashState()));
        simulation.Run();
        Assert.Equal(1, simulation.ReadGauge("inlet").Depth, 1e-13);
        simulation.Dispose();
        Assert.Throws<ObjectDisposedException>(() => simulation.Step());
    }

    [Theory]
    [InlineData(EngineKind.Direct)]
    [InlineData(EngineKind.Actors)]
    public void A_failed_simulation_can_be_read_but_goes_no_further(EngineKind engine)
    {
        using var simulation = new Simulation(Tank with { Numerics = Tank.Numerics with { Method = JunctionMethod.Psfp } }, engine);
        simulation.SetBoundary("a", new StateBoundary(2, 20));

        Refused<SimulationException>("junction 'bend'", () => simulation.Run());
        Refused<SimulationException>("junction 'bend'", () => simulation.SetBoundary("a", new WallBoundary()));
        Refused<SimulationException>("junction 'bend'", () => simulation.Step());
        Assert.Equal(20, simulation.ReadGauge("inlet").Velocity, 0.1);
    }

    private static void Refused<T>(string remedy, Action act)
        where T : Exception => Assert.Contains(remedy, Assert.Throws<T>(act).Message, StringComparison.Ordinal);
}
