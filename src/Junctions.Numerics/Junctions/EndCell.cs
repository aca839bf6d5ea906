using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>Where an arm lies, from its junction.</summary>
/// <param name="Normal">Into the channel.</param>
/// <param name="Width">Of its edge of the outline.</param>
/// <param name="Rise">The end cell's bed above the junction's.</param>
/// <param name="Step">The part of that rise which is a step at the node.</param>
/// <param name="Distance">From the centroid to the end cell's middle, along the channel.</param>
internal readonly record struct ArmPlace(Point Normal, double Width, double Rise, double Step, double Distance)
{
    public static ArmPlace Of(Arm arm, double bed) => new(
        arm.Edge.Normal, arm.Edge.Length, arm.Mouth.Bed - bed, arm.Step, Math.Max(arm.Edge.Middle.Dot(arm.Edge.Normal), 0) + arm.Mouth.CellLength / 2);
}

/// <summary>An arm's end cell at the start of a step, as the junction's gradient sees it.</summary>
internal readonly struct EndCell
{
    private readonly Fields heights;
    private readonly Fields direction;
    private readonly double sill;
    private readonly double critical;

    [MethodImpl(Hot.Inline)]
    public EndCell(in ArmPlace place, Mouth mouth)
    {
        // A step in the bed is left out of the depth, to stay a step.
        var depth = mouth.Offer.Depth;
        (heights, direction) = (new(depth + place.Rise, depth + place.Step, default), new(0, 0, place.Normal));
        sill = depth + double.MinNative(place.Step, 0) > Scheme.DryDepth && !mouth.IsFull ? double.MaxNative(place.Step, 0) : double.PositiveInfinity;
        (Velocity, critical) = (mouth.Offer.Velocity, mouth.SignalSpeed(depth));
    }

    /// <summary>Into the channel.</summary>
    public double Velocity { get; }

    /// <summary>
    /// Whether there is one sheet of water from a junction this deep into the arm, for a slope to be taken across. A full
    /// conduit has no surface, and a slope taken into it would feed its pressure waves.
    /// </summary>
    [MethodImpl(Hot.Inline)]
    public bool IsJoinedTo(double depth) => depth - sill > Scheme.DryDepth;

    /// <summary>
    /// Its fields, with the velocity no more than critical unless the junction's is. No signal comes back from supercritical
    /// outflow, and a gradient that followed it would feed it with energy from nowhere.
    /// </summary>
    [MethodImpl(Hot.Inline)]
    public Fields FeltBy(Point junctionVelocity)
    {
        var felt = double.MinNative(Velocity, double.MaxNative(critical, junctionVelocity.Dot(direction.Velocity)));
        return new(heights.Lanes + direction.Lanes * felt);
    }
}
