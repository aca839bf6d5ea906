using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>Finds the triangles that stand for a node, a cross-section or a spot of a meshed area.</summary>
internal sealed class MeshGauges(MeshedArea area)
{
    private readonly Dictionary<NodeSite, CoreRegion> cores = area.Sketch.Regions.OfType<CoreRegion>().ToDictionary(core => core.Site);
    private readonly ILookup<ArmSite, StretchRegion> stretches = area.Sketch.Regions.OfType<StretchRegion>().ToLookup(stretch => stretch.Arm);
    private readonly Lazy<ILookup<Region, int>> cells = new(() => Enumerable.Range(0, area.Mesh.Count).ToLookup(area.RegionOf));

    /// <summary>Those that it covers some of.</summary>
    public IEnumerable<Course> Courses => stretches.Select(arm => arm.Key.Course).Distinct();

    public int[] CellsOf(Course course) => [.. stretches[course.From].Concat(stretches[course.To]).SelectMany(stretch => cells.Value[stretch])];

    /// <summary>Means over the middle of a junction, with what flows through it; at any other node, the arm's cross-section.</summary>
    public MeshProbe AtNode(NodeSite site)
    {
        if (!cores.TryGetValue(site, out var core))
        {
            return InArm(site.Arms[0], 0);
        }

        var crossings = site.Arms.Zip(core.Cuts)
            .SelectMany(way => area.Crossed(core.CutAt(way.First, way.Second.Distance), cell => area.RegionOf(cell) == core));
        return new([.. area.Over([.. cells.Value[core]]), .. crossings.Select(tap => tap with { Share = 0 })], Width: null);
    }

    /// <summary>The cross-section at a distance from a node, with flow along the channel positive.</summary>
    public MeshProbe InArm(ArmSite arm, double fromNode)
    {
        // Under full-2d a channel's stretches all belong to its first arm.
        var (course, distance) = (arm.Course, arm.Along(fromNode));
        var ways = course.Grid is null ? [course.From, course.To] : new[] { arm };
        var inCore = ways.FirstOrDefault(way => cores.TryGetValue(way.Site, out var core)
            && (way.Along(distance) < core.Cuts[way.Site.Arms.IndexOf(way)].Distance || !stretches.Contains(ways[0])));
        var seen = inCore ?? ways[0];
        fromNode = seen.Along(distance);

        Tap[] taps;
        if (inCore is null)
        {
            var stretch = stretches[seen].FirstOrDefault(stretch => fromNode < stretch.End) ?? stretches[seen].Last();
            taps = area.Crossed(stretch.CutAt(fromNode), cell => area.RegionOf(cell) == stretch);
        }
        else
        {
            var core = cores[seen.Site];
            taps = area.Crossed(core.CutAt(seen, fromNode), cell => area.RegionOf(cell) == core);
            taps = taps.Length > 0 ? taps : area.Over([.. cells.Value[core]]);
        }

        return new([.. taps.Select(tap => tap with { Crossing = seen.Sign * tap.Crossing })], course.WidthAt(distance));
    }

    /// <summary>Null if no triangle holds this position on the map.</summary>
    public MeshProbe? AtSpot(Point position) =>
        area.CellsAt(area.Sketch.Frame.Into(position)).ToArray() is [_, ..] found ? new(area.Over(found), Width: null) : null;

    /// <summary>Cross-sections a cell apart, wherever triangles stand in for a channel's cells.</summary>
    public IEnumerable<(Course Course, double Distance, MeshProbe Probe)> Stations() => stretches.SelectMany(covered =>
    {
        var (arm, start, length) = (covered.Key, covered.First().Start, covered.Last().End - covered.First().Start);
        var count = (int)(length / Math.Max(arm.Course.CellSize, covered.First().Patch.Size / 4) + 0.500001);
        count = arm.Course.Grid is null ? Math.Max(count, 1) : count;
        return Enumerable.Range(0, count).Select(station => start + (station + 0.5) * length / count)
            .Select(fromNode => (arm.Course, arm.Along(fromNode), InArm(arm, fromNode)));
    });
}
