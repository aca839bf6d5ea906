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
        where T : struct, ILanes<T> =>
        T.Max(T.MultiplyAdd(-ratio, T.MultiplyAdd(velocity, areaOffset, area * velocityOffset), area), 0.0);

    [MethodImpl(Hot.Inline)]
    public static T Velocity<T>(T velocity, T velocityOffset, T levelOffset, T ratio, T gravity)
        where T : struct, ILanes<T> => T.MultiplyAdd(-ratio, T.MultiplyAdd(velocity, velocityOffset, gravity * levelOffset), velocity);

    /// <summary>
    /// The share of a cell's water that its face ahead may draw in a step; the face behind may draw the rest. So no depth
    /// goes negative, and a stable step leaves enough that only draining cells feel it.
    /// </summary>
    [MethodImpl(Hot.Inline)]
    public static T ShareAhead<T>(T velocity, T ratio)
        where T : struct, ILanes<T> => Limiter.Clamp(T.MultiplyAdd(ratio, velocity, 0.5), 0.0, 1.0);
}
