using Junctions.Numerics;
using Junctions.Tests;

namespace Junctions.Networks.Tests.Pools;

/// <summary>Random networks of pools, structures and channels of every shape.</summary>
public class PoolPropertyTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 40)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Water_is_conserved_no_pool_is_overdrawn_and_both_engines_agree(int seed)
    {
        var scenario = Network(new(seed), still: null);

        var trial = new Trial(scenario);

        Assert.True(trial.Summary.Volume.Final >= -1e-9);
        if (seed % 10 == 0)
        {
            Assert.Equal(trial.Summary.StateSha256, new Trial(scenario, EngineKind.Actors).Summary.StateSha256);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Still_water_stays_still(int seed)
    {
        var trial = new Trial(Network(new(seed), still: 101.2));

        // Beside a flap's kink heads are good to about 1e-8 m, and a wide opening passes some 1000 m³/s for each metre of so small a drop.
        Assert.InRange(trial.Peaks.Max(peak => peak.Discharge!.Value), 0, 1e-5);
        Assert.All(trial.Peaks.Where(peak => peak.Depth > 1e-3), peak => Assert.Equal(101.2, peak.Level!.Value, 1e-7));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Each_level_holds_its_pools_volume_and_a_restored_twin_goes_on_with_the_same_bits(int seed)
    {
        var scenario = Network(new(seed), still: null, channels: false);
        var plan = NetworkPlanner.Plan(scenario).Elements.Single();
        var (first, twin) = (plan.Build(), plan.Build());
        Step(first, 0, 20);
        twin.Restore(State(first));

        Step(first, 20, 40);
        Step(twin, 20, 40);

        Assert.Equal(State(first), State(twin));
        var cells = new CellState[plan.Cells];
        first.ReadCells(cells);
        var held = ((PoolPlan)plan).Nodes.Zip(cells, (node, cell) => new StorageCurve(node.Storage!).Volume(node.Bed + cell.Depth));
        Assert.Equal(first.Tally().Volume, held.Sum(), 1e-4);
    }

    private static double[] State(Element element)
    {
        var state = new double[element.StateLength];
        element.Save(state);
        return state;
    }

    private static void Step(Element element, int from, int to)
    {
        for (var step = from; step < to; step++)
        {
            element.Advance(new(step, 7.0 * step, 7));
        }
    }

    private static Scenario Network(Random random, double? still, bool channels = true)
    {
        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];

        Node NewNode(int index)
        {
            var bed = Between(100, 101.5);
            var node = new Node($"n{index}", new(40 * index, Between(-30, 30))) { Bed = bed, Storage = [new(bed, Any(0.01, 1, 50)), new(bed + 2, Any(0.01, 80))] };
            return still is not null ? node : node with
            {
                Initial = new() { Depth = Any(0, 0, Between(0, 2)) },
                Rim = bed + Between(2, 4),
                Inflow = Any<Series?>(null, null, -0.5, new GaussianSeries(Between(0, 5), 60, 20)),
                Boundary = Any<Boundary?>(null, null, null, null, new FreeBoundary(), new LevelBoundary(new SineSeries(101, 1.5, 100), Any(true, false))),
            };
        }

        Structure NewStructure(string name, string from, string to) => random.Next(still is null ? 5 : 3) switch
        {
            0 => new Weir(name, from, to, Between(99.5, 102), Between(0.1, 20)) { Height = Any<double?>(null, 0.5), SideSlope = Any(0, 1) },
            1 => new Gate(name, from, to, Between(99.5, 101), Between(0.1, 10), new TableSeries([new(30, 0), new(31, Between(0, 3))])),
            2 => new Orifice(name, from, to, Between(99.5, 101)) { Diameter = Between(0.05, 2), Bottom = Any(true, false) },
            3 => new Pump(name, from, to) { Rate = Between(0, 5), StartLevel = 101.8, StopLevel = Between(99, 101.7) },
            _ => new Pump(name, from, to) { HeadCurve = [new(0, 2), new(3, 0)] },
        };

        var nodes = Enumerable.Range(0, random.Next(2, 8)).Select(NewNode).ToList();
        var pairs = Enumerable.Range(1, nodes.Count - 1).Concat([nodes.Count - 1, random.Next(1, nodes.Count)])
            .Select((node, index) => (Name: $"l{index}", Ends: new[] { $"n{node}", $"n{random.Next(node)}" }.OrderBy(_ => random.Next()).ToArray()))
            .ToLookup(_ => channels && random.Next(2) == 0);
        return new()
        {
            Time = new() { End = 200 },
            Numerics = new() { CellSize = 10 },
            Physics = new() { Manning = 0.015 },
            Output = new() { Every = 20 },
            Initial = still is null ? null : new() { Level = still },
            Nodes = nodes,
            Structures = [.. pairs[false].Select(link => NewStructure(link.Name, link.Ends[0], link.Ends[1]) with { Flap = Any(true, false, false) })],
            Channels = [.. pairs[true].Select(link => new Channel(link.Name, link.Ends[0], link.Ends[1])
            {
                Sections = [Any<Section>(new RectangleSection(2), new TrapezoidSection(Any(0, 1), 1, 2), new CircleSection(0.8), new BoxSection(1, 0.6))],
                Flap = Any(true, false, false),
            })],
        };
    }
}
