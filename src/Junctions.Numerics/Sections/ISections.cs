using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>A face filled to some depth. Its signal depth is the square of its wave speed over gravity.</summary>
[method: MethodImpl(Hot.Inline)]
internal readonly record struct WetFace<T>(T Area, T Moment, T SignalDepth);

/// <summary>
/// The sections along a channel, as its kernel sees them. Face i lies behind cell i. A cell's section is the mean of its
/// faces', so that no face is wide enough to make its cell unstable.
/// </summary>
internal interface ISections<T>
    where T : struct, ILanes<T>
{
    /// <summary>Whether areas are per unit width, and so are the depths themselves.</summary>
    static abstract bool AreaIsDepth { get; }

    WetFace<T> Face(T depth, nint face);

    /// <summary>As much of the jump in area at a face as its two cells can smooth out and stay stable.</summary>
    T SafeJump(T areaJump, T depthJump, ChannelCells cells, nint face);

    T Depth(T area, nint cell);

    T SignalDepth(T depth, T area, nint cell);

    /// <summary>Half the difference in area between a cell's faces.</summary>
    T AreaOffset(T depth, T depthOffset, nint cell);

    /// <summary>The mean area over a cell whose depth changes linearly, which makes the pressure force conservative.</summary>
    T MeanArea(T depth, T area, T depthOffset, nint cell);

    /// <summary>Of friction and point losses together. The inverse area is finite even where the cell is dry.</summary>
    T Drag(T depth, T inverseArea, nint cell);
}
