using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>A channel's line on the map. Its points are kept relative to the first node, so that map coordinates cost no digits.</summary>
internal sealed class CentreLine
{
    private readonly Point origin;
    private readonly Point[] points;
    private readonly double[] distances;

    public CentreLine(Point from, IReadOnlyList<Point> via, Point to, double fromOffset, double toOffset)
    {
        origin = from;
        var line = new List<Point>(via.Count + 2) { default };
        foreach (var point in via.Append(to))
        {
            if (point - from != line[^1])
            {
                line.Add(point - from);
            }
        }

        points = [.. line];
        distances = Measure(points);
        if ((fromOffset != 0 || toOffset != 0) && Length > 0)
        {
            points = [.. line.Select((point, index) =>
                point + (fromOffset + (toOffset - fromOffset) * distances[index] / Length) * LeftAt(line, index))];
            distances = Measure(points);
        }
    }

    public double Length => distances[^1];

    /// <summary>Its corners on the map, ends included.</summary>
    public IEnumerable<Point> Points => points.Select(point => origin + point);

    public Point At(double distance) => origin + Relative(distance);

    /// <summary>The vector from its point at one distance to its point at another.</summary>
    public Point Chord(double from, double to) => Relative(to) - Relative(from);

    /// <summary>The vector from a position to its point at this distance.</summary>
    public Point From(Point position, double distance) => origin - position + Relative(distance);

    /// <summary>The distance along it of its nearest point to a position, and how far away that is.</summary>
    public (double Distance, double Gap) Nearest(Point position)
    {
        var (target, best) = (position - origin, (Distance: 0.0, Gap: double.PositiveInfinity));
        for (var index = 1; index < points.Length; index++)
        {
            var (start, direction) = (points[index - 1], (points[index] - points[index - 1]).Unit);
            var along = Math.Clamp((target - start).Dot(direction), 0, distances[index] - distances[index - 1]);
            var gap = (target - start - along * direction).Length;
            best = gap < best.Gap ? (distances[index - 1] + along, gap) : best;
        }

        return best;
    }

    private static Point LeftAt(List<Point> line, int index)
    {
        var before = index > 0 ? (line[index] - line[index - 1]).Unit : default;
        var after = index < line.Count - 1 ? (line[index + 1] - line[index]).Unit : default;
        return ((before + after).Length > 1e-6 ? (before + after).Unit : before).Left;
    }

    private static double[] Measure(Point[] line)
    {
        var sums = new double[line.Length];
        for (var index = 1; index < line.Length; index++)
        {
            sums[index] = sums[index - 1] + (line[index] - line[index - 1]).Length;
        }

        return sums;
    }

    private Point Relative(double distance)
    {
        if (distance <= 0 || distance >= Length)
        {
            return distance <= 0 ? points[0] : points[^1];
        }

        var found = Array.BinarySearch(distances, distance);
        var after = found >= 0 ? found : ~found;
        var share = (distance - distances[after - 1]) / (distances[after] - distances[after - 1]);
        return points[after - 1] + share * (points[after] - points[after - 1]);
    }
}
