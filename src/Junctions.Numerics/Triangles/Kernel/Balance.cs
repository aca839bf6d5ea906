using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Junctions.Numerics;

/// <summary>The finite-volume balance of triangles: fluxes across their edges, and the new state.</summary>
internal static class Balance<T>
    where T : struct, ILanes<T>
{
    // Leaves more than the rounding of the update can take.
    private const double MostDrawn = 1 - 1e-14;

    // Slower water stops, before its numbers become too small for the processor to handle at full speed.
    private const double LeastSpeed = 1e-30;

    /// <summary>
    /// HLLC between hydrostatically reconstructed states (Audusse et al. 2004), with the pull of a drop after Chen and Noelle (2017).
    /// </summary>
    [MethodImpl(Hot.Loop)]
    public static void Fluxes(TriangleCells cells, double gravity)
    {
        var (depths, levels, xs, ys) = (cells.FaceDepth, cells.FaceLevel, cells.FaceVelocityX, cells.FaceVelocityY);
        var (lefts, rights) = (cells.LeftFaces, cells.RightFaces);
        for (nint i = 0; i < lefts.Length; i += T.Count)
        {
            ref int left = ref lefts[i], right = ref rights[i];
            T leftDepth = T.Gather(depths, ref left), rightDepth = T.Gather(depths, ref right);
            var step = T.Gather(levels, ref right) - T.Gather(levels, ref left) - (rightDepth - leftDepth);
            T leftClear = leftDepth - T.Max(step, 0.0), rightClear = rightDepth + T.Min(step, 0.0);
            (leftDepth, rightDepth) = (T.Max(leftClear, 0.0), T.Max(rightClear, 0.0));

            T normalX = T.Load(cells.NormalX, i), normalY = T.Load(cells.NormalY, i), length = T.Load(cells.Length, i);
            T leftX = T.Gather(xs, ref left), leftY = T.Gather(ys, ref left), rightX = T.Gather(xs, ref right), rightY = T.Gather(ys, ref right);
            T leftThrust = 0.5 * gravity * leftDepth * leftDepth, rightThrust = 0.5 * gravity * rightDepth * rightDepth;
            var flux = Hll.Flux<T>(
                new(leftDepth, leftX * normalX + leftY * normalY, leftThrust, T.Sqrt(gravity * leftDepth)),
                new(rightDepth, rightX * normalX + rightY * normalY, rightThrust, T.Sqrt(gravity * rightDepth)));
            var sideways = T.Max(flux.Mass, 0.0) * (leftY * normalX - leftX * normalY) + T.Min(flux.Mass, 0.0) * (rightY * normalX - rightX * normalY);

            leftThrust += gravity * leftDepth * (rightDepth - rightClear);
            rightThrust += gravity * rightDepth * (leftDepth - leftClear);
            var push = flux.Momentum - leftThrust;
            T.Store(cells.Mass, i, length * flux.Mass);
            T.Store(cells.ForceX, i, length * (push * normalX - sideways * normalY));
            T.Store(cells.ForceY, i, length * (push * normalY + sideways * normalX));
            T.Store(cells.Jump, i, leftThrust - rightThrust);
        }
    }

    /// <summary>Where a cell would run dry within the step, its outflows stop when it does (Bollermann et al. 2013).</summary>
    [MethodImpl(Hot.Loop)]
    public static void Ration(TriangleCells cells, double step)
    {
        var (masses, signs, edges, stride) = (cells.Mass, cells.Sign, cells.Edges, (nint)cells.Stride);

        // The faces have served, so one of their rows can hold the marks.
        var overdrawn = cells.FaceDepth;
        for (nint i = 0; i < stride; i += T.Count)
        {
            T outflow = 0.0;
            for (var face = i; face < 3 * stride; face += stride)
            {
                outflow += T.Max(T.Load(signs, face) * T.Gather(masses, ref edges[face]), 0.0);
            }

            T drawn = step * T.Load(cells.InverseArea, i) * outflow, spare = MostDrawn * T.Load(cells.Depth, i);
            T.Store(overdrawn, i, T.WhereAbove(drawn, spare, 1.0));
        }

        var marks = MemoryMarshal.Cast<double, long>(overdrawn.Span(cells.Count));
        for (int cell = 0, skipped; (skipped = marks[cell..].IndexOfAnyExcept(0)) >= 0; cell++)
        {
            cell += skipped;
            Scale(cells, cell, step);
        }
    }

    [MethodImpl(Hot.Loop)]
    public static void Update(TriangleCells cells, double step)
    {
        var (masses, signs, edges, stride, rough) = (cells.Mass, cells.Sign, cells.Edges, (nint)cells.Stride, cells.Rough);
        for (nint i = 0; i < RowSet.Padded(cells.Owned); i += T.Count)
        {
            T outflow = 0.0, forceX = T.Load(cells.PushX, i), forceY = T.Load(cells.PushY, i);
            T sideX = T.Load(cells.FirstSideX, i), sideY = T.Load(cells.FirstSideY, i);
            T nextX = T.Load(cells.SecondSideX, i), nextY = T.Load(cells.SecondSideY, i);
            for (var face = i; face < 3 * stride; face += stride)
            {
                ref var edge = ref edges[face];
                var sign = T.Load(signs, face);
                var jump = T.WhereAbove(0.0, sign, T.Gather(cells.Jump, ref edge));
                outflow += sign * T.Gather(masses, ref edge);
                forceX += sign * T.Gather(cells.ForceX, ref edge) + jump * sideY;
                forceY += sign * T.Gather(cells.ForceY, ref edge) - jump * sideX;
                T lastX = -(sideX + nextX), lastY = -(sideY + nextY);
                (sideX, sideY) = (nextX, nextY);
                (nextX, nextY) = (lastX, lastY);
            }

            T oldDepth = T.Load(cells.Depth, i), ratio = step * T.Load(cells.InverseArea, i);
            var depth = oldDepth - ratio * outflow;
            var inverseDepth = 1.0 / T.Max(depth, Scheme.DryDepth);
            var x = (oldDepth * T.Load(cells.VelocityX, i) - ratio * forceX) * inverseDepth;
            var y = (oldDepth * T.Load(cells.VelocityY, i) - ratio * forceY) * inverseDepth;

            // Water cannot outrun a dam break of the water round it. This only bites on the film left in a drained cell.
            var speed = T.Sqrt(x * x + y * y);
            var kept = T.Min(speed, T.Load(cells.SpeedLimit, i));
            if (rough)
            {
                var drag = Manning.Drag(T.Load(cells.Roughness, i), inverseDepth + T.Load(cells.Banks, i));
                kept *= Manning.ImplicitShare(drag, kept, step, 0.0);
            }

            var share = T.WhereAbove(depth, Scheme.DryDepth, T.WhereAbove(speed, LeastSpeed, kept / speed));
            T.Store(cells.Depth, i, depth);
            T.Store(cells.VelocityX, i, share * x);
            T.Store(cells.VelocityY, i, share * y);
        }
    }

    /// <summary>Also records the peak depths.</summary>
    [MethodImpl(Hot.Loop)]
    public static MeshExtremes Survey(TriangleCells cells, double gravity)
    {
        T rates = 0.0, waves = 0.0, shallowest = double.MaxValue, faults = 0.0;
        for (nint i = 0; i < RowSet.Padded(cells.Owned); i += T.Count)
        {
            T depth = T.Load(cells.Depth, i), x = T.Load(cells.VelocityX, i), y = T.Load(cells.VelocityY, i);
            var inverseRadius = T.Load(cells.InverseRadius, i);
            var wave = T.WhereAbove(inverseRadius, 0.0, T.Sqrt(x * x + y * y) + T.Sqrt(gravity * depth));
            rates = T.Max(rates, wave * inverseRadius);
            waves = T.Max(waves, wave);
            faults += 0.0 * wave;
            shallowest = T.Min(shallowest, depth + T.WhereAbove(Hll.Tiny, inverseRadius, double.MaxValue));
            T.Store(cells.Peak, i, T.Max(T.Load(cells.Peak, i), depth));
        }

        var (rate, fastest, least) = (0.0, 0.0, double.MaxValue);
        for (var lane = 0; lane < T.Count; lane++)
        {
            rate = Math.Max(rate, T.Lane(rates + faults, lane));
            fastest = Math.Max(fastest, T.Lane(waves, lane));
            least = Math.Min(least, T.Lane(shallowest, lane));
        }

        return new(rate, fastest, least);
    }

    private static void Scale(TriangleCells cells, int cell, double step)
    {
        var outflow = 0.0;
        for (var face = cell; face < 3 * cells.Stride; face += cells.Stride)
        {
            outflow += Math.Max(cells.Sign[face] * cells.Mass[cells.Edges[face]], 0);
        }

        var share = cells.Depth[cell] > Hll.Tiny ? MostDrawn * cells.Depth[cell] / (step * cells.InverseArea[cell] * outflow) : 0;
        for (var face = cell; face < 3 * cells.Stride; face += cells.Stride)
        {
            var edge = cells.Edges[face];
            if (cells.Sign[face] * cells.Mass[edge] > 0)
            {
                cells.Mass[edge] *= share;
                cells.ForceX[edge] *= share;
                cells.ForceY[edge] *= share;
                cells.Jump[edge] *= share;
            }
        }
    }
}
