using System.Globalization;

namespace Junctions.Networks.Generating;

/// <summary>Networks of any size for benchmarks, in which all the water moves from the first step.</summary>
internal sealed class NetworkGenerator
{
    public const int FewestCells = 4;

    private const double CellSize = 10;
    private const double Width = 5;
    private const double Depth = 1;
    private const double Velocity = 0.5;
    private const double Slope = 0.0002;

    // Gives that velocity at that depth and slope.
    private const double Manning = 0.0226;

    // What a right-angled junction takes from each of its arms.
    private const double Mouth = 0.6 * Width;

    private readonly List<Node> nodes = [];
    private readonly List<Channel> channels = [];
    private readonly double length;

    private NetworkGenerator(int cells) => length = cells * CellSize;

    private double Spacing => length + 2 * Mouth;

    /// <summary>A square of crossings, fed from the west and the south, with about two channels for each junction.</summary>
    public static Scenario Grid(int junctions, int cells)
    {
        var network = new NetworkGenerator(cells);
        var (columns, spacing, stub) = ((int)Math.Ceiling(Math.Sqrt(junctions)), network.Spacing, network.Spacing - Mouth);
        var crossings = Enumerable.Range(0, junctions).Select(i => network.Add("j", i % columns * spacing, i / columns * spacing)).ToArray();
        foreach (var (i, crossing) in crossings.Index())
        {
            var (x, y) = crossing.At;
            if (i % columns == 0)
            {
                network.Join(network.Inlet(x - stub, y), crossing);
            }

            if (i < columns)
            {
                network.Join(network.Inlet(x, y - stub), crossing);
            }

            network.Join(crossing, (i + 1) % columns != 0 && i + 1 < junctions ? crossings[i + 1] : network.Outlet(x + stub, y));
            network.Join(crossing, i + columns < junctions ? crossings[i + columns] : network.Outlet(x, y + stub));
        }

        return network.Finish($"grid-{junctions}x{cells}");
    }

    /// <summary>A main canal with laterals, and a ditch leaving each lateral at every junction. All junctions have three arms.</summary>
    public static Scenario Tree(int junctions, int cells)
    {
        var network = new NetworkGenerator(cells);
        var (rows, spacing, stub) = ((int)Math.Ceiling(Math.Sqrt(junctions)), network.Spacing, network.Spacing - Mouth);
        var main = network.Inlet(-stub, 0);
        var lateral = main;
        for (var i = 0; i < junctions; i++)
        {
            var (x, y) = (i / rows * spacing, i % rows * spacing);
            var fork = network.Add("j", x, y);
            if (i % rows == 0)
            {
                network.Join(main, fork);
                main = fork;
            }
            else
            {
                // At a slant, so that it stops short of the next lateral.
                network.Join(lateral, fork);
                network.Join(fork, network.Outlet(x + 0.8 * stub, y + 0.6 * stub));
            }

            lateral = fork;
            if ((i + 1) % rows == 0 || i + 1 == junctions)
            {
                network.Join(fork, network.Outlet(x, y + stub));
            }
        }

        network.Join(main, network.Outlet(main.At.X + stub, 0));
        return network.Finish($"tree-{junctions}x{cells}");
    }

    private Node Add(string prefix, double x, double y, Boundary? boundary = null)
    {
        var name = string.Create(CultureInfo.InvariantCulture, $"{prefix}{nodes.Count}");
        nodes.Add(new Node(name, new Point(Math.Round(x, 3), Math.Round(y, 3))) { Bed = Math.Round(0 - Slope * (x + y), 6), Boundary = boundary });
        return nodes[^1];
    }

    private Node Inlet(double x, double y) =>
        Add("in", x, y, new DischargeBoundary(new SineSeries(Width * Depth * Velocity, Amplitude: 1, Period: 120)));

    private Node Outlet(double x, double y) => Add("out", x, y, new NormalBoundary());

    private void Join(Node from, Node to) =>
        channels.Add(new Channel(string.Create(CultureInfo.InvariantCulture, $"c{channels.Count}"), from.Name, to.Name) { Width = Width });

    private Scenario Finish(string name) => new()
    {
        Name = name,
        Time = new() { End = 600 },
        Numerics = new() { CellSize = CellSize },
        Physics = new() { Manning = Manning },
        Initial = new() { Depth = Depth, Velocity = Velocity },
        Output = new() { Every = 30 },
        Nodes = nodes,
        Channels = channels,
        Gauges = [GaugeOn("first", channels[0]), GaugeOn("middle", channels[channels.Count / 2]), GaugeOn("last", channels[^1])],
    };

    private Gauge GaugeOn(string name, Channel channel) => new(name) { Channel = channel.Name, Distance = length / 2 };
}
