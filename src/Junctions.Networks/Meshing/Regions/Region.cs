using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>A patch that is one thing to the user, such as a basin, and knows the bed and water of its triangles.</summary>
internal abstract class Region(Patch patch)
{
    public Patch Patch => patch;

    /// <summary>The key path of what it belongs to.</summary>
    public abstract string Path { get; }

    /// <summary>What it belongs to, in words.</summary>
    public abstract string Title { get; }

    public abstract MeshCell CellAt(Triangle shape, Scheme scheme);

    /// <summary>A triangle at a distance from a node, in an arm that runs this way.</summary>
    protected static MeshCell InArm(ArmSite arm, double fromNode, Point direction, double bed, InitialState? state, Scheme scheme)
    {
        var distance = arm.Along(fromNode);
        var depth = state?.DepthOver(bed) ?? 0;
        var (section, width) = (arm.Course.SectionAt(distance), arm.Course.WidthAt(distance));
        var discharge = state?.Velocity * section.At(depth).Area ?? state?.Discharge ?? 0;
        var velocity = depth > Scheme.DryDepth ? arm.Sign * discharge / (width * depth) : 0;
        var banks = scheme.BankFriction ? 2 * arm.Course.Channel.Barrels / width : 0;
        return new(bed, depth, velocity * direction, arm.Course.Roughness(distance, distance), banks);
    }
}

/// <summary>A line across an arm at a distance from its node, from bank to bank as seen from there, and the tag of its side.</summary>
internal readonly record struct Cut(Point Right, Point Left, double Distance, int Tag = Corner.Wall)
{
    public Point Middle => 0.5 * (Right + Left);

    /// <summary>The unit normal that points away from the node.</summary>
    public Point Ahead => -(Left - Right).Unit.Left;

    /// <summary>As seen from the other end of a channel of this length.</summary>
    public Cut Reversed(double length) => new(Left, Right, length - Distance, Tag);

    /// <summary>The side of a ring that has this tag.</summary>
    public static Cut In(IEnumerable<List<Corner>> rings, int tag, double distance)
    {
        var ring = rings.First(ring => ring.Exists(corner => corner.Tag == tag));
        var index = ring.FindIndex(corner => corner.Tag == tag);
        return new(ring[index].At, ring[(index + 1) % ring.Count].At, distance, tag);
    }
}
