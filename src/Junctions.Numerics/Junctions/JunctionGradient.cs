using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Junctions.Numerics;

/// <summary>Level, depth and the two components of velocity, or changes in them, side by side in one vector.</summary>
[method: MethodImpl(Hot.Inline)]
internal readonly struct Fields(Vector256<double> lanes)
{
    public readonly Vector256<double> Lanes = lanes;

    [MethodImpl(Hot.Inline)]
    public Fields(double level, double depth, Point velocity)
        : this(Vector256.Create(level, depth, velocity.X, velocity.Y))
    {
    }

    public double Level
    {
        [MethodImpl(Hot.Inline)]
        get => Lanes[0];
    }

    public double Depth
    {
        [MethodImpl(Hot.Inline)]
        get => Lanes[1];
    }

    public Point Velocity
    {
        [MethodImpl(Hot.Inline)]
        get => new(Lanes[2], Lanes[3]);
    }
}

/// <summary>How the fields change across a junction.</summary>
internal readonly record struct Slopes(Fields AlongX, Fields AlongY)
{
    public Point OfLevel
    {
        [MethodImpl(Hot.Inline)]
        get => new(AlongX.Level, AlongY.Level);
    }

    [MethodImpl(Hot.Inline)]
    public Fields Over(Point distance) => new(AlongX.Lanes * distance.X + AlongY.Lanes * distance.Y);
}

/// <summary>The limited gradient in a junction cell, from the end cells of its arms.</summary>
internal sealed class JunctionGradient
{
    private readonly Point[] weights;
    private readonly Point[] vertices;

    public JunctionGradient(CellJunctionSpec spec)
    {
        vertices = spec.Vertices;
        Point[] ends = [.. spec.Arms.Select(arm => arm.Edge.Middle + arm.Mouth.CellLength / 2 * arm.Edge.Normal)];

        // As in the paper's appendix, a plane through the end cells gives the slope. Two, or any in line, need the centroid too.
        var points = AboutTheirMean(ends);
        weights = LeastSquares.Weights(LeastSquares.AreInLine(points) ? AboutTheirMean([.. ends, default]) : points);
    }

    /// <summary>
    /// Barth and Jespersen's limiter keeps every vertex within the range of the junction and the end cells that it joins,
    /// and the depth from falling by more than it is.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    public Slopes Limited(ReadOnlySpan<EndCell> ends, double depth, Point velocity)
    {
        var own = new Fields(depth, depth, velocity).Lanes;
        Vector256<double> alongX = default, alongY = default, lowest = default, highest = default;
        for (var arm = 0; arm < ends.Length; arm++)
        {
            var difference = ends[arm].IsJoinedTo(depth) ? ends[arm].FeltBy(velocity).Lanes - own : default;
            alongX += difference * weights[arm].X;
            alongY += difference * weights[arm].Y;
            (lowest, highest) = (Vector256.MinNative(lowest, difference), Vector256.MaxNative(highest, difference));
        }

        Vector256<double> fall = Vector256.Create(-Hll.Tiny), rise = Vector256.Create(Hll.Tiny);
        foreach (var vertex in vertices)
        {
            var change = alongX * vertex.X + alongY * vertex.Y;
            (fall, rise) = (Vector256.MinNative(fall, change), Vector256.MaxNative(rise, change));
        }

        lowest = lowest.WithElement(1, double.MaxNative(lowest[1], -depth));
        var share = Vector256.MinNative(Vector256.MinNative(lowest / fall, highest / rise), Vector256<double>.One);
        return new(new(share * alongX), new(share * alongY));
    }

    private static Point[] AboutTheirMean(Point[] points)
    {
        var mean = points.Aggregate((sum, point) => sum + point) / points.Length;
        return [.. points.Select(point => point - mean)];
    }
}
