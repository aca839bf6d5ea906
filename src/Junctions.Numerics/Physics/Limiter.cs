using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>Slope limiters. They give an offset: the change from a cell's middle to its face ahead.</summary>
internal static class Limiter
{
    /// <summary>The monotonised central limiter, from the differences to the cells behind and ahead.</summary>
    [MethodImpl(Hot.Inline)]
    public static T Offset<T>(T behind, T ahead)
        where T : struct, ILanes<T> =>
        Clamp(0.25 * (behind + ahead), T.Min(T.Max(behind, ahead), 0.0), T.Max(T.Min(behind, ahead), 0.0));

    /// <summary>
    /// The same, but steeper than minmod by at most <paramref name="slack"/>. With the depth as slack, neighbouring faces
    /// cannot cross by enough to dam a thin sheet of water on a slope.
    /// </summary>
    [MethodImpl(Hot.Inline)]
    public static T Offset<T>(T behind, T ahead, T slack)
        where T : struct, ILanes<T>
    {
        var lowest = T.Min(T.Max(behind, ahead), 0.0);
        var highest = T.Max(T.Min(behind, ahead), 0.0);
        return Clamp(0.25 * (behind + ahead), T.Max(lowest, T.MultiplyAdd(0.5, lowest, -slack)), T.Min(highest, T.MultiplyAdd(0.5, highest, slack)));
    }

    /// <summary>The one nearer zero, or zero if their signs differ.</summary>
    [MethodImpl(Hot.Inline)]
    public static T Minmod<T>(T a, T b)
        where T : struct, ILanes<T> => Clamp(a, T.Min(b, 0.0), T.Max(b, 0.0));

    /// <summary>With the value as the second operand, a NaN passes through to be found.</summary>
    [MethodImpl(Hot.Inline)]
    public static T Clamp<T>(T value, T lowest, T highest)
        where T : struct, ILanes<T> => T.Min(highest, T.Max(lowest, value));
}
