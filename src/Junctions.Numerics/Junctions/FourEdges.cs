using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>The junction half a sub-step on, from which every edge's flux is taken.</summary>
internal struct Midstep
{
    public double Depth;
    public Point Velocity;
    public Slopes Slopes;
    public double Gravity;
    public double Celerity;
    public double PerCelerity;

    /// <summary>The water's velocity in the waves that are passing; infinite without the low-Froude correction.</summary>
    public double Surge;
}

/// <summary>The junction's water at four edges. Its thrust is that beyond the centroid's, and is zero wherever the surface is level.</summary>
[method: MethodImpl(Hot.Inline)]
internal readonly record struct EdgeWater(Four Depth, Four Bed, Four Outward, Four Sideways, Four Froude, Four Thrust);

/// <summary>Four edges of a junction's outline, side by side. Spare lanes have no length.</summary>
internal struct FourEdges
{
    public Four MiddleX;
    public Four MiddleY;
    public Four NormalX;
    public Four NormalY;
    public Four Length;

    public static FourEdges[] Of(IEnumerable<Edge> edges) => [.. edges.Chunk(Four.Count).Select(some =>
    {
        var four = default(FourEdges);
        foreach (var (lane, edge) in some.Index())
        {
            (Four.At(ref four.MiddleX, lane), Four.At(ref four.MiddleY, lane)) = edge.Middle;
            (Four.At(ref four.NormalX, lane), Four.At(ref four.NormalY, lane)) = edge.Normal;
            Four.At(ref four.Length, lane) = edge.Length;
        }

        return four;
    })];

    [MethodImpl(Hot.Inline)]
    public readonly EdgeWater Water(in Midstep half)
    {
        ref readonly var slopes = ref half.Slopes;
        Four rise = Change(slopes.AlongX.Level, slopes.AlongY.Level), deepening = Change(slopes.AlongX.Depth, slopes.AlongY.Depth);
        var x = half.Velocity.X + Change(slopes.AlongX.Velocity.X, slopes.AlongY.Velocity.X);
        var y = half.Velocity.Y + Change(slopes.AlongX.Velocity.Y, slopes.AlongY.Velocity.Y);
        var depth = Four.Max(half.Depth + deepening, 0.0);
        return new(
            depth, rise - deepening, x * NormalX + y * NormalY, y * NormalX - x * NormalY, Four.Sqrt(x * x + y * y) * half.PerCelerity,
            0.5 * half.Gravity * (half.Depth + depth) * rise);
    }

    /// <summary>The force with which they push on the junction, were they walls.</summary>
    [MethodImpl(Hot.Loop)]
    public readonly Point Reflect(in Midstep half)
    {
        var water = Water(half);
        var towards = LowFroude.Shown(water.Outward, water.Froude, half.Surge);
        return -Outwards(Length * (Hll.WallPush(water.Depth, towards, half.Celerity) + water.Thrust));
    }

    /// <summary>The sum of these amounts, each along its edge's outward normal.</summary>
    [MethodImpl(Hot.Inline)]
    public readonly Point Outwards(Four amount) => new((amount * NormalX).Sum(), (amount * NormalY).Sum());

    [MethodImpl(Hot.Inline)]
    private readonly Four Change(double alongX, double alongY) => Four.MultiplyAdd(MiddleX, alongX, MiddleY * alongY);
}
