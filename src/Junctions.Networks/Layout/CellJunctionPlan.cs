using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>A junction as one 2D cell.</summary>
internal sealed class CellJunctionPlan : JunctionPlan
{
    private readonly Scheme scheme;
    private readonly double radius;

    public CellJunctionPlan(NodeSite site, Scheme scheme)
        : base(site)
    {
        this.scheme = scheme;
        var outline = Outline();
        radius = outline.Vertices.Max(vertex => vertex.Length);
        IsApproximate = outline.IsCapped || outline.IsSimplified;
        for (var arm = 0; arm < site.Arms.Count; arm++)
        {
            site.Arms[arm].Reach = outline.Reaches[arm];
        }
    }

    /// <summary>Whether its outline had to be cut short or simplified.</summary>
    public bool IsApproximate { get; }

    public override bool Covers(Point position) =>
        (position - Site.Node.At).Length <= radius && Polygons.Contains(Outline().Vertices, position - Site.Node.At);

    public override Element Build()
    {
        var (outline, node, arms) = (Outline(), Site.Node, Site.Arms);
        var axis = Axis(outline.Mouths);
        Point Place(Point point) => (point - outline.Centroid).Into(axis);
        Edge Turn(Edge edge) => new(Place(edge.Middle), edge.Normal.Into(axis), edge.Length);
        Edge[] mouths = [.. outline.Mouths.Select(Turn)];
        var depth = InitialDepth;

        return new CellJunction(
            new()
            {
                Axis = axis,
                Area = outline.Area,
                Vertices = [.. outline.Vertices.Select(Place)],
                Walls = [.. outline.Walls.Select(Turn)],
                Arms = [.. arms.Select((arm, index) => new Arm(arm.Mouth, mouths[index], arm.Step, arm.InitialFlow.Discharge))],
                Bed = node.Bed,
                Roughness = arms.Sum(arm => arm.Width * RoughnessOf(arm)) / arms.Sum(arm => arm.Width),
                Inflow = node.Inflow,
                RimDepth = Math.Max(node.Rim - node.Bed ?? double.PositiveInfinity, 0),
                Depth = depth,
                Velocity = depth > Scheme.DryDepth ? InitialVelocity(mouths) : default,
            },
            scheme);
    }

    private static double RoughnessOf(ArmSite arm) => arm.Course.Roughness(arm.Along(arm.Reach / 2), 0);

    /// <summary>
    /// The axes that the arms follow best, the widest counting most. Angles are taken four times over, since axes a quarter
    /// turn apart are the same. A symmetric junction gets its line of symmetry.
    /// </summary>
    private static Point Axis(Edge[] mouths)
    {
        static Point Doubled(Point unit) => unit.OutOf(unit);
        var sum = mouths.Aggregate(default(Point), (total, mouth) => total + mouth.Length * mouth.Length * Doubled(Doubled(mouth.Normal)));
        var widest = mouths.MaxBy(mouth => mouth.Length);
        return sum.Length > 1e-3 * widest.Length * widest.Length ? LeastSquares.HalfAngle(LeastSquares.HalfAngle(sum)) : widest.Normal;
    }

    /// <summary>The velocity that agrees best with those in the arms.</summary>
    private Point InitialVelocity(Edge[] mouths) => LeastSquares.Weights([.. mouths.Select(mouth => mouth.Normal)])
        .Zip(Site.Arms, (weight, arm) => arm.InitialFlow.Velocity * weight).Aggregate((sum, part) => sum + part);
}
