using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>Trapezoids, triangles and rectangles that may change along the channel, with vertical walls above their banks.</summary>
internal readonly struct Trapezoids<T> : ISections<T>
    where T : struct, ILanes<T>
{
    // Stands for banks without a top, since infinity times zero is not a number.
    private const double Bottomless = 1e9;

    private readonly RowSet rows;
    private readonly Row bottom;
    private readonly Row widening;
    private readonly Row banks;
    private readonly Row top;
    private readonly Row roughness;
    private readonly Row loss;
    private readonly double wallPerimeter;
    private readonly bool bankFriction;

    public Trapezoids(IChannelGeometry geometry, int cells, Scheme scheme)
    {
        rows = new RowSet(6, cells);
        (bottom, widening, banks, top, roughness, loss) = (rows[0], rows[1], rows[2], rows[3], rows[4], rows[5]);
        (wallPerimeter, bankFriction) = (2 * geometry.Barrels, scheme.BankFriction);
        for (var index = -RowSet.Margin; index < RowSet.Padded(cells) + RowSet.Margin; index++)
        {
            var face = geometry.Trapezoid(index);
            (bottom[index], widening[index], banks[index]) = (face.Bottom, face.Widening, face.Banks);
            top[index] = Math.Min(face.Top, Bottomless);
            (roughness[index], loss[index]) = (geometry.Roughness(index), geometry.Loss(index));
        }
    }

    public static bool AreaIsDepth => false;

    [MethodImpl(Hot.Inline)]
    public WetFace<T> Face(T depth, nint face)
    {
        var width = T.Load(bottom, face);
        var sloping = T.Min(depth, T.Load(top, face));
        var above = depth - sloping;
        var gain = T.Load(widening, face) * sloping;
        var area = sloping * (width + 0.5 * gain);
        var areaAbove = above * (width + gain);
        var moment = sloping * sloping * (0.5 * width + 1.0 / 6 * gain) + above * (area + 0.5 * areaAbove);
        return new(area + areaAbove, moment, (area + areaAbove) / (width + gain + Hll.Tiny));
    }

    [MethodImpl(Hot.Inline)]
    public T SafeJump(T areaJump, T depthJump, ChannelCells cells, nint face) => areaJump;

    [MethodImpl(Hot.Inline)]
    public T Depth(T area, nint cell)
    {
        var width = Mean(bottom, cell);
        var spread = Mean(widening, cell);
        var height = Mean(top, cell);
        var sloping = T.Min(area, height * (width + 0.5 * spread * height));
        var surface = T.Sqrt(width * width + 2.0 * spread * sloping) + Hll.Tiny;
        return 2.0 * sloping / (width + surface) + (area - sloping) / surface;
    }

    [MethodImpl(Hot.Inline)]
    public T SignalDepth(T depth, T area, nint cell) =>
        area / (Mean(bottom, cell) + Mean(widening, cell) * T.Min(depth, Mean(top, cell)) + Hll.Tiny);

    [MethodImpl(Hot.Inline)]
    public T AreaOffset(T depth, T depthOffset, nint cell) =>
        0.5 * (Area(depth + depthOffset, cell + 1) - Area(depth - depthOffset, cell));

    [MethodImpl(Hot.Inline)]
    public T MeanArea(T depth, T area, T depthOffset, nint cell) =>
        area + T.WhereAbove(Mean(top, cell), depth, 1.0 / 6 * Mean(widening, cell) * depthOffset * depthOffset);

    [MethodImpl(Hot.Inline)]
    public T Drag(T depth, T inverseArea, nint cell)
    {
        var sloping = T.Min(depth, Mean(top, cell));
        var inverseRadius = bankFriction
            ? (Mean(bottom, cell) + Mean(banks, cell) * sloping + wallPerimeter * (depth - sloping)) * inverseArea
            : 1.0 / T.Max(depth, Scheme.DryDepth);
        return Manning.Drag(T.Load(roughness, cell), inverseRadius + Hll.Tiny) + T.Load(loss, cell);
    }

    [MethodImpl(Hot.Inline)]
    private static T Mean(Row faces, nint cell) => 0.5 * (T.Load(faces, cell) + T.Load(faces, cell + 1));

    [MethodImpl(Hot.Inline)]
    private T Area(T depth, nint face)
    {
        var sloping = T.Min(depth, T.Load(top, face));
        return depth * T.Load(bottom, face) + T.Load(widening, face) * sloping * (depth - 0.5 * sloping);
    }
}
