using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>The middle of a junction, as far as the cuts where its arms have parted.</summary>
internal sealed class CoreRegion(NodeSite site, IReadOnlyList<Cut> cuts, Patch patch, Point node) : Region(patch)
{
    public NodeSite Site => site;

    /// <summary>One for each arm.</summary>
    public IReadOnlyList<Cut> Cuts => cuts;

    public override string Path => site.Path;

    public override string Title => $"junction '{site.Node.Name}'";

    /// <summary>A triangle takes after the arm whose cut it is nearest, but a step in the bed lies at that cut.</summary>
    public override MeshCell CellAt(Triangle shape, Scheme scheme)
    {
        var index = Enumerable.Range(0, cuts.Count).MinBy(arm => Math.Round(Gap(cuts[arm], shape.Centre) / Patch.Size, 5));
        var (arm, cut) = (site.Arms[index], cuts[index]);
        var fromNode = Math.Clamp((shape.Centre - node).Dot(cut.Ahead) / (cut.Middle - node).Dot(cut.Ahead), 1e-6, 1) * cut.Distance;
        var bed = site.Node.Bed + (arm.Course.Bed.At(arm.Along(fromNode)) - arm.Course.Bed.At(arm.Along(0)));
        return InArm(arm, fromNode, cut.Ahead, bed, site.Node.Initial ?? arm.Course.InitialAt(arm.Along(fromNode)), scheme);
    }

    /// <summary>An arm's cut, moved back towards the node to this distance.</summary>
    public Cut CutAt(ArmSite arm, double fromNode)
    {
        var cut = cuts[site.Arms.IndexOf(arm)];
        var back = (Math.Max(1 - fromNode / cut.Distance, 0) * (cut.Middle - node).Dot(cut.Ahead) * 0.9999 + 1e-5 * Patch.Size) * cut.Ahead;
        return new(cut.Right - back, cut.Left - back, fromNode);
    }

    private static double Gap(Cut cut, Point at)
    {
        var (along, from) = (cut.Left - cut.Right, at - cut.Right);
        return (from - Math.Clamp(from.Dot(along) / along.Dot(along), 0, 1) * along).Length;
    }
}
