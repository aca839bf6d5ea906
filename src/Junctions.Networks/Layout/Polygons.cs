using Junctions.Numerics;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace Junctions.Networks;

/// <summary>Small polygons, given by their vertices without repeating the first.</summary>
internal static class Polygons
{
    /// <summary>Positive if it runs anticlockwise.</summary>
    public static double Area(IReadOnlyList<Point> ring) => Sides(ring).Sum(side => side.From.Cross(side.To)) / 2;

    public static Point Centroid(IReadOnlyList<Point> ring) =>
        Sides(ring).Aggregate(default(Point), (sum, side) => sum + side.From.Cross(side.To) * (side.From + side.To)) / (6 * Area(ring));

    public static bool Contains(IReadOnlyList<Point> ring, Point point) => Sides(ring).Count(side =>
        side.From.Y > point.Y != side.To.Y > point.Y && (side.To - side.From).Cross(point - side.From) > 0 == side.To.Y > side.From.Y) % 2 == 1;

    /// <summary>Whether no side crosses another, or doubles back along one, by more than the tolerance.</summary>
    public static bool IsSimple(IReadOnlyList<Point> ring, double tolerance)
    {
        (Point From, Point To)[] sides = [.. Sides(ring).Where(side => (side.To - side.From).Length > tolerance)];
        for (var first = 0; first < sides.Length; first++)
        {
            var (origin, length) = (sides[first].From, (sides[first].To - sides[first].From).Length);
            var axis = (sides[first].To - origin) / length;
            for (var second = first + 1; second < sides.Length; second++)
            {
                var (a, b) = ((sides[second].From - origin).Into(axis), (sides[second].To - origin).Into(axis));
                var (lowest, highest) = (Math.Min(a.Y, b.Y), Math.Max(a.Y, b.Y));
                var crosses = lowest < -tolerance && highest > tolerance
                    && a.X + (b.X - a.X) * a.Y / (a.Y - b.Y) is var along && along > tolerance && along < length - tolerance;
                var overlaps = lowest >= -tolerance && highest <= tolerance
                    && Math.Min(Math.Max(a.X, b.X), length) - Math.Max(Math.Min(a.X, b.X), 0) > tolerance;
                if (crosses || overlaps)
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>The convex hull, anticlockwise.</summary>
    public static Point[] Hull(IEnumerable<Point> points)
    {
        var hull = new ConvexHull([.. points.Select(point => new Coordinate(point.X, point.Y))], GeometryFactory.Default).GetConvexHull();
        Point[] ring = [.. hull.Coordinates.Skip(1).Select(corner => new Point(corner.X, corner.Y))];
        return Area(ring) > 0 ? ring : [.. ring.Reverse()];
    }

    private static IEnumerable<(Point From, Point To)> Sides(IReadOnlyList<Point> ring) =>
        ring.Select((vertex, index) => (vertex, ring[(index + 1) % ring.Count]));
}
