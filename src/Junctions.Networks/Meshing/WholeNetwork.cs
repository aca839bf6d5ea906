using Junctions.Numerics;
using static System.FormattableString;

namespace Junctions.Networks;

/// <summary>Sketches a whole network for full-2d: the middles of its junctions, its basins, and the channels sewn between them.</summary>
internal static class WholeNetwork
{
    private const string Remedy = "Use the method cell or mesh.";

    // Of 35 degrees.
    private const double TurnedCosine = 0.82;

    public static Sketch Sketch(NetworkMap network, List<NodeSite> approximate)
    {
        var (scenario, sites) = (network.Scenario, network.Sites.Where(site => site.Arms.Count > 0).ToArray());
        var frame = sites.Length > 0 ? MeshLayout.FrameOf(sites[0]) : scenario.Basins is [var first, ..] ? MeshLayout.FrameOf(first) : default;
        var sketch = new Sketch(network, frame, "full-2d", ElementKind.Mesh);
        Review(network);
        var cuts = scenario.Basins.SelectMany(sketch.AddBasin).ToDictionary();
        if (network.Problems.Count > 0)
        {
            return sketch;
        }

        var across = MeshSizes.AcrossChannels(network);
        double SizeOf(Course course) => scenario.Numerics.MeshSize ?? MeshSizes.Width(course) / across;
        foreach (var site in sites.Where(site => site.Node.Basin is null))
        {
            if (site.Arms is [var end])
            {
                cuts[end] = sketch.CutAcross(end, 0);
                sketch.Openings.Add((cuts[end].Tag, end));
                sketch.Sites.Add(site);
                continue;
            }

            var size = scenario.Numerics.MeshSize ?? MeshSizes.TypicalWidth(site) / across;
            Strip[] strips = [.. site.Arms.Select(arm => sketch.StripOf(arm) with { LongestReach = Room(arm, SizeOf(arm.Course)) })];
            var outline = CoreOutline.Of(strips, size, double.PositiveInfinity, mayOverrun: false);
            approximate.AddRange(outline.IsTrue ? [] : [site]);
            foreach (var (arm, cut) in site.Arms.Zip(sketch.AddCore(site, outline, size).Cuts))
            {
                cuts[arm] = cut with { Distance = cut.Distance * arm.Course.Length / arm.Course.Line.Length };
            }
        }

        foreach (var course in network.Courses)
        {
            AddChannel(sketch, course, cuts[course.From], cuts[course.To].Reversed(course.Length), SizeOf(course));
        }

        return sketch;
    }

    /// <summary>How much of a channel a junction may cover and leave a row of triangles.</summary>
    private static double Room(ArmSite arm, double size) =>
        (arm.Course.Line.Length - Math.Min(size, arm.Course.Line.Length / 3)) / (arm.Other.Site.Arms.Count > 1 ? 2 : 1);

    private static void AddChannel(Sketch sketch, Course course, Cut first, Cut last, double size)
    {
        var (frame, line) = (sketch.Frame, course.Line);
        var (corners, run) = (new List<double>(), 0.0);
        foreach (var (before, corner) in line.Points.Zip(line.Points.Skip(1)).SkipLast(1))
        {
            corners.Add((run += (corner - before).Length) / line.Length * course.Length);
        }

        Point Line(double distance) => line.From(frame.Origin, course.OnLine(distance)).Into(frame.Axis);

        // A mouth that was turned away from its channel, to make room for others, is joined to it by an elbow.
        var (elbow, elbows) = (MeshSizes.Width(course) + size, new Dictionary<double, Point>());
        foreach (var (cut, sign) in new[] { (first, 1), (last, -1) })
        {
            var distance = cut.Distance + sign * Math.Min(elbow, (last.Distance - first.Distance) / 3);
            if ((Line(distance) - Line(cut.Distance)).Unit.Dot(sign * cut.Ahead) < TurnedCosine)
            {
                elbows[distance] = cut.Middle + sign * elbow * cut.Ahead;
            }
        }

        var stretches = StretchRegion.Between(
            course.From, first, last, [.. corners, .. StretchRegion.Breaks(course.From), .. elbows.Keys],
            distance => elbows.GetValueOrDefault(distance, Line(distance)), size, sketch.NewTag);
        sketch.Regions.AddRange(stretches ?? []);
        (course.From.Reach, course.To.Reach) = (course.Length, course.Length);
        if (stretches is null)
        {
            sketch.Network.Problems.Add(new(course.Path, $"It is too short for full-2d to lay it between the junctions at its ends. {Remedy}"));
        }
    }

    /// <summary>Notes what triangles cannot represent.</summary>
    private static void Review(NetworkMap network)
    {
        void Refuse(IEnumerable<string> paths, string what) =>
            network.Problems.AddRange(paths.Take(1).Select(path => new Problem(path, $"full-2d cannot represent {what}. {Remedy}")));
        IEnumerable<string> Channels(Func<Course, bool> which) => network.Courses.Where(which).Select(course => course.Path);
        IEnumerable<string> Nodes(Func<Node, bool> which) => network.Sites.Where(site => which(site.Node)).Select(site => site.Path);

        Refuse(network.Scenario.Structures.Select(structure => $"structures.{structure.Name}"), "structures");
        Refuse(Nodes(node => node.Storage is not null), "storage at a node");
        Refuse(Nodes(node => node.Rim is not null).Concat(Channels(course => course.Channel.Reaches.Any(reach => reach.Rim is not null))), "a rim");
        Refuse(Channels(course => !MeshLayout.IsRectangular(course)), "any section but a single open rectangle");
        Refuse(Channels(course => course.Channel.Flap || course.Channel.Losses.Count > 0), "flap valves or point losses in a channel");

        Course[] stretched = [.. network.Courses.Where(course => Math.Abs(course.Length - course.Line.Length) > 0.01 * course.Length)];
        if (stretched is [var first, ..])
        {
            var others = stretched.Length > 1 ? Invariant($" So it is with {stretched.Length - 1} more.") : "";
            network.Warnings.Add(new($"{first.Path}.length",
                Invariant($"full-2d follows the map, where this channel is {first.Line.Length:G4} m long, not {first.Length:G4} m.{others}")));
        }
    }
}
