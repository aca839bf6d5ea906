using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>A junction with one level: the paper's single cell, or its point junction.</summary>
internal sealed class JunctionHub : Hub
{
    private readonly NodeSite site;
    private readonly JunctionPlan junction;
    private int element;

    public JunctionHub(NodeSite site, JunctionPlan junction)
    {
        (this.site, this.junction) = (site, junction);
        site.Hub = this;
    }

    public override void AddTo(PlanBuilder plan)
    {
        element = plan.Add(junction);
        for (var arm = 0; arm < site.Arms.Count; arm++)
        {
            plan.Own(site.Arms[arm], element, arm);
        }
    }

    public override Sensor NodeSensor(NodeSite node) => new([new(element, new JunctionProbe())]);

    public override Sensor ArmSensor(ArmSite arm, double fromNode) => new([new(element, new ArmProbe(site.Arms.IndexOf(arm), arm.Sign))]);

    public override Sensor? PointSensor(Point position) => junction.Covers(position) ? NodeSensor(site) : null;
}

/// <summary>What the plans of junctions with one level share.</summary>
internal abstract class JunctionPlan(NodeSite site) : ElementPlan
{
    private const int WorkForEachArm = 40;

    public override string Name => site.Node.Name;

    public override ElementKind Kind => ElementKind.Junction;

    public override int Cells => 1;

    public override double Work => WorkForEachArm * site.Arms.Count;

    protected NodeSite Site => site;

    /// <summary>The node's own, or else the mean that its arms' states give over its bed.</summary>
    protected double InitialDepth
    {
        get
        {
            double DepthFrom(ArmSite arm) => (site.Node.Initial ?? arm.Initial)?.DepthOver(site.Node.Bed) ?? 0;

            // About the first, so that equal depths give that very depth.
            var first = DepthFrom(site.Arms[0]);
            return Math.Max(first + site.Arms.Sum(arm => arm.Width * (DepthFrom(arm) - first)) / site.Arms.Sum(arm => arm.Width), 0);
        }
    }

    public virtual bool Covers(Point position) => false;

    public override Shape Shape()
    {
        var vertices = Outline().Vertices;
        return new AreaShape([site.Node.Bed], [.. vertices.Select(vertex => site.Node.At + vertex)], [[.. Enumerable.Range(0, vertices.Length)]]);
    }

    public override string Describe(int cell) => $"junction '{Name}'";

    /// <summary>Made anew on each call: keeping one for every junction would cost more memory than the water does.</summary>
    protected Outline Outline() => new([.. site.Arms.Select(Strip.Of)]);
}
