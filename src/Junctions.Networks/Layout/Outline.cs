using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>A straight strip of channel leaving a node.</summary>
/// <param name="Direction">A unit vector, away from the node.</param>
/// <param name="Width">Between its banks.</param>
/// <param name="Offset">How far its centre line lies to the left of the node.</param>
/// <param name="LongestReach">The most of it that a junction may cover.</param>
internal readonly record struct Strip(Point Direction, double Width, double Offset, double LongestReach)
{
    public static Strip Of(ArmSite arm) => new(arm.Direction, arm.Width, arm.Offset, arm.LongestReach);

    /// <summary>A point of the left bank (side 1), the centre line (0) or the right bank (-1).</summary>
    public Point At(double distance, int side) => distance * Direction + (Offset + side * Width / 2) * Direction.Left;
}

/// <summary>The shape of a junction, relative to its node: mouths across its arms, joined by the walls between them.</summary>
internal sealed class Outline
{
    // The paper's cell reaches this many widths beyond each arm's farther corner.
    private const double Protrusion = 0.1;

    // Banks that meet more widths than this ahead are nearly parallel, and the junction does not follow them there.
    private const double FarthestCorner = 4;

    private const double Nothing = 1e-7;

    /// <summary>A mesh gives its own protrusion, in metres, and its own farthest corner.</summary>
    public Outline(IReadOnlyList<Strip> strips, double? protrusion = null, double farthestCorner = FarthestCorner)
    {
        var gaps = Gaps(strips);
        var corners = new double[strips.Count];
        foreach (var gap in gaps.Where(gap => gap.Corner is not null))
        {
            var (onFirst, onSecond) = gap.Corner.GetValueOrDefault();
            var farthest = farthestCorner * Math.Max(strips[gap.First].Width, strips[gap.Second].Width);
            corners[gap.First] = Math.Max(corners[gap.First], Math.Min(onFirst, farthest));
            corners[gap.Second] = Math.Max(corners[gap.Second], Math.Min(onSecond, farthest));
        }

        Reaches = [.. strips.Select((strip, arm) => Math.Min(corners[arm] + (protrusion ?? Protrusion * strip.Width), strip.LongestReach))];
        Mouths = [.. strips.Select((strip, arm) => new Edge(strip.At(Reaches[arm], 0), strip.Direction, strip.Width))];

        var size = strips.Max(strip => strip.Width);
        var (vertices, walls) = (new List<Point>(), new List<Edge>());
        foreach (var gap in gaps)
        {
            var bank = Bank(strips, gap);
            vertices.AddRange(bank);
            walls.AddRange(bank.Zip(bank.Skip(1), Wall).Where(wall => wall.Length > Nothing * size));
        }

        IsSimplified = !Polygons.IsSimple(vertices, Nothing * size) || Polygons.Area(vertices) <= Nothing * size * size;
        (Vertices, Walls) = IsSimplified ? Simplify(strips, size) : ([.. vertices], [.. walls]);
        (Area, Centroid) = (Polygons.Area(Vertices), Polygons.Centroid(Vertices));
        IsCapped = Reaches.Where((reach, arm) => reach < corners[arm]).Any();
    }

    /// <summary>The distance of each arm's mouth from the node.</summary>
    public double[] Reaches { get; }

    /// <summary>In the order of the arms, with their middles relative to the node.</summary>
    public Edge[] Mouths { get; }

    public Edge[] Walls { get; }

    /// <summary>Anticlockwise.</summary>
    public Point[] Vertices { get; }

    public double Area { get; }

    public Point Centroid { get; }

    /// <summary>Whether a channel was too short for its mouth to lie beyond its corners.</summary>
    public bool IsCapped { get; }

    /// <summary>Whether the arms overlap so much that the outline is the hull of their mouths.</summary>
    public bool IsSimplified { get; }

    private static Edge Wall(Point from, Point to) => new(0.5 * (from + to), -(to - from).Unit.Left, (to - from).Length);

    /// <summary>The spaces between neighbouring arms, anticlockwise.</summary>
    private static Gap[] Gaps(IReadOnlyList<Strip> strips)
    {
        // Bearings are rounded, and taken from the first arm, so that parallel arms sort alike however the map is turned.
        var sorted = strips.Select((strip, arm) =>
        {
            var seen = strip.Direction.Into(strips[0].Direction);
            var turns = Math.Round(Math.Atan2(seen.Y, seen.X) / Math.Tau, 7);
            return (Arm: arm, Turns: turns < 0 ? turns + 1 : turns);
        }).OrderBy(entry => entry.Turns).ThenBy(entry => strips[entry.Arm].Offset).ToArray();

        return [.. sorted.Select((first, index) =>
        {
            var second = sorted[(index + 1) % sorted.Length];
            var turns = second.Turns - first.Turns + (index == sorted.Length - 1 ? 1 : 0);
            return new Gap(first.Arm, second.Arm, turns < 0.25 + Nothing, Corner(strips[first.Arm], strips[second.Arm]));
        })];
    }

    /// <summary>How far along each strip the first one's left bank meets the second one's right, unless that is far behind the node.</summary>
    private static (double, double)? Corner(Strip first, Strip second)
    {
        var (sine, between) = (first.Direction.Cross(second.Direction), second.At(0, -1) - first.At(0, 1));
        var (onFirst, onSecond) = (between.Cross(second.Direction) / sine, between.Cross(first.Direction) / sine);
        var behind = -(1 + Nothing) * Math.Max(first.Width, second.Width);
        return Math.Abs(sine) > Nothing && Math.Min(onFirst, onSecond) >= behind ? (onFirst, onSecond) : null;
    }

    /// <summary>The wall from one arm's mouth round to the next one's.</summary>
    private Point[] Bank(IReadOnlyList<Strip> strips, Gap gap)
    {
        var (first, second) = (strips[gap.First], strips[gap.Second]);
        var (start, end) = (first.At(Reaches[gap.First], 1), second.At(Reaches[gap.Second], -1));
        return gap.Corner switch
        {
            var (onFirst, onSecond) when onFirst <= Reaches[gap.First] && onSecond <= Reaches[gap.Second] => [start, first.At(onFirst, 1), end],
            null when !gap.IsSharp => [start, first.At(0, 1), second.At(0, -1), end],
            _ => [start, end],
        };
    }

    /// <summary>The hull of the arms' stubs, with the one wall that closes the mouths, which is what keeps still water still.</summary>
    private (Point[] Vertices, Edge[] Walls) Simplify(IReadOnlyList<Strip> strips, double size)
    {
        var hull = Polygons.Hull(strips.SelectMany((strip, arm) =>
            new[] { strip.At(0, -1), strip.At(0, 1), strip.At(Reaches[arm], -1), strip.At(Reaches[arm], 1) }));
        var open = Mouths.Aggregate(default(Point), (sum, mouth) => sum + mouth.Length * mouth.Normal);
        return (hull, open.Length > Nothing * size ? [new(Polygons.Centroid(hull), -open.Unit, open.Length)] : []);
    }

    private readonly record struct Gap(int First, int Second, bool IsSharp, (double OnFirst, double OnSecond)? Corner);
}
