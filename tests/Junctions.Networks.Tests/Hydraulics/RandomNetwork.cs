namespace Junctions.Networks.Tests.Hydraulics;

/// <summary>
/// Awkward networks from a seed: up to eight arms at a node, sharp angles, channels shorter than wide, twin channels, steps
/// and humps in the bed, and every kind of section.
/// </summary>
internal sealed class RandomNetwork(int seed)
{
    private readonly Random random = new(seed);

    /// <summary>Walled all round, and filled to one level that leaves some of the bed dry.</summary>
    public Scenario Still(double datum, bool rectangles = false) =>
        Layout(datum, rectangles) with { Initial = new() { Level = datum + Between(0.1, 1.5) } };

    /// <summary>Partly or wholly dry, with dam breaks, inflows, withdrawals and all kinds of boundary.</summary>
    public Scenario Moving(bool rectangles = false)
    {
        var scenario = Layout(0, rectangles);
        var arms = scenario.Channels.SelectMany(channel => new[] { channel.From, channel.To }).CountBy(name => name).ToDictionary();
        var dry = Chance(0.3);
        return scenario with
        {
            Nodes = [.. scenario.Nodes.Select(node => node with
            {
                Boundary = arms[node.Name] == 1 ? Boundary(node.Bed) : null,
                Inflow = Chance(0.15) ? Flow() : null,
            })],
            Channels = [.. scenario.Channels.Select(channel => channel with
            {
                Initial = dry || Chance(0.3) ? [] : [new() { Depth = Between(0, 1.2), Velocity = Between(-2, 2) }],
                Lateral = Chance(0.15) ? Flow() : null,
            })],
        };
    }

    private Scenario Layout(double datum, bool rectangles)
    {
        var nodes = new List<Node> { new("n0", new(0, 0)) { Bed = datum } };
        var channels = new List<Channel>();
        var (hubArms, bearing) = (random.Next(1, 9), 0.0);
        var count = hubArms + random.Next(0, 6);
        for (var index = 1; index <= count; index++)
        {
            var parent = index <= hubArms ? nodes[0] : nodes[random.Next(1, index)];
            bearing += Chance(0.25) ? Between(0, 0.15) : Chance(0.2) ? Math.PI / 2 * random.Next(1, 3) : Between(0, Math.Tau);
            var length = Chance(0.2) ? Between(0.8, 3) : Between(5, 30);
            nodes.Add(new($"n{index}", new(parent.At.X + length * Math.Cos(bearing), parent.At.Y + length * Math.Sin(bearing)))
            {
                Bed = datum + Between(-0.5, 0.5),
            });
            channels.Add(Join(parent, nodes[index], channels.Count, rectangles));
        }

        for (var loops = random.Next(0, 3); loops > 0 && count > 1; loops--)
        {
            var first = random.Next(1, count);
            channels.Add(Join(nodes[first], nodes[random.Next(first + 1, count + 1)], channels.Count, rectangles));
        }

        return new()
        {
            Time = new() { End = 20 },
            Output = new() { Every = 5 },
            Numerics = new()
            {
                CellSize = Chance(0.2) ? 8 : Between(0.5, 2),
                Order = random.Next(1, 4),
                LowFroude = Chance(0.8),
                Transverse = Chance(0.8) ? Transverse.Rotate : Transverse.Drop,
            },
            Physics = new() { Manning = Chance(0.4) ? 0 : Between(0.01, 0.05) },
            Nodes = nodes,
            Channels = channels,
            Gauges = [.. nodes.Select(node => new Gauge(node.Name) { Node = node.Name })],
        };
    }

    private Channel Join(Node from, Node to, int index, bool rectangles)
    {
        var length = double.Hypot(to.At.X - from.At.X, to.At.Y - from.At.Y);
        var plain = rectangles || Chance(0.5);
        return new($"c{index}", from.Name, to.Name)
        {
            Width = plain ? Chance(0.2) ? Between(0.2, 0.6) : Between(1, 4) : null,
            Sections = plain ? [] : Chance(0.5) ? [Section()] : [Section(), Section() with { At = length }],
            Bed = Chance(0.6) ? null : [new(0, from.Bed + Between(-0.4, 0.4)), new(length / 2, from.Bed + Between(-0.3, 0.8)), new(length, to.Bed)],
        };
    }

    private Section Section() => random.Next(5) switch
    {
        0 => new TrapezoidSection(Between(0.5, 2), Between(0, 2), Between(0, 2)) { Height = Chance(0.5) ? Between(0.5, 2) : null },
        1 => new TrapezoidSection(0, 1, Between(0.5, 2)),
        2 => new CircleSection(Between(0.8, 2)),
        3 => new BoxSection(Between(1, 2), Between(0.8, 2)),
        _ => new TableSection([new(0, 2), new(1, 0.6), new(2, 0.6), new(2.5, 0), new(3, Between(0, 0.3)), new(4, 1.5)]),
    };

    private Boundary? Boundary(double bed) => random.Next(9) switch
    {
        0 => new FreeBoundary(),
        1 => new LevelBoundary(new SineSeries(bed + 0.3, 0.6, Between(10, 40)), Chance(0.3)),
        2 => new DischargeBoundary(Flow()),
        3 => new StateBoundary(Between(0.1, 0.6), Between(0, 3)),
        4 => new WaveBoundary(0.4, new GaussianSeries(0.5, 5, 2)),
        5 => new RatingBoundary([new(bed, 0), new(bed + 1, 2)]),
        6 => new DischargeBoundary(0.4, 0.35),
        _ => null,
    };

    private TableSeries Flow() => new([new(0, 0), new(Between(1, 10), Between(0, 0.6)), new(15, Between(-0.6, 0.3))]);

    private bool Chance(double probability) => random.NextDouble() < probability;

    private double Between(double low, double high) => low + (high - low) * random.NextDouble();
}
