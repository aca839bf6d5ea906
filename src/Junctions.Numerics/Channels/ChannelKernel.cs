using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Junctions.Numerics;

/// <summary>A channel's cells with the passes that step them, bound once to the widest lanes its sections allow.</summary>
internal abstract class ChannelKernel(ChannelCells cells)
{
    public ChannelCells Cells { get; } = cells;

    /// <summary>The kernel for this geometry, with the widest lanes the processor has unless told how many.</summary>
    public static ChannelKernel For(IChannelGeometry geometry, Scheme scheme, int? lanes = null)
    {
        var cells = new ChannelCells(geometry);
        if (geometry.Family == SectionFamily.Tabulated)
        {
            return new ChannelKernel<Scalar, Tabulated>(cells, new(geometry, cells.Count, scheme), scheme);
        }

        return (lanes ?? (Vector512.IsHardwareAccelerated ? 8 : Vector.IsHardwareAccelerated ? Vector<double>.Count : 1)) switch
        {
            1 => Bind<Scalar>(geometry, cells, scheme),
            8 => Bind<WideLanes>(geometry, cells, scheme),
            _ => Bind<NativeLanes>(geometry, cells, scheme),
        };
    }

    /// <summary>One step, which may note the peak discharges. An end without a reply is a seam, with the next part's cells in the margin.</summary>
    public abstract void Step(double step, double[]? fromReply, double[]? toReply, bool notesPeaks);

    public abstract Extremes Measure();

    public abstract void NotePeakDepths();

    public abstract void Pour(double area);

    /// <summary>Brings every cell's depth and drag into line with its area.</summary>
    public abstract void Refresh();

    private static ChannelKernel Bind<T>(IChannelGeometry geometry, ChannelCells cells, Scheme scheme)
        where T : struct, ILanes<T>
    {
        var banksOverWidth = scheme.BankFriction ? 2 * geometry.Barrels / cells.Scale : 0;
        return geometry.Family == SectionFamily.Rectangle
            ? new ChannelKernel<T, UnitRectangle<T>>(cells, new(geometry.Roughness(0), banksOverWidth), scheme)
            : new ChannelKernel<T, Trapezoids<T>>(cells, new(geometry, cells.Count, scheme), scheme);
    }
}

internal sealed class ChannelKernel<T, TSections>(ChannelCells cells, TSections sections, Scheme scheme) : ChannelKernel(cells)
    where T : struct, ILanes<T>
    where TSections : struct, ISections<T>
{
    private readonly TSections sections = sections;
    private readonly bool parabolic = scheme.Order == 3 && TSections.AreaIsDepth;

    [MethodImpl(Hot.Loop)]
    public override void Step(double step, double[]? fromReply, double[]? toReply, bool notesPeaks)
    {
        var stride = new Stride(step, step / Cells.CellLength, scheme.Gravity);
        if (parabolic)
        {
            Cells.RepeatEnds(fromReply is not null, toReply is not null);
        }

        var block = new Block(0);
        FindFluxes(block, 0, stride, fromReply, toReply);
        for (var start = 0; start < Cells.Count; start += Block.Length)
        {
            // The next block's fluxes need this block's old cells, so they are found before it is updated.
            var (next, stop) = (block, Math.Min(start + Block.Length, Cells.Count));
            if (stop < Cells.Count)
            {
                next = new Block(stop);
                FindFluxes(next, stop, stride, fromReply, toReply);
            }

            Passes<T, TSections>.Update(Cells, sections, block, stride, start, stop);
            if (Cells.Rough)
            {
                Passes<T, TSections>.Friction(Cells, sections, block, stride, start, stop);
            }

            if (notesPeaks)
            {
                Passes<T, TSections>.NotePeakDischarges(Cells, block, stride, start, stop);
            }

            block = next;
        }
    }

    public override Extremes Measure()
    {
        Cells.Pad();
        return Sweeps<T, TSections>.Measure(Cells, sections, scheme.Gravity);
    }

    public override void NotePeakDepths() => Sweeps<T, TSections>.NotePeakDepths(Cells);

    public override void Pour(double area) => Sweeps<T, TSections>.Pour(Cells, sections, area);

    public override void Refresh() => Sweeps<T, TSections>.Refresh(Cells, sections);

    [MethodImpl(Hot.Loop)]
    private void FindFluxes(Block block, int start, in Stride stride, double[]? fromReply, double[]? toReply)
    {
        var count = Cells.Count;
        var stop = Math.Min(start + Block.Length, count);
        var (atFrom, atTo) = (start == 0 && fromReply is not null, stop == count && toReply is not null);
        var (first, last) = (atFrom ? 0 : start - T.Count, atTo ? stop : stop + 1);

        if (scheme.Order == 1)
        {
            block.ClearOffsets(first, last);
        }
        else if (parabolic)
        {
            ThirdOrder<T>.Parabolas(Cells, block, stride.Gravity, first, last);
        }
        else
        {
            Passes<T, TSections>.Slopes(Cells, block, first, last);
        }

        if (atFrom)
        {
            TakeOffsets(block, 0, fromReply!.As<EndReply>().Offsets, 1);
        }

        // The last cell may be the only one of its block, and then the block before needs it too.
        if (last >= count && toReply is not null)
        {
            TakeOffsets(block, count - 1, toReply.As<EndReply>().Offsets, -1);
        }

        Passes<T, TSections>.HalfStep(Cells, sections, block, stride, first, last);
        if (parabolic)
        {
            ThirdOrder<T>.CorrectFaces(Cells, block, stride, first, last);
        }

        Passes<T, TSections>.Fluxes(Cells, sections, block, stride, start, last);
        if (parabolic)
        {
            ThirdOrder<T>.CorrectFluxes(block, start, last);
        }

        if (atFrom)
        {
            TakeFlux(block, block.PushAhead, 0, fromReply!.As<EndReply>(), 1, stride.Step);
        }

        if (atTo)
        {
            TakeFlux(block, block.PushBehind, count, toReply!.As<EndReply>(), -1, stride.Step);
        }
    }

    [MethodImpl(Hot.Inline)]
    private static void TakeOffsets(Block block, int cell, in Offsets<double> offsets, double inward)
    {
        block.DepthOffset[cell] = inward * offsets.Depth;
        block.LevelOffset[cell] = inward * offsets.Level;
        block.VelocityOffset[cell] = offsets.Velocity;
        block.DepthBulge[cell] = block.LevelBulge[cell] = block.VelocityBulge[cell] = 0;
    }

    [MethodImpl(Hot.Inline)]
    private void TakeFlux(Block block, Row push, int face, in EndReply reply, double inward, double step)
    {
        block.Moved[face] = inward * reply.Volume / (Cells.Scale * Cells.CellLength);
        push[face] = reply.Impulse / (Cells.Scale * step);
        block.Speed[face] = reply.Speed;
    }
}
