using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>The limited changes from the middle of a cell to its face ahead.</summary>
[method: MethodImpl(Hot.Inline)]
internal readonly record struct Offsets<T>(T Depth, T Level, T Velocity);

/// <summary>
/// Harten's solver of the generalised Riemann problem at second order: a cell's linear state moves on half a step by the
/// equations in primitive form. The ratio is the step over the cell's length.
/// </summary>
internal static class Hancock
{
    [MethodImpl(Hot.Inline)]
    public static T Area<T>(T area, T velocity, T areaOffset, T velocityOffset, T ratio)
        where T : struct, ILanes<T> => T.Max(area - ratio * (velocity * areaOffset + area * velocityOffset), 0.0);

    [MethodImpl(Hot.Inline)]
    public static T Velocity<T>(T velocity, T velocityOffset, T levelOffset, T ratio, T gravity)
        where T : struct, ILanes<T> => velocity - ratio * (velocity * velocityOffset + gravity * levelOffset);

    /// <summary>
    /// The share of a cell's water that its face ahead may draw in a step; the face behind may draw the rest. So no depth
    /// goes negative, and a stable step leaves enough that only draining cells feel it.
    /// </summary>
    [MethodImpl(Hot.Inline)]
    public static T ShareAhead<T>(T velocity, T ratio)
        where T : struct, ILanes<T> => Limiter.Clamp(0.5 + ratio * velocity, 0.0, 1.0);
}
