using Junctions.Numerics;

namespace Junctions.Networks.Tests.Meshing;

/// <summary>Seeded networks that are awkward to mesh: one to eight arms at any angles, some short, some forking again.</summary>
internal sealed class TangledNetwork
{
    private readonly Random random;
    private readonly string method;
    private readonly bool still;
    private readonly List<Node> nodes = [];
    private readonly List<Channel> channels = [];

    private TangledNetwork(int seed, string method, bool still) => (random, this.method, this.still) = (new(seed), method, still);

    /// <summary>How many to try. Set JUNCTIONS_SEEDS for a longer search.</summary>
    public static int Seeds { get; } = int.TryParse(Environment.GetEnvironmentVariable("JUNCTIONS_SEEDS"), out var seeds) ? seeds : 16;

    /// <param name="seed">Also sets the number of arms at the middle.</param>
    /// <param name="method">mesh, full-2d or mixed.</param>
    /// <param name="still">Whether it is closed and level, with some of its bed above the water.</param>
    public static Scenario Of(int seed, string method, bool still = false) => new TangledNetwork(seed, method, still).Build(seed);

    public static IEnumerable<object[]> Each(int seeds) =>
        from method in (string[])["mesh", "mixed", "full-2d"] from seed in Enumerable.Range(0, seeds) select (object[])[method, seed];

    private double Between(double low, double high) => low + (high - low) * random.NextDouble();

    private bool Chance(double share) => random.NextDouble() < share;

    private Scenario Build(int seed)
    {
        var middle = AddNode(default, isEnd: seed % 8 == 0);
        var bearing = 0.0;
        for (var arm = 0; arm <= seed % 8; arm++)
        {
            bearing += Chance(0.3) ? Between(0.05, 0.3) : Between(0.5, 1) * Math.Tau / (seed % 8 + 1);
            var forks = Chance(0.3);
            var next = AddArm(middle, bearing, isEnd: !forks);
            for (var branch = forks ? random.Next(1, 3) : 0; branch > 0; branch--)
            {
                AddArm(next, bearing + Between(-1.5, 1.5), isEnd: true);
            }
        }

        return new()
        {
            Time = new() { End = 3 },
            Numerics = new()
            {
                Method = method == "full-2d" ? JunctionMethod.Full2D : JunctionMethod.Mesh,
                CellSize = Between(0.2, 1),
                MeshSize = Between(0.3, 0.6),
                Order = random.Next(1, 4),
            },
            Physics = new() { Manning = Chance(0.5) ? 0.02 : 0 },
            Initial = still ? new() { Level = 0.2 } : Chance(0.4) ? null : new() { Level = Between(0.1, 0.8) },
            Output = new() { Every = 0.5 },
            Nodes = nodes,
            Channels = channels,
            Gauges = [new("middle") { Node = middle.Name }, .. channels.Select(each => new Gauge(each.Name) { Channel = each.Name, Distance = 0.3 })],
        };
    }

    private Node AddNode(Point at, bool isEnd)
    {
        Boundary?[] boundaries =
        [
            new DischargeBoundary(Between(0.1, 1)), new LevelBoundary(Between(-0.1, 0.9)), new StateBoundary(Between(0.1, 0.4), Between(0, 3)),
            new DischargeBoundary(-0.2), new FreeBoundary(), new OpenBoundary(), null,
        ];
        nodes.Add(new($"n{nodes.Count}", at)
        {
            Bed = Between(0, 0.3),

            // The first end always brings water.
            Boundary = isEnd && !still ? boundaries[nodes.TrueForAll(node => node.Boundary is null) ? 0 : random.Next(boundaries.Length)] : null,
            Inflow = !still && Chance(0.15) ? new ConstantSeries(Between(-0.1, 0.3)) : null,
            Method = method == "mixed" && !isEnd && nodes.Count > 0 && Chance(0.7) ? JunctionMethod.Cell : null,
        });
        return nodes[^1];
    }

    private Node AddArm(Node from, double bearing, bool isEnd)
    {
        // full-2d refuses a channel that its junctions swallow, and any section but a rectangle.
        var (whole, width) = (method == "full-2d", Between(0.5, 1.5));
        var length = !whole && Chance(0.25) ? Between(0.4, 1.5) : Between(6, 12);
        var to = AddNode(from.At + length * new Point(Math.Cos(bearing), Math.Sin(bearing)), isEnd);
        Section[] shapes =
        [
            new TrapezoidSection(width, 1.5, 0.5), new TrapezoidSection(0, 1, 1), new CircleSection(width), new BoxSection(width, 0.4),
            new TableSection([new(0, 1), new(0.3, 0.3), new(0.8, 0.3), new(1, 0), new(1.5, 1)]),
        ];
        var (first, last) = Chance(0.5) ? (from, to) : (to, from);
        channels.Add(new($"c{channels.Count}", first.Name, last.Name)
        {
            Sections = [!whole && Chance(0.3) ? shapes[random.Next(shapes.Length)] : new RectangleSection(width)],
            Bed = Chance(0.2) ? [new(0, first.Bed + 0.1), new(length / 2, 0.3), new(0.999 * length, last.Bed)] : null,
            Initial = !still && Chance(0.25) ? [new() { Until = length / 2, Depth = 0.7 }] : [],
            Lateral = !still && Chance(0.15) ? new ConstantSeries(0.1) : null,
        });
        return to;
    }
}
