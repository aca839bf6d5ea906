using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>A junction as a point, which its channels run right up to.</summary>
internal sealed class PointJunctionPlan(NodeSite site, Scheme scheme) : JunctionPlan(site)
{
    public override Element Build() => new PointJunction(
        [.. Site.Arms.Select(arm => new Arm(arm.Mouth, new(default, arm.Direction, arm.Width), arm.Step, arm.InitialFlow.Discharge))],
        Site.Node.Bed, Site.Node.Inflow, InitialDepth, scheme);

    /// <summary>What a point junction cannot do at this node.</summary>
    public static IEnumerable<Problem> Problems(NodeSite site)
    {
        if (site.Node.Rim is not null || site.Arms.Any(arm => arm.Sign < 0 && arm.Course.Channel.Flap))
        {
            yield return new(site.Path, "A psfp junction can have neither a rim nor a flap valve. Give this node 'method: cell'.");
        }
    }
}
