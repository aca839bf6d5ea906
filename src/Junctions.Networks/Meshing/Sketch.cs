using Junctions.Numerics;
using NetTopologySuite.Geometries.Utilities;
using static System.FormattableString;

namespace Junctions.Networks;

/// <summary>The regions of one area that is to be meshed, and where it opens to channels and boundaries.</summary>
internal sealed class Sketch(NetworkMap network, LocalFrame frame, string name, ElementKind kind)
{
    // In mesh sizes. Shorter walls of a basin are dropped; longer ones are the user's to keep.
    private const double ShortestWall = 0.1;

    // In widths. A channel may leave a basin obliquely, but not along its shore.
    private const double FarthestBank = 3;

    private int tags;

    public NetworkMap Network => network;

    public LocalFrame Frame => frame;

    public string Name => name;

    public ElementKind Kind => kind;

    public List<Region> Regions { get; } = [];

    /// <summary>The nodes that it covers.</summary>
    public List<NodeSite> Sites { get; } = [];

    /// <summary>Each is a mouth if the arm has cells beyond it, and else the boundary at the arm's node.</summary>
    public List<(int Tag, ArmSite Arm)> Openings { get; } = [];

    public int NewTag() => tags++;

    /// <summary>An arm's strip in this frame, relative to its node.</summary>
    public Strip StripOf(ArmSite arm) => Strip.Of(arm) with { Direction = arm.Direction.Into(frame.Axis) };

    /// <summary>A line straight across an arm's strip.</summary>
    public Cut CutAcross(ArmSite arm, double fromNode)
    {
        var (node, strip) = (frame.Into(arm.Site.Node.At), StripOf(arm));
        return new(node + strip.At(fromNode, -1), node + strip.At(fromNode, 1), fromNode, NewTag());
    }

    public CoreRegion AddCore(NodeSite site, CoreOutline outline, double size)
    {
        var node = frame.Into(site.Node.At);
        int[] mouths = [.. site.Arms.Select(_ => NewTag())];
        List<Corner>[] rings = [[.. outline.Ring.Select(corner => new Corner(node + corner.At, corner.Tag < 0 ? corner.Tag : mouths[corner.Tag]))]];
        var core = new CoreRegion(site, [.. mouths.Select((tag, arm) => Cut.In(rings, tag, outline.Reaches[arm]))], new(rings, size), node);
        Regions.Add(core);
        Sites.Add(site);
        return core;
    }

    /// <returns>Where each channel that opens into it leaves.</returns>
    public List<(ArmSite Arm, Cut Cut)> AddBasin(Basin basin)
    {
        if (BasinOutline.Of(basin, frame, network.Problems) is not { } water)
        {
            return [];
        }

        var size = MeshSizes.OfBasin(network.Scenario, basin, water.Area);
        var pieces = PolygonExtracter.GetPolygons(water).Select(piece => Rings.Of((NetTopologySuite.Geometries.Polygon)piece)).ToArray();
        var opened = new List<(ArmSite Arm, int Tag, double Distance)>();
        var detail = size;
        foreach (var arm in network.Sites.Where(site => site.Node.Basin == basin.Name).SelectMany(site => site.Arms))
        {
            var (node, tag) = (frame.Into(arm.Site.Node.At), NewTag());
            var gap = water.Boundary.Distance(water.Factory.CreatePoint(node.ToCoordinate()));
            if (gap > arm.Width / 2 + Math.Abs(arm.Offset))
            {
                Refuse(arm, Invariant($"The node is {gap:G3} m from the edge of basin '{basin.Name}', so the channel misses it. ")
                    + "Move it onto the outline.");
            }
            else if (Shore.Open(pieces.SelectMany(rings => rings), node, StripOf(arm), FarthestBank * arm.Width, tag) is { } distance)
            {
                opened.Add((arm, tag, Math.Max(distance, 0)));
                Sites.Add(arm.Site);
                detail = Math.Min(detail, arm.Width);
            }
            else
            {
                Refuse(arm, $"Channel '{arm.Course.Channel.Name}' does not fit the edge of basin '{basin.Name}' here. "
                    + "Both of its banks must meet the outline, clear of other channels, and it must lead away from the water.");
            }
        }

        pieces = [.. pieces.Select(rings => Rings.Tidy(rings, ShortestWall * detail))];
        if (!pieces.All(Rings.AreSound))
        {
            network.Problems.Add(new($"basins.{basin.Name}", "A channel's opening cuts across a hole or another shore. Move it clear of them."));
        }

        var surface = basin.BedPoints.Count > 0 ? new BedSurface(basin.BedPoints.Select(point => point with { At = frame.Into(point.At) })) : null;
        Regions.AddRange(pieces.Select(rings => new BasinRegion(basin, network.Scenario, frame, surface, new(rings, size))));
        return [.. opened.Select(opening => (opening.Arm, Cut.In(pieces.SelectMany(rings => rings), opening.Tag, opening.Distance)))];
    }

    /// <summary>Adds a straight stub of an arm, from a cut to the mouth that its 1D cells start at.</summary>
    /// <param name="arm">Its reach is set.</param>
    /// <param name="first">Where the stub starts.</param>
    /// <param name="direction">Which way it runs.</param>
    /// <param name="length">How far, along its shorter bank.</param>
    /// <param name="size">The side of its triangles.</param>
    public void AddStub(ArmSite arm, Cut first, Point direction, double length, double size)
    {
        length += Math.Abs((first.Left - first.Right).Dot(direction)) / 2;
        arm.Reach = Math.Min(first.Distance + length, arm.LongestReach);
        first = first with { Distance = Math.Min(first.Distance, arm.Reach) };

        var (middle, half) = (first.Middle + length * direction, arm.Course.WidthAt(arm.Along(arm.Reach)) / 2 * direction.Left);
        var last = new Cut(middle - half, middle + half, arm.Reach, NewTag());
        Point Line(double fromNode) => first.Middle + (fromNode - first.Distance) / (last.Distance - first.Distance) * length * direction;
        var stretches = StretchRegion.Between(arm, first, last, StretchRegion.Breaks(arm), Line, size, NewTag);
        Regions.AddRange(stretches ?? []);
        Openings.Add((stretches is null ? first.Tag : last.Tag, arm));
    }

    private void Refuse(ArmSite arm, string message) => network.Problems.Add(new($"{arm.Site.Path}.basin", message));
}
