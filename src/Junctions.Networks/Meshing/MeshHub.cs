using Junctions.Numerics;
using static System.FormattableString;

namespace Junctions.Networks;

/// <summary>Triangles that compute the flow at some nodes: a meshed junction, a basin, or the whole network.</summary>
internal sealed class MeshHub : Hub
{
    // In mesh sizes. An equilateral triangle has 0.29.
    private const double TinyRadius = 0.01;

    private readonly Sketch sketch;
    private readonly MeshedArea area;
    private readonly MeshGauges gauges;
    private MeshParts? parts;
    private int firstElement;

    private MeshHub(MeshedArea area)
    {
        (this.area, sketch, gauges) = (area, area.Sketch, new(area));
        sketch.Sites.ForEach(site => site.Hub = this);
    }

    /// <returns>Null if it cannot be meshed, which is then among the network's problems.</returns>
    public static MeshHub? Of(Sketch sketch)
    {
        if (Mesher.Mesh([.. sketch.Regions.Select(region => region.Patch)]) is not var (mesh, regions))
        {
            var tightest = sketch.Regions.MinBy(region => Rings.Clearance(region.Patch.Rings))!;
            sketch.Network.Problems.Add(new(tightest.Path, "It has a long, narrow gap that would need too many triangles. Widen the gap or close it."));
            return null;
        }

        var area = new MeshedArea(sketch, mesh, regions);
        var smallest = Enumerable.Range(0, mesh.Count).MinBy(cell => mesh[cell].Inradius);
        if (mesh[smallest].Inradius < TinyRadius * sketch.Regions.Min(region => region.Patch.Size))
        {
            sketch.Network.Warnings.Add(new(area.RegionOf(smallest).Path,
                $"A sharp corner or narrow gap near {sketch.Frame.Name(mesh[smallest].Centre)} needs triangles "
                + Invariant($"{2 * mesh[smallest].Inradius:G2} m across, which shortens the step. Blunt the corner or widen the gap.")));
        }

        return new(area);
    }

    public override void AddTo(PlanBuilder plan)
    {
        var whole = Setup(plan.Scheme);

        // Only a whole mesh can divide its channels' step, and for a junction that is worth more than a second core.
        var isJunction = sketch.Kind == ElementKind.Mesh && sketch.Openings.Exists(opening => opening.Arm.Course.Grid is not null);
        (parts, firstElement) = (new MeshParts(whole, isJunction ? whole.Mesh.Count : MeshParts.UsualSize), plan.Elements.Count);
        var firstHalo = new int[parts.Count];
        for (var part = 0; part < parts.Count; part++)
        {
            var element = plan.Add(new MeshPlan(area, whole, parts, part, plan.Scheme));
            foreach (var (number, arm) in parts.Openings(part).Select(opening => sketch.Openings[opening].Arm).Index())
            {
                if (arm.Course.Grid is null)
                {
                    plan.Ends[arm.Site.Node.Name] = new(element, number);
                }
                else
                {
                    plan.Own(arm, element, firstHalo[part]++);
                }
            }
        }

        int HaloPort(int part, int other) => firstHalo[part] + 2 * parts.Neighbours(part).TakeWhile(each => each != other).Count();
        plan.Links.AddRange(Enumerable.Range(0, parts.Count).SelectMany(parts.Neighbours, (part, other) =>
            new Link(firstElement + part, HaloPort(part, other), firstElement + other, HaloPort(other, part) + 1)));
        plan.Stations.AddRange(gauges.Stations().Select(station => new Station(
            station.Course.Index, station.Distance, station.Course.PointAt(station.Distance),
            station.Probe.Taps.Sum(tap => tap.Share * whole.Cells[tap.Cell].Bed), SensorOf(station.Probe))));
    }

    public override Sensor NodeSensor(NodeSite site) => SensorOf(gauges.AtNode(site));

    public override Sensor ArmSensor(ArmSite arm, double fromNode) => SensorOf(gauges.InArm(arm, fromNode));

    public override Sensor? PointSensor(Point position) => gauges.AtSpot(position) is { } probe ? SensorOf(probe) : null;

    private Sensor SensorOf(MeshProbe probe) => new([.. parts!.Divide(probe).Select(found => new SensorPart(firstElement + found.Part, found.Probe))]);

    private MeshSetup Setup(Scheme scheme)
    {
        var mesh = area.Mesh;
        var numbers = sketch.Openings.Index()
            .ToDictionary(opening => TriangleMesh.Opening(opening.Item.Tag), opening => TriangleMesh.Opening(opening.Index));
        MeshCell[] cells = [.. Enumerable.Range(0, mesh.Count).Select(cell => area.RegionOf(cell).CellAt(mesh[cell], scheme))];
        return new(mesh with { Across = [.. mesh.Across.Select(across => across < TriangleMesh.Wall ? numbers[across] : across)] }, cells)
        {
            Axis = sketch.Frame.Axis,
            Openings = [.. sketch.Openings.Select(opening => Opener(opening.Arm, scheme))],
            Inflows = [.. Inflows()],
        };
    }

    private static Func<TriangleCells, Border[], Opening> Opener(ArmSite arm, Scheme scheme)
    {
        var (course, node) = (arm.Course, arm.Site.Node);
        if (course.Grid is not null)
        {
            return (cells, borders) => new MouthOpening(cells, borders, arm.Mouth, scheme);
        }

        var (end, near) = (arm.Along(0), Math.Min(course.CellSize, course.Length / 2));
        var slope = (course.Bed.At(arm.Along(near)) - course.Bed.At(arm.Along(near / 2))) / (near / 2);
        var face = new BoundaryFace(course.SectionAt(end), scheme, course.Roughness(end, end), slope);
        return (cells, borders) => new EndOpening(cells, borders, face, node.Boundary ?? new WallBoundary(), node.Inflow);
    }

    /// <summary>A plain end takes its node's inflow itself, and a channel that has 1D cells takes all its lateral inflow there.</summary>
    private IEnumerable<MeshInflow> Inflows()
    {
        MeshInflow Over(Series discharge, int[] cells) => new(discharge, cells.Sum(cell => area.Mesh[cell].Area), cells);
        var atNodes = sketch.Sites.Where(site => site.Node.Inflow is not null && (site.Arms.Count > 1 || site.Node.Basin is not null))
            .Select(site => Over(site.Node.Inflow!, [.. gauges.AtNode(site).Taps.Where(tap => tap.Share > 0).Select(tap => tap.Cell)]));
        var lateral = gauges.Courses.Where(course => course is { Grid: null, Channel.Lateral: not null })
            .Select(course => Over(course.Channel.Lateral!, gauges.CellsOf(course)));
        return atNodes.Concat(lateral);
    }
}
