using Junctions.Numerics;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Precision;
using Triangle = Junctions.Numerics.Triangle;

namespace Junctions.Networks;

/// <summary>Rings of points to and from NetTopologySuite.</summary>
internal static class Rings
{
    private static readonly GeometryFactory Factory = new();

    /// <summary>For a buffer that keeps corners sharp and ends square.</summary>
    public static BufferParameters Mitred => new(8, EndCapStyle.Flat, JoinStyle.Mitre, mitreLimit: 2);

    public static Coordinate ToCoordinate(this Point at) => new(at.X, at.Y);

    public static Point ToPoint(this Coordinate at) => new(at.X, at.Y);

    public static Polygon ToPolygon(IEnumerable<Point> outline) => Factory.CreatePolygon(Ring(outline));

    public static Polygon ToPolygon(IEnumerable<IEnumerable<Point>> rings) =>
        Factory.CreatePolygon(Ring(rings.First()), [.. rings.Skip(1).Select(Ring)]);

    public static Polygon ToPolygon(IEnumerable<IEnumerable<Corner>> rings) => ToPolygon(rings.Select(ring => ring.Select(corner => corner.At)));

    /// <summary>The outline and then the holes, each with the water on its left.</summary>
    public static List<Corner>[] Of(Polygon polygon) =>
        [Corners(polygon.Shell, anticlockwise: true), .. polygon.Holes.Select(hole => Corners(hole, anticlockwise: false))];

    /// <summary>Whether the rings bound water: none crosses itself or another, and the outline runs anticlockwise.</summary>
    public static bool AreSound(IEnumerable<IReadOnlyCollection<Corner>> rings) =>
        rings.All(ring => ring.Count >= 3) && ToPolygon(rings) is { IsValid: true } polygon && polygon.Shell.IsCCW;

    /// <summary>The least distance between a corner and another corner or side.</summary>
    public static double Clearance(IEnumerable<IEnumerable<Corner>> rings) => MinimumClearance.GetDistance(ToPolygon(rings));

    /// <summary>
    /// Drops a corner of each wall shorter than <paramref name="shortest"/>, since the triangle on such a wall would set the
    /// step. The end of a tagged side moves only where a short wall parts it from another.
    /// </summary>
    public static List<Corner>[] Tidy(List<Corner>[] rings, double shortest)
    {
        List<Corner>[] tidied = [.. rings.Select(ring => Tidy(ring, shortest))];
        return AreSound(tidied) ? tidied : rings;
    }

    private static List<Corner> Tidy(List<Corner> ring, double shortest)
    {
        List<Corner> kept = [.. ring];
        for (var i = 0; i < kept.Count && kept.Count > 3;)
        {
            var (before, next, after) = (kept[(i + kept.Count - 1) % kept.Count], (i + 1) % kept.Count, kept[(i + 2) % kept.Count]);
            var (start, end) = (kept[i], kept[next]);
            var startCost = before.Tag == Corner.Wall ? Cut(before, start, end) : double.PositiveInfinity;
            var endCost = end.Tag == Corner.Wall ? Cut(start, end, after) : double.PositiveInfinity;
            if (start.Tag == Corner.Wall && (end.At - start.At).Length < shortest)
            {
                kept.RemoveAt(endCost < startCost * (1 - 1e-6) ? next : i);
            }
            else
            {
                i++;
            }
        }

        return kept;

        static double Cut(Corner a, Corner b, Corner c) => Math.Abs(new Triangle(a.At, b.At, c.At).Area);
    }

    private static LinearRing Ring(IEnumerable<Point> points) => Factory.CreateLinearRing([.. points.Append(points.First()).Select(ToCoordinate)]);

    private static List<Corner> Corners(LinearRing ring, bool anticlockwise)
    {
        var points = CoordinateArrays.RemoveRepeatedPoints(ring.Coordinates).AsEnumerable();
        return [.. (Orientation.IsCCW(ring.Coordinates) == anticlockwise ? points : points.Reverse()).SkipLast(1).Select(at => new Corner(at.ToPoint()))];
    }
}
