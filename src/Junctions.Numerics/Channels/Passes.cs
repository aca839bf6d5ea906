using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>What the passes of one step share. The ratio is the step over the cell length.</summary>
internal readonly record struct Stride(double Step, double Ratio, double Gravity);

/// <summary>
/// The channel scheme, as the passes of one step over a range of cells: slopes, half step, fluxes, update. Ranges are
/// rounded up to whole vectors, and what lands outside them is never used.
/// </summary>
internal static class Passes<T, TSections>
    where T : struct, ILanes<T>
    where TSections : struct, ISections<T>
{
    /// <summary>Limits depth and level separately, so that both still water and uniform flow are exact (Audusse et al. 2004).</summary>
    [MethodImpl(Hot.Loop)]
    public static void Slopes(ChannelCells cells, Block block, nint from, nint to)
    {
        var (depths, velocities, rises, sloping) = (cells.Depth, cells.Velocity, cells.Rise, cells.Sloping);
        for (var i = from; i < to; i += T.Count)
        {
            T before = T.Load(depths, i - 1), depth = T.Load(depths, i), after = T.Load(depths, i + 1);
            T behind = depth - before, ahead = after - depth, shallowest = T.Min(T.Min(before, after), depth);
            var offset = Limiter.Offset(behind, ahead, shallowest);
            T.Store(block.DepthOffset, i, offset);
            if (sloping)
            {
                offset = Limiter.Offset(behind + T.Load(rises, i), ahead + T.Load(rises, i + 1), shallowest);
            }

            T.Store(block.LevelOffset, i, offset);
            var velocity = T.Load(velocities, i);
            T.Store(block.VelocityOffset, i, Limiter.Offset(velocity - T.Load(velocities, i - 1), T.Load(velocities, i + 1) - velocity));
        }
    }

    [MethodImpl(Hot.Loop)]
    public static void HalfStep(ChannelCells cells, in TSections sections, Block block, in Stride stride, nint from, nint to)
    {
        var (areas, depths, velocities, drags, rough, sloping) =
            (cells.Area, cells.Depth, cells.Velocity, cells.Drag, cells.Rough, cells.Sloping);
        T ratio = stride.Ratio, gravity = stride.Gravity, step = stride.Step;
        for (var i = from; i < to; i += T.Count)
        {
            T area = T.Load(areas, i), depth = T.Load(depths, i), velocity = T.Load(velocities, i);
            T depthOffset = T.Load(block.DepthOffset, i), levelOffset = T.Load(block.LevelOffset, i);
            var velocityOffset = T.Load(block.VelocityOffset, i);

            var halfArea = Hancock.Area(area, velocity, sections.AreaOffset(depth, depthOffset, i), velocityOffset, ratio);
            var halfDepth = sections.Depth(halfArea, i);
            var halfVelocity = T.WhereAbove(depth, Scheme.DryDepth, Hancock.Velocity(velocity, velocityOffset, levelOffset, ratio, gravity));
            if (rough)
            {
                var share = Manning.HalfStepShare(T.Load(drags, i), T.Abs(velocity), step);
                T.Store(block.FrictionShare, i, share);
                halfVelocity *= share;
            }

            if (sloping)
            {
                T.Store(block.BedBehind, i, depthOffset - levelOffset);
                T.Store(block.BedAhead, i, levelOffset - depthOffset);
            }

            T.Store(block.DepthBehind, i, T.Max(halfDepth - depthOffset, 0.0));
            T.Store(block.DepthAhead, i, T.Max(halfDepth + depthOffset, 0.0));
            T.Store(block.VelocityBehind, i, halfVelocity - velocityOffset);
            T.Store(block.VelocityAhead, i, halfVelocity + velocityOffset);
            T.Store(block.SpareAhead, i, area * Hancock.ShareAhead(halfVelocity, ratio));
            T.Store(block.Force, i, (gravity + gravity) * levelOffset * sections.MeanArea(halfDepth, halfArea, depthOffset, i));
        }
    }

    /// <summary>Fluxes between hydrostatically reconstructed states, with the pull of a drop after Chen and Noelle (2017).</summary>
    [MethodImpl(Hot.Loop)]
    public static void Fluxes(ChannelCells cells, in TSections sections, Block block, in Stride stride, nint from, nint to)
    {
        var (areas, rises, sloping) = (cells.Area, cells.Rise, cells.Sloping);
        T ratio = stride.Ratio, gravity = stride.Gravity;
        var upcoming = new Upcoming(cells, from, to);
        upcoming.Fetch(from - RowSet.Widest);
        upcoming.Fetch(to + RowSet.Widest);
        upcoming.Fetch(to);
        for (var i = from; i < to; i += T.Count)
        {
            // This pass has the most arithmetic to hide the wait behind.
            upcoming.Fetch(i);

            T leftDepth = T.Load(block.DepthAhead, i - 1), rightDepth = T.Load(block.DepthBehind, i);
            T leftFall = 0.0, rightFall = 0.0;
            if (sloping)
            {
                var step = T.Load(rises, i) + (T.Load(block.BedBehind, i) - T.Load(block.BedAhead, i - 1));
                T leftClear = leftDepth - T.Max(step, 0.0), rightClear = rightDepth + T.Min(step, 0.0);
                (leftDepth, rightDepth) = (T.Max(leftClear, 0.0), T.Max(rightClear, 0.0));
                (leftFall, rightFall) = (rightClear - rightDepth, leftClear - leftDepth);
            }

            var left = sections.Face(leftDepth, i);
            var right = sections.Face(rightDepth, i);
            T leftThrust = gravity * left.Moment, rightThrust = gravity * right.Moment;
            var flux = Hll.Flux<T>(
                new(left.Area, T.Load(block.VelocityAhead, i - 1), leftThrust, Roots.AtLeastSquareRoot(gravity * left.SignalDepth)),
                new(right.Area, T.Load(block.VelocityBehind, i), rightThrust, Roots.AtLeastSquareRoot(gravity * right.SignalDepth)),
                sections.SafeJump(right.Area - left.Area, rightDepth - leftDepth, cells, i));
            T pushBehind = flux.Momentum - leftThrust, pushAhead = flux.Momentum - rightThrust;
            if (sloping)
            {
                pushBehind = T.MultiplyAdd(gravity * left.Area, leftFall, pushBehind);
                pushAhead = T.MultiplyAdd(gravity * right.Area, rightFall, pushAhead);
            }

            var backward = T.Load(block.SpareAhead, i) - T.Load(areas, i);
            T.Store(block.Moved, i, Limiter.Clamp(ratio * flux.Mass, backward, T.Load(block.SpareAhead, i - 1)));
            T.Store(block.PushBehind, i, pushBehind);
            T.Store(block.PushAhead, i, pushAhead);
            T.Store(block.Speed, i, T.Max(flux.Rightward, -flux.Leftward));
        }
    }

    [MethodImpl(Hot.Loop)]
    public static void Update(ChannelCells cells, in TSections sections, Block block, in Stride stride, nint from, nint to)
    {
        var (areas, depths, velocities, rises) = (cells.Area, cells.Depth, cells.Velocity, cells.Rise);
        var (rough, sloping) = (cells.Rough, cells.Sloping);
        T ratio = stride.Ratio, fall = stride.Ratio * stride.Gravity;
        for (var i = from; i < to; i += T.Count)
        {
            // In this order the rounding cannot take the area below zero either.
            var oldArea = T.Load(areas, i);
            var area = oldArea - T.Load(block.Moved, i + 1) + T.Load(block.Moved, i);
            var depth = sections.Depth(area, i);
            var inverseArea = 1.0 / (area + Hll.Tiny);
            var momentum = oldArea * T.Load(velocities, i);
            if (rough)
            {
                momentum -= momentum * Manning.ExplicitLoss(T.Load(block.FrictionShare, i));
                T.Store(block.InverseArea, i, inverseArea);
            }

            momentum = T.MultiplyAdd(ratio, T.Load(block.PushAhead, i) - T.Load(block.PushBehind, i + 1) - T.Load(block.Force, i), momentum);

            // Water cannot outrun the waves that brought it. This only bites on the film left in a drained cell.
            var fastest = T.Max(T.Load(block.Speed, i), T.Load(block.Speed, i + 1));
            if (sloping)
            {
                fastest = T.MultiplyAdd(fall, T.Abs(T.Load(rises, i)) + T.Abs(T.Load(rises, i + 1)), fastest);
            }

            T.Store(velocities, i, T.WhereAbove(depth, Scheme.DryDepth, Limiter.Clamp(momentum * inverseArea, -fastest, fastest)));
            T.Store(areas, i, area);
            if (!TSections.AreaIsDepth)
            {
                T.Store(depths, i, depth);
            }
        }
    }

    [MethodImpl(Hot.Loop)]
    public static void Friction(ChannelCells cells, in TSections sections, Block block, in Stride stride, nint from, nint to)
    {
        var (depths, velocities, drags) = (cells.Depth, cells.Velocity, cells.Drag);
        T step = stride.Step;

        // Each half is a long chain of dependent operations. On different cells, the processor can run them side by side.
        nint lag = 4 * T.Count;
        for (nint ahead = from, i = from - lag; i < to; ahead += T.Count, i += T.Count)
        {
            if (ahead < to)
            {
                T.Store(drags, ahead, sections.Drag(T.Load(depths, ahead), T.Load(block.InverseArea, ahead), ahead));
            }

            if (i >= from)
            {
                var velocity = T.Load(velocities, i);
                var share = Manning.ImplicitShare(T.Load(drags, i), T.Abs(velocity), step, T.Load(block.FrictionShare, i));
                T.Store(velocities, i, velocity * share);
            }
        }
    }

    /// <summary>From what crossed a cell's faces. Its own area times velocity can be far more, where it holds a jump or a pipe's outlet.</summary>
    [MethodImpl(Hot.Loop)]
    public static void NotePeakDischarges(ChannelCells cells, Block block, in Stride stride, nint from, nint to)
    {
        T scale = 0.5 / stride.Ratio;
        for (var i = from; i < to; i += T.Count)
        {
            var discharge = scale * T.Abs(T.Load(block.Moved, i) + T.Load(block.Moved, i + 1));
            T.Store(cells.PeakDischarge, i, T.Max(T.Load(cells.PeakDischarge, i), discharge));
        }
    }
}
