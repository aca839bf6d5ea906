using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>A channel's fastest wave, which is not a number if any cell is not, and its least depth.</summary>
internal readonly record struct Extremes(double Speed, double MinDepth);

/// <summary>Passes over a whole channel between steps. See <see cref="ChannelCells.Pad"/> for its last vector.</summary>
internal static class Sweeps<T, TSections>
    where T : struct, ILanes<T>
    where TSections : struct, ISections<T>
{
    [MethodImpl(Hot.Loop)]
    public static Extremes Measure(ChannelCells cells, in TSections sections, double gravity)
    {
        var (areas, depths, velocities, count) = (cells.Area, cells.Depth, cells.Velocity, (nint)cells.Count);
        T fastest = 0.0, shallowest = double.PositiveInfinity, sum = 0.0, g = gravity;
        for (nint i = 0; i < count; i += T.Count)
        {
            var depth = T.Load(depths, i);
            var speed = T.Abs(T.Load(velocities, i)) + Roots.AtLeastSquareRoot(g * sections.SignalDepth(depth, T.Load(areas, i), i));
            fastest = T.Max(fastest, speed);
            shallowest = T.Min(shallowest, depth);
            sum += speed;
        }

        // Max may drop a NaN, but a sum cannot.
        var (top, least, total) = (0.0, double.PositiveInfinity, 0.0);
        for (var lane = 0; lane < T.Count; lane++)
        {
            top = double.MaxNative(top, T.Lane(fastest, lane));
            least = double.MinNative(least, T.Lane(shallowest, lane));
            total += T.Lane(sum, lane);
        }

        return new(top + 0 * total, least);
    }

    [MethodImpl(Hot.Loop)]
    public static void NotePeakDepths(ChannelCells cells)
    {
        for (nint i = 0; i < cells.Count; i += T.Count)
        {
            T.Store(cells.PeakDepth, i, T.Max(T.Load(cells.PeakDepth, i), T.Load(cells.Depth, i)));
        }
    }

    /// <summary>Adds this area to every cell, with no momentum along the channel.</summary>
    [MethodImpl(Hot.Loop)]
    public static void Pour(ChannelCells cells, in TSections sections, double area)
    {
        for (nint i = 0; i < cells.Count; i += T.Count)
        {
            var before = T.Load(cells.Area, i);
            var after = before + area;
            T.Store(cells.Velocity, i, T.Load(cells.Velocity, i) * (before / after));
            T.Store(cells.Area, i, after);
            T.Store(cells.Depth, i, sections.Depth(after, i));
        }
    }

    [MethodImpl(Hot.Loop)]
    public static void Refresh(ChannelCells cells, in TSections sections)
    {
        for (nint i = 0; i < cells.Count; i += T.Count)
        {
            var area = T.Load(cells.Area, i);
            var depth = sections.Depth(area, i);
            T.Store(cells.Depth, i, depth);
            T.Store(cells.Drag, i, sections.Drag(depth, 1.0 / (area + Hll.Tiny), i));
        }
    }
}
