using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Validation;

/// <summary>Frictionless water that swings in a paraboloid with a moving shore (Thacker, J. Fluid Mech. 107, 1981).</summary>
/// <param name="Name">The shape of its surface.</param>
/// <param name="Period">In seconds.</param>
/// <param name="Level">At a place and time, were the bed not in the way.</param>
/// <param name="Velocity">Of all the water, at the start.</param>
internal sealed record ThackerBowl(string Name, double Period, Func<Point, double, double> Level, Point Velocity)
{
    // At rest, the water is this deep in the middle and has a radius of one metre.
    private const double RestDepth = 0.1;
    private const double HalfSide = 2;

    private static readonly Scheme Scheme = new();
    private static readonly double Frequency = Math.Sqrt(2 * Scheme.Gravity * RestDepth);

    /// <summary>A tilted disc of water that circles the bowl, half a metre from its middle.</summary>
    public static ThackerBowl Planar { get; } = new(
        "planar", Math.Tau / Frequency,
        (at, time) => RestDepth * (at.X * Math.Cos(Frequency * time) + at.Y * Math.Sin(Frequency * time) - 0.25),
        new(0, 0.5 * Frequency));

    /// <summary>A dome that falls to a hollow and rises again.</summary>
    public static ThackerBowl Curved { get; } = new("curved", Math.PI / Frequency, DomeLevel, default);

    public static double Bed(Point at) => RestDepth * (at.Dot(at) - 1);

    public double Depth(Point at, double time) => Math.Max(Level(at, time) - Bed(at), 0);

    /// <summary>A scenario cannot describe these surfaces, so this steps the element itself.</summary>
    public BowlState Solve(double meshSize, double end)
    {
        List<Corner> square = [new(new(-HalfSide, -HalfSide)), new(new(HalfSide, -HalfSide)), new(new(HalfSide, HalfSide)), new(new(-HalfSide, HalfSide))];
        var mesh = Mesher.Mesh([new([square], meshSize)])!.Value.Mesh;
        Triangle[] triangles = [.. Enumerable.Range(0, mesh.Count).Select(cell => mesh[cell])];
        var element = new MeshElement(new(mesh, [.. triangles.Select(each => new MeshCell(Bed(each.Centre), Depth(each.Centre, 0), Velocity))]), Scheme);
        var volume = element.Tally().Volume;
        for (var (number, time) = (0, 0.0); time < end; number++)
        {
            var length = Math.Min(element.Publish(time), end - time);
            element.Advance(new(number, time, length));
            time += length;
        }

        var cells = new CellState[mesh.Count];
        element.ReadCells(cells);
        var error = triangles.Zip(cells, (each, cell) => each.Area * Math.Abs(cell.Depth - Depth(each.Centre, end))).Sum();
        return new(triangles, cells, error / volume, element.Tally().Volume / volume - 1, element.Tally().MinDepth);
    }

    private static double DomeLevel(Point at, double time)
    {
        const double Swing = (1 - 0.8 * 0.8) / (1 + 0.8 * 0.8);
        var squeeze = Math.Sqrt(1 - Swing * Swing) / (1 - Swing * Math.Cos(2 * Frequency * time));
        return RestDepth * (squeeze - 1 - at.Dot(at) * (squeeze * squeeze - 1));
    }
}

/// <summary>A computed bowl. Its error is the integral of |depth - exact depth| over the volume of water.</summary>
internal sealed record BowlState(Triangle[] Triangles, CellState[] Cells, double Error, double VolumeError, double MinDepth);
