using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>A node as a pool: its bed, its storage and its water at the start.</summary>
/// <param name="site">The node and its channels.</param>
/// <param name="usual">The scenario's initial state, for a pool that has none of its own and no channel.</param>
internal sealed class PoolSite(NodeSite site, InitialState? usual)
{
    /// <summary>In m². Too small to store anything, yet it gives every volume a level.</summary>
    private const double LeastArea = 1e-4;

    public Node Node => site.Node;

    public int Arms => site.Arms.Count;

    /// <summary>The foot of its storage table or else the node's bed, but never above a channel that meets it.</summary>
    public double Bed { get; } = site.Arms.Select(arm => arm.Course.Bed.At(arm.Along(0))).Append(site.Node.Storage?[0].Key ?? site.Node.Bed).Min();

    /// <summary>The side of the square that stands for it on the map.</summary>
    public double Side => site.Arms.Select(arm => arm.Width).Append(Math.Sqrt(Node.Storage?[Node.Storage.Count / 2].Value ?? 0)).Max() is > 0 and var side
        ? side
        : 1;

    public PoolSpec Spec(Scheme scheme)
    {
        var mouths = site.Arms.Select(arm => (arm.Mouth, Face: Face(arm, scheme))).ToList();

        // Where a channel falls away, its end cell lies below the node, and an empty pool must not stand above that cell.
        var floor = mouths.Select(end => Math.Min(end.Mouth.Bed, end.Mouth.Bed - end.Mouth.Rise / 2)).Append(Bed).Min();
        var areas = (Node.Storage ?? [new(Bed, 0)]).Select(row => row with { Value = Math.Max(row.Value, LeastArea) }).ToList();
        var storage = new StorageCurve(floor < areas[0].Key ? [new(floor, LeastArea), new(areas[0].Key, LeastArea), .. areas] : areas);
        return new(storage, Bed, Math.Max(InitialLevel(), floor), mouths)
        {
            Rim = Math.Max(Node.Rim ?? double.PositiveInfinity, Bed),
            Inflow = Node.Inflow,
            Boundary = Node.Boundary,
        };
    }

    private static BoundaryFace Face(ArmSite arm, Scheme scheme)
    {
        var mouth = arm.Mouth;
        return new(mouth.Section, scheme, arm.Course.Roughness(arm.Along(mouth.CellLength / 2), 0), mouth.Rise / mouth.CellLength);
    }

    /// <summary>The node's own, or else the mean of what its channels' states give over its bed.</summary>
    private double InitialLevel()
    {
        IEnumerable<InitialState?> states = Node.Initial is null && Arms > 0 ? site.Arms.Select(arm => arm.Initial) : [Node.Initial ?? usual];
        var levels = states.Select(state => state?.Depth > 0 ? Bed + state.Depth : state?.Level).OfType<double>().ToList();

        // About the first, so that equal levels give that very level.
        return levels is [var first, ..] ? first + levels.Average(level => level - first) : double.NegativeInfinity;
    }
}
