using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Triangulate;
using Triangle = Junctions.Numerics.Triangle;

namespace Junctions.Networks;

/// <summary>A bed through scattered points: plane within their Delaunay triangles, and as at the nearest edge beyond them.</summary>
internal sealed class BedSurface : IItemDistance<Envelope, LineSegment>
{
    private readonly Dictionary<Point, double> levels = [];
    private readonly STRtree<Triangle> triangles = new();
    private readonly STRtree<LineSegment> edges = new();

    public BedSurface(IEnumerable<BedPoint> points)
    {
        foreach (var point in points)
        {
            levels[point.At] = point.Level;
        }

        if (levels.Count == 1)
        {
            return;
        }

        var builder = new DelaunayTriangulationBuilder();
        builder.SetSites([.. levels.Keys.Select(Rings.ToCoordinate)]);
        var subdivision = builder.GetSubdivision();
        foreach (var corners in subdivision.GetTriangleCoordinates(includeFrame: false))
        {
            triangles.Insert(new(corners), new(corners[0].ToPoint(), corners[1].ToPoint(), corners[2].ToPoint()));
        }

        foreach (var edge in subdivision.GetPrimaryEdges(includeFrame: false).Select(edge => edge.ToLineSegment()))
        {
            edges.Insert(new(edge.P0, edge.P1), edge);
        }
    }

    public double At(Point at)
    {
        if (levels.Count == 1)
        {
            return levels.Values.First();
        }

        var spot = at.ToCoordinate();
        foreach (var (a, b, c) in triangles.Query(new(spot)))
        {
            var area = new Triangle(a, b, c).Area;
            var (towardsB, towardsC) = (new Triangle(a, at, c).Area / area, new Triangle(a, b, at).Area / area);
            if (towardsB >= 0 && towardsC >= 0 && towardsB + towardsC <= 1)
            {
                return levels[a] + towardsB * (levels[b] - levels[a]) + towardsC * (levels[c] - levels[a]);
            }
        }

        var nearest = edges.NearestNeighbour(new(spot), new LineSegment(spot, spot), this);
        var (from, to) = (levels[nearest.P0.ToPoint()], levels[nearest.P1.ToPoint()]);
        return from + nearest.SegmentFraction(spot) * (to - from);
    }

    double IItemDistance<Envelope, LineSegment>.Distance(IBoundable<Envelope, LineSegment> a, IBoundable<Envelope, LineSegment> b) =>
        a.Item.Distance(b.Item);
}
