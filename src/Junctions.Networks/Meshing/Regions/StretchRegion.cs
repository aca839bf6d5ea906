using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>A piece of channel with straight banks, between two cuts.</summary>
internal sealed class StretchRegion(ArmSite arm, Cut start, Cut end, double size)
    : Region(new([[new(start.Left, start.Tag), new(start.Right), new(end.Right, end.Tag), new(end.Left)]], size))
{
    // In mesh sizes. A shorter bank would set the step, so the line is straightened instead.
    private const double ShortestBank = 0.6;

    public ArmSite Arm => arm;

    public double Start => start.Distance;

    public double End => end.Distance;

    public override string Path => arm.Course.Path;

    public override string Title => $"channel '{arm.Course.Channel.Name}'";

    /// <summary>
    /// Stretches from one cut to another, with further cuts at as many of these distances as fit. Null if the two cuts cross or
    /// face the wrong way.
    /// </summary>
    public static List<StretchRegion>? Between(
        ArmSite arm, Cut first, Cut last, IEnumerable<double> distances, Func<double, Point> line, double size, Func<int> newTag)
    {
        List<(double Distance, Point At)> knots =
        [
            (first.Distance, first.Middle),
            .. distances.Where(at => at > first.Distance && at < last.Distance).Distinct().Order().Select(at => (at, line(at))),
            (last.Distance, last.Middle),
        ];
        Cut CutAt(int knot) => knot == 0 ? first : knot == knots.Count - 1 ? last : Mitre(
            knots[knot - 1].At, knots[knot].At, knots[knot + 1].At, knots[knot].Distance, arm.Course.WidthAt(arm.Along(knots[knot].Distance)));

        for (var knot = 0; knot < knots.Count - 1 && knots.Count > 2; knot++)
        {
            if (!Encloses(CutAt(knot), CutAt(knot + 1), ShortestBank * Math.Min(size, arm.Width)))
            {
                knots.RemoveAt(Math.Min(knot + 1, knots.Count - 2));
                knot = Math.Max(knot - 3, -1);
            }
        }

        Cut[] cuts = [first, .. Enumerable.Range(1, knots.Count - 2).Select(knot => CutAt(knot) with { Tag = newTag() }), last];
        return Encloses(cuts[0], cuts[1], 1e-3 * Math.Min(size, arm.Width))
            ? [.. cuts.Zip(cuts.Skip(1), (start, end) => new StretchRegion(arm, start, end, size))]
            : null;
    }

    /// <summary>The distances from an arm's node at which something changes at once, and so deserves a row of edges.</summary>
    public static IEnumerable<double> Breaks(ArmSite arm)
    {
        var (channel, bed) = (arm.Course.Channel, arm.Course.Bed);
        return channel.Initial.Select(state => state.Until ?? 0)
            .Concat(channel.Sections.Select(section => section.At))
            .Concat(bed.Zip(bed.Skip(1)).Where(rows => rows.First.Key == rows.Second.Key).Select(rows => rows.First.Key))
            .Select(arm.Along);
    }

    public override MeshCell CellAt(Triangle shape, Scheme scheme)
    {
        var (past, before) = ((shape.Centre - start.Right).Dot(start.Ahead), (end.Right - shape.Centre).Dot(end.Ahead));
        var fromNode = Start + past / (past + before) * (End - Start);
        var (course, distance) = (arm.Course, arm.Along(fromNode));
        return InArm(arm, fromNode, (end.Middle - start.Middle).Unit, course.Bed.At(distance), course.InitialAt(distance), scheme);
    }

    /// <summary>The cross-section at a distance from the node. It is nudged, so that it never lies along a row of edges.</summary>
    public Cut CutAt(double fromNode)
    {
        var nudge = Math.Min(1e-4 * Patch.Size / (end.Middle - start.Middle).Length, 0.1);
        var share = Math.Clamp(End > Start ? (fromNode - Start) / (End - Start) + nudge : 0.5, nudge, 1 - nudge);
        return new(start.Right + share * (end.Right - start.Right), start.Left + share * (end.Left - start.Left), fromNode);
    }

    private static Cut Mitre(Point before, Point at, Point after, double distance, double width)
    {
        var sum = (at - before).Unit + (after - at).Unit;
        var half = width / sum.Dot(sum) * sum.Left;
        return new(at - half, at + half, distance);
    }

    /// <summary>Whether each cut lies wholly on the proper side of the other, by this much. The stretch is then convex.</summary>
    private static bool Encloses(Cut start, Cut end, double least) =>
        Math.Min((end.Right - start.Right).Dot(start.Ahead), (end.Left - start.Left).Dot(start.Ahead)) > least
        && Math.Min((end.Right - start.Right).Dot(end.Ahead), (end.Left - start.Left).Dot(end.Ahead)) > least;
}
