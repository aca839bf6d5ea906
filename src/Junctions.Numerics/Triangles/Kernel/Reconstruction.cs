using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>The water at the middle of each side, half a step on: limited planes and Hancock's predictor (the paper's appendix B).</summary>
internal static class Reconstruction<T>
    where T : struct, ILanes<T>
{
    /// <summary>Fills each face with what the cell across it has more than the face's own.</summary>
    [MethodImpl(Hot.Loop)]
    public static void Differences(TriangleCells cells, double gravity)
    {
        var (depths, beds, xs, ys, stride) = (cells.Depth, cells.Bed, cells.VelocityX, cells.VelocityY, (nint)cells.Stride);
        var (faceDepths, faceLevels, faceXs, faceYs) = (cells.FaceDepth, cells.FaceLevel, cells.FaceVelocityX, cells.FaceVelocityY);
        var neighbours = cells.Neighbours;
        for (nint i = 0; i < stride; i += T.Count)
        {
            T depth = T.Load(depths, i), bed = T.Load(beds, i), x = T.Load(xs, i), y = T.Load(ys, i);
            T deepest = depth, fastest = x * x + y * y;
            for (var face = i; face < 3 * stride; face += stride)
            {
                ref var at = ref neighbours[face];
                T otherDepth = T.Gather(depths, ref at), otherX = T.Gather(xs, ref at), otherY = T.Gather(ys, ref at);
                var rise = otherDepth - depth + (T.Gather(beds, ref at) - bed);

                // A dry bank has no level and no velocity to compare with.
                T.Store(faceDepths, face, otherDepth - depth);
                T.Store(faceLevels, face, T.Min(rise, T.WhereAbove(otherDepth, Scheme.DryDepth, rise)));
                T.Store(faceXs, face, T.WhereAbove(otherDepth, Scheme.DryDepth, otherX - x));
                T.Store(faceYs, face, T.WhereAbove(otherDepth, Scheme.DryDepth, otherY - y));
                deepest = T.Max(deepest, otherDepth + T.Abs(rise));
                fastest = T.Max(fastest, otherX * otherX + otherY * otherY);
            }

            T.Store(cells.SpeedLimit, i, T.Sqrt(fastest) + T.Sqrt(4 * gravity * deepest));
        }
    }

    /// <summary>Turns the differences in a row of faces into the offsets of a plane, limited after Barth and Jespersen (1989).</summary>
    /// <param name="cells">The mesh.</param>
    /// <param name="faces">The row. Side 2 gets nothing, since the three offsets add up to zero.</param>
    /// <param name="withinDepth">
    /// Whether no offset may exceed the depth. Then a film on a slope sees a flight of steps, and no face can dam it.
    /// </param>
    [MethodImpl(Hot.Loop)]
    public static void Limit(TriangleCells cells, Row faces, bool withinDepth)
    {
        var (weightXs, weightYs, stride) = (cells.WeightX, cells.WeightY, (nint)cells.Stride);
        for (nint i = 0; i < stride; i += T.Count)
        {
            T a = T.Load(faces, i), b = T.Load(faces, i + stride), c = T.Load(faces, i + 2 * stride);
            var slopeX = a * T.Load(weightXs, i) + b * T.Load(weightXs, i + stride) + c * T.Load(weightXs, i + 2 * stride);
            var slopeY = a * T.Load(weightYs, i) + b * T.Load(weightYs, i + stride) + c * T.Load(weightYs, i + 2 * stride);
            var alongFirst = (slopeX * T.Load(cells.FirstSideX, i) + slopeY * T.Load(cells.FirstSideY, i)) * (1.0 / 6);
            var alongSecond = (slopeX * T.Load(cells.SecondSideX, i) + slopeY * T.Load(cells.SecondSideY, i)) * (1.0 / 6);
            T first = -(alongFirst + alongSecond + alongSecond), second = alongFirst + alongFirst + alongSecond;
            var third = alongSecond - alongFirst;

            T up = T.Max(T.Max(first, second), third), down = -T.Min(T.Min(first, second), third);
            T roomUp = T.Max(T.Max(a, b), T.Max(c, 0.0)), roomDown = -T.Min(T.Min(a, b), T.Min(c, 0.0));
            if (withinDepth)
            {
                var depth = T.Load(cells.Depth, i);
                (roomUp, roomDown) = (T.Min(roomUp, depth), T.Min(roomDown, depth));
            }

            var share = T.Min(T.Min(roomUp * down, roomDown * up) / (up * down + Hll.Tiny), 1.0);
            T.Store(faces, i, share * first);
            T.Store(faces, i + stride, share * second);
        }
    }

    /// <summary>At first order there are no offsets.</summary>
    public static void Flatten(TriangleCells cells)
    {
        foreach (var faces in (ReadOnlySpan<Row>)[cells.FaceDepth, cells.FaceLevel, cells.FaceVelocityX, cells.FaceVelocityY])
        {
            faces.Span(2 * cells.Stride).Clear();
        }
    }

    /// <summary>Moves each cell's planes on half a step by the equations in primitive form, and fills its three faces.</summary>
    [MethodImpl(Hot.Loop)]
    public static void HalfStep(TriangleCells cells, double gravity, double step)
    {
        var (depths, levels, xs, ys) = (cells.FaceDepth, cells.FaceLevel, cells.FaceVelocityX, cells.FaceVelocityY);
        var (stride, rough) = ((nint)cells.Stride, cells.Rough);
        for (nint i = 0; i < stride; i += T.Count)
        {
            T depth = T.Load(cells.Depth, i), x = T.Load(cells.VelocityX, i), y = T.Load(cells.VelocityY, i);
            T depth0 = T.Load(depths, i), depth1 = T.Load(depths, i + stride), level0 = T.Load(levels, i), level1 = T.Load(levels, i + stride);
            T x0 = T.Load(xs, i), x1 = T.Load(xs, i + stride), y0 = T.Load(ys, i), y1 = T.Load(ys, i + stride);

            // Outward normals times lengths. By Gauss, a gradient times the area is offset0 · (n0 - n2) + offset1 · (n1 - n2).
            T n0X = T.Load(cells.FirstSideY, i), n0Y = -T.Load(cells.FirstSideX, i);
            T n1X = T.Load(cells.SecondSideY, i), n1Y = -T.Load(cells.SecondSideX, i);
            T aX = n0X + n0X + n1X, aY = n0Y + n0Y + n1Y, bX = n0X + n1X + n1X, bY = n0Y + n1Y + n1Y;
            T carryA = x * aX + y * aY, carryB = x * bX + y * bY, ratio = 0.5 * step * T.Load(cells.InverseArea, i);
            var spread = x0 * aX + x1 * bX + (y0 * aY + y1 * bY);
            var halfDepth = T.WhereAbove(depth, Scheme.DryDepth, T.Max(depth - ratio * (depth0 * carryA + depth1 * carryB + depth * spread), 0.0));
            var halfX = x - ratio * (x0 * carryA + x1 * carryB + gravity * (level0 * aX + level1 * bX));
            var halfY = y - ratio * (y0 * carryA + y1 * carryB + gravity * (level0 * aY + level1 * bY));
            if (rough)
            {
                var drag = Manning.Drag(T.Load(cells.Roughness, i), 1.0 / T.Max(depth, Scheme.DryDepth) + T.Load(cells.Banks, i));
                var share = Manning.HalfStepShare(drag, T.Sqrt(x * x + y * y), step);
                (halfX, halfY) = (share * halfX, share * halfY);
            }

            depth0 = T.WhereAbove(depth, Scheme.DryDepth, depth0);
            depth1 = T.WhereAbove(depth, Scheme.DryDepth, depth1);
            T face0 = T.Max(halfDepth + depth0, 0.0), face1 = T.Max(halfDepth + depth1, 0.0), face2 = T.Max(halfDepth - (depth0 + depth1), 0.0);
            T.Store(depths, i, face0);
            T.Store(depths, i + stride, face1);
            T.Store(depths, i + 2 * stride, face2);
            Spread(levels, i, stride, T.Load(cells.Bed, i) + T.Max(halfDepth, T.WhereAbove(Scheme.DryDepth, depth, depth)), level0, level1);
            Spread(xs, i, stride, halfX, x0, x1);
            Spread(ys, i, stride, halfY, y0, y1);

            // Thrusts and bed slope in one term, which is zero under a level surface and conservative on a flat bed.
            var push2 = (face2 + halfDepth) * (level0 + level1);
            T push0 = (face0 + halfDepth) * level0 + push2, push1 = (face1 + halfDepth) * level1 + push2;
            T.Store(cells.PushX, i, 0.5 * gravity * (push0 * n0X + push1 * n1X));
            T.Store(cells.PushY, i, 0.5 * gravity * (push0 * n0Y + push1 * n1Y));
        }
    }

    [MethodImpl(Hot.Inline)]
    private static void Spread(Row faces, nint cell, nint stride, T middle, T first, T second)
    {
        T.Store(faces, cell, middle + first);
        T.Store(faces, cell + stride, middle + second);
        T.Store(faces, cell + 2 * stride, middle - (first + second));
    }
}
