using Junctions.Networks;

namespace Junctions.Validation;

/// <summary>A simple wave in a straight flume, long before it breaks. Characteristics give its exact shape.</summary>
internal static class SmoothWave
{
    private const double StillDepth = 0.16;
    private const double Length = 10;
    private const double Width = 0.4;
    private const double End = 7.5;

    // By now the whole wave is in the flume.
    private const double Entered = 5;

    private static readonly GaussianSeries Inflow = new(Peak: 0.04, At: 2.5, Sigma: 0.5);
    private static readonly double Gravity = new PhysicsSettings().Gravity;

    /// <summary>With a junction, the flume is two channels in line, and the whole wave passes from one to the other.</summary>
    public static Scenario Scenario(double size, int order, bool withJunction)
    {
        Node[] ends = [new("inlet", new(0, 0)) { Boundary = new WaveBoundary(StillDepth, Inflow) }, new("end", new(Length, 0))];
        Node[] nodes = withJunction ? [ends[0], new("joint", new(2, 0)), ends[1]] : ends;
        return new()
        {
            Name = "smooth-wave",
            Time = new() { End = End },
            Numerics = new() { CellSize = size, MeshSize = size, Order = order },
            Initial = new() { Depth = StillDepth },
            Output = new() { Every = End - Entered },
            Nodes = nodes,
            Channels = [.. nodes.Zip(nodes.Skip(1), (from, to) => new Channel($"to-{to.Name}", from.Name, to.Name) { Width = Width })],
        };
    }

    /// <summary>The same wave, set down cell by cell after it has come in, so that no boundary has a part in it.</summary>
    public static Scenario Inside(double size, int order)
    {
        InitialState Cell(int cell) => new()
        {
            Until = Math.Min((cell + 1) * size, Length),
            Depth = Mean((cell + 0.5) * size, size, x => Depth(Velocity(x, Entered))),
            Discharge = Width * Mean((cell + 0.5) * size, size, x => Depth(Velocity(x, Entered)) * Velocity(x, Entered)),
        };

        var driven = Scenario(size, order, withJunction: false);
        return driven with
        {
            Time = new() { End = End - Entered },
            Nodes = [driven.Nodes[0] with { Boundary = null }, driven.Nodes[1]],
            Channels = [driven.Channels[0] with { Initial = [.. Enumerable.Range(0, (int)Math.Round(Length / size)).Select(Cell)] }],
        };
    }

    /// <summary>The mean over the flume of |depth - exact mean depth of the cell|, in metres.</summary>
    public static double Error(Outcome outcome) => outcome.Elements.Sum(element => element.Cells.Index().Sum(cell =>
    {
        var (area, exact) = element.Shape is LineShape line ? InChannel(line, cell.Index) : InPolygon((AreaShape)element.Shape, cell.Index);
        return area * Math.Abs(cell.Item.Depth - exact);
    })) / (Length * Width);

    private static (double Area, double Depth) InChannel(LineShape line, int cell) =>
        (Width * line.CellLength, Mean(line.Centres[cell].X, line.CellLength, x => Depth(Velocity(x, End))));

    private static (double Area, double Depth) InPolygon(AreaShape shape, int cell)
    {
        var polygon = Rings.ToPolygon(shape.Polygons[cell].Select(vertex => shape.Vertices[vertex]));
        return (polygon.Area, Depth(Velocity(polygon.Centroid.X, End)));
    }

    // Two Gauss points, which are of fourth order.
    private static double Mean(double middle, double length, Func<double, double> value) =>
        (value(middle - length / Math.Sqrt(12)) + value(middle + length / Math.Sqrt(12))) / 2;

    private static double Depth(double velocity) => Math.Pow(Math.Sqrt(Gravity * StillDepth) + velocity / 2, 2) / Gravity;

    /// <summary>Follows the characteristic through x back to the time at which it left the inlet.</summary>
    private static double Velocity(double x, double time)
    {
        var (celerity, velocity) = (Math.Sqrt(Gravity * StillDepth), 0.0);
        for (var pass = 0; pass < 40; pass++)
        {
            var late = (time - x / (celerity + 1.5 * velocity) - Inflow.At) / Inflow.Sigma;
            velocity = Inflow.Peak * Math.Exp(-late * late / 2);
        }

        return velocity;
    }
}
