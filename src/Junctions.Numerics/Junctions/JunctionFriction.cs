using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>Friction with the arms' hydraulic radius, so that a straight junction rubs exactly as its channel does.</summary>
internal sealed class JunctionFriction
{
    private readonly double roughness;

    // What the banks add to 1 / R, which between rectangles does not change with the depth.
    private readonly double banksOverWidth;
    private readonly CrossSection[]? sections;
    private (double Depth, double Drag) last = (double.NaN, 0);

    public JunctionFriction(CellJunctionSpec spec, Scheme scheme)
    {
        roughness = spec.Roughness;
        CrossSection[] arms = [.. spec.Arms.Select(arm => arm.Mouth.Section)];
        if (scheme.BankFriction && arms.All(arm => arm.RectangleWidth > 0))
        {
            banksOverWidth = arms.Sum(arm => arm.Bands[0].PerimeterGrowth) / arms.Sum(arm => arm.RectangleWidth);
        }
        else if (scheme.BankFriction)
        {
            sections = arms;
        }
    }

    /// <summary>See <see cref="Manning.HalfStepShare"/>.</summary>
    [MethodImpl(Hot.Inline)]
    public double HalfStepShare(double depth, double speed, double time) =>
        roughness > 0 ? Manning.HalfStepShare<Scalar>(Drag(depth), speed, time).Value : 1;

    /// <summary>See <see cref="Manning.ImplicitShare"/>.</summary>
    [MethodImpl(Hot.Inline)]
    public double ImplicitShare(double depth, double speed, double time, double halfStepShare) =>
        roughness > 0 ? Manning.ImplicitShare<Scalar>(Drag(depth), speed, time, halfStepShare).Value : 1;

    [MethodImpl(Hot.Inline)]
    private double Drag(double depth) => depth == last.Depth ? last.Drag : FindDrag(depth);

    [MethodImpl(Hot.Loop)]
    private double FindDrag(double depth)
    {
        double area = Hll.Tiny, perimeter = 0;
        foreach (var section in sections.AsSpan())
        {
            (area, perimeter) = (area + section.At(depth).Area, perimeter + section.Perimeter(depth));
        }

        var inverseRadius = sections is null ? 1 / (depth + Hll.Tiny) + banksOverWidth : perimeter / area + Hll.Tiny;
        last = (depth, Manning.Drag<Scalar>(roughness, inverseRadius));
        return last.Drag;
    }
}
