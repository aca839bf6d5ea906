using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>The fast case: a rectangle of one width and roughness, solved per unit width.</summary>
/// <param name="roughness">g n².</param>
/// <param name="banksOverWidth">What the banks add to 1 / R.</param>
internal readonly struct UnitRectangle<T>(double roughness, double banksOverWidth) : ISections<T>
    where T : struct, ILanes<T>
{
    public static bool AreaIsDepth => true;

    [MethodImpl(Hot.Inline)]
    public WetFace<T> Face(T depth, nint face) => new(depth, 0.5 * depth * depth, depth);

    [MethodImpl(Hot.Inline)]
    public T SafeJump(T areaJump, T depthJump, ChannelCells cells, nint face) => areaJump;

    [MethodImpl(Hot.Inline)]
    public T Depth(T area, nint cell) => area;

    [MethodImpl(Hot.Inline)]
    public T SignalDepth(T depth, T area, nint cell) => depth;

    [MethodImpl(Hot.Inline)]
    public T AreaOffset(T depth, T depthOffset, nint cell) => depthOffset;

    [MethodImpl(Hot.Inline)]
    public T MeanArea(T depth, T area, T depthOffset, nint cell) => area;

    [MethodImpl(Hot.Inline)]
    public T Drag(T depth, T inverseArea, nint cell) => Manning.Drag<T>(roughness, inverseArea + banksOverWidth);
}
