using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>The rows that a step reads, where the cells stepped after a block will probably lie: in the next block, or the next channel.</summary>
internal readonly struct Upcoming
{
    private readonly Row areas;
    private readonly Row velocities;
    private readonly Row drags;
    private readonly Row rises;

    [MethodImpl(Hot.Inline)]
    public Upcoming(ChannelCells cells, nint from, nint to)
    {
        var ahead = to < cells.Count ? Block.Length : cells.Spacing - from;
        (areas, velocities, drags, rises) = (cells.Area + ahead, cells.Velocity + ahead, cells.Drag + ahead, cells.Rise + ahead);
    }

    [MethodImpl(Hot.Inline)]
    public void Fetch(nint cell)
    {
        Prefetch.At(areas, cell);
        Prefetch.At(velocities, cell);
        Prefetch.At(drags, cell);
        Prefetch.At(rises, cell);
    }
}
