using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>
/// Third-order ADER in a rectangular channel, as corrections to the second-order passes. Each cell holds a parabola, and the
/// Cauchy-Kowalewskaya procedure gives its faces' means over the step. Derivatives are per cell length and per step.
/// </summary>
internal static class ThirdOrder<T>
    where T : struct, ILanes<T>
{
    private const double SlightFroude = 1e-4;

    /// <summary>A parabola where five cells curve smoothly, extrema included, and the limited line where they do not.</summary>
    [MethodImpl(Hot.Loop)]
    public static void Parabolas(ChannelCells cells, Block block, double gravity, nint from, nint to)
    {
        // Where the flow converges the line is minmod's, because a steeper one leaves ripples behind a bore.
        var steepening = block.Pulsation;
        for (var i = from; i < to; i += T.Count)
        {
            var converging = T.Max(T.Load(cells.Velocity, i - 1) - T.Load(cells.Velocity, i + 1), 0.0);
            var slight = SlightFroude * SlightFroude * gravity * T.Load(cells.Depth, i) + Hll.Tiny;
            T.Store(steepening, i, slight / (slight + converging * converging));
        }

        Fit(cells.Depth, null, cells.Depth, steepening, block.DepthOffset, block.DepthBulge, from, to);
        Fit(cells.Depth, cells.Rise, cells.Depth, steepening, block.LevelOffset, block.LevelBulge, from, to);
        Fit(cells.Velocity, null, null, steepening, block.VelocityOffset, block.VelocityBulge, from, to);
    }

    /// <summary>Adds the second derivatives in space and time to the faces that the half step gave.</summary>
    [MethodImpl(Hot.Loop)]
    public static void CorrectFaces(ChannelCells cells, Block block, in Stride stride, nint from, nint to)
    {
        T ratio = stride.Ratio, g = stride.Gravity;
        for (var i = from; i < to; i += T.Count)
        {
            T h = T.Load(cells.Depth, i), u = T.Load(cells.Velocity, i);
            T hx = 2.0 * T.Load(block.DepthOffset, i), ux = 2.0 * T.Load(block.VelocityOffset, i);
            T depthBulge = T.Load(block.DepthBulge, i), levelBulge = T.Load(block.LevelBulge, i);
            T velocityBulge = T.Load(block.VelocityBulge, i);
            T depthBehind = T.Load(block.DepthBehind, i), depthAhead = T.Load(block.DepthAhead, i);
            T velocityBehind = T.Load(block.VelocityBehind, i), velocityAhead = T.Load(block.VelocityAhead, i);

            T ht = depthBehind + depthAhead - 2.0 * h, ut = velocityBehind + velocityAhead - 2.0 * u;
            var hxt = -ratio * (2.0 * ux * hx + 12.0 * (u * depthBulge + h * velocityBulge));
            var uxt = -ratio * (ux * ux + 12.0 * (u * velocityBulge + g * levelBulge));
            var htt = -ratio * (ut * hx + u * hxt + ht * ux + h * uxt);
            var utt = -ratio * (ut * ux + u * uxt + g * hxt);

            // The mean of a product exceeds the product of the means: in space for the cell's discharge, in time for the fluxes.
            var covariance = 1.0 / 12 * (ht * ut - hx * ux) / (h + T.Abs(ht) + Hll.Tiny);
            T.Store(block.Pulsation, i, 1.0 / 12 * (h * ut * ut + 0.5 * g * ht * ht));

            T depthShift = depthBulge + 1.0 / 6 * htt, velocityShift = velocityBulge + 1.0 / 6 * utt + covariance;
            depthBehind = T.Max(depthBehind + depthShift - 0.25 * hxt, 0.0);
            depthAhead = T.Max(depthAhead + depthShift + 0.25 * hxt, 0.0);
            T.Store(block.DepthBehind, i, depthBehind);
            T.Store(block.DepthAhead, i, depthAhead);
            T.Store(block.VelocityBehind, i, velocityBehind + velocityShift - 0.25 * uxt);
            T.Store(block.VelocityAhead, i, velocityAhead + velocityShift + 0.25 * uxt);
            T.Store(block.BedBehind, i, T.Load(block.BedBehind, i) + (levelBulge - depthBulge));
            T.Store(block.BedAhead, i, T.Load(block.BedAhead, i) + (levelBulge - depthBulge));

            var levelChange = 2.0 * T.Load(block.LevelOffset, i) + 0.5 * hxt;
            var meanDepth = 0.5 * (depthBehind + depthAhead) - depthBulge;
            T.Store(block.Force, i, g * (meanDepth * levelChange + (hx + 0.5 * hxt) * levelBulge));
        }
    }

    [MethodImpl(Hot.Loop)]
    public static void CorrectFluxes(Block block, nint from, nint to)
    {
        for (var i = from; i < to; i += T.Count)
        {
            var extra = T.Min(T.Load(block.Pulsation, i - 1), T.Load(block.Pulsation, i));
            T.Store(block.PushBehind, i, T.Load(block.PushBehind, i) + extra);
            T.Store(block.PushAhead, i, T.Load(block.PushAhead, i) + extra);
        }
    }

    /// <summary>Fits one quantity, plus the bed if its rises are given, and keeps its curvature within the depths if they are.</summary>
    [MethodImpl(Hot.Loop)]
    private static void Fit(Row values, Row? rises, Row? depths, Row steepening, Row offsets, Row bulges, nint from, nint to)
    {
        for (var i = from; i < to; i += T.Count)
        {
            T behind = Change(values, rises, i), ahead = Change(values, rises, i + 1), own = ahead - behind;
            var curvature = Agreeing(Agreeing(own, own, behind - Change(values, rises, i - 1)), own, Change(values, rises, i + 2) - ahead);
            var slack = depths is { } row ? T.Min(T.Min(T.Load(row, i - 1), T.Load(row, i + 1)), T.Load(row, i)) : double.MaxValue;
            curvature = Limiter.Clamp(curvature, -slack, slack);

            T gentle = 0.5 * Limiter.Minmod(behind, ahead), room = 0.5 * T.Abs(curvature);
            var line = gentle + T.Load(steepening, i) * (Limiter.Offset(behind, ahead, slack) - gentle);
            T.Store(offsets, i, Limiter.Clamp(0.25 * (behind + ahead), line - room, line + room));
            T.Store(bulges, i, 1.0 / 12 * curvature);
        }
    }

    [MethodImpl(Hot.Inline)]
    private static T Change(Row values, Row? rises, nint face)
    {
        var change = T.Load(values, face) - T.Load(values, face - 1);
        return rises is { } row ? change + T.Load(row, face) : change;
    }

    /// <summary>A curvature, faded to zero as a cell's own and its neighbour's differ threefold (after Suresh and Huynh 1997).</summary>
    [MethodImpl(Hot.Inline)]
    private static T Agreeing(T curvature, T own, T neighbours) =>
        Limiter.Minmod(Limiter.Minmod(curvature, 3.0 * own - neighbours), 3.0 * neighbours - own);
}
