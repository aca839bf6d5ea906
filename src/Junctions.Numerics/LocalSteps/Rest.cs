namespace Junctions.Numerics;

/// <summary>Under local stepping a dry or still channel skips its steps, until something comes through one of its ends.</summary>
internal static class Rest
{
    // In m/s: above the round-off of still water, and three millimetres a year.
    private const double Creep = 1e-10;

    // Water can be motionless without being level, as at the start, so some steps are always taken.
    private const int StepsBetweenLooks = 64;

    public static bool MaySkip(in TimeStep step) => step.Number % StepsBetweenLooks != 0;

    public static bool IsMotionless(ChannelCells cells)
    {
        foreach (var velocity in cells.Velocity.Span(cells.Count))
        {
            if (!(Math.Abs(velocity) <= Creep))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether no more than round-off crossed into this end cell, in which no wave is faster than given.</summary>
    public static bool IsUndisturbed(ChannelCells cells, int cell, double[]? reply, double step, double wave)
    {
        var trickle = Creep * step * cells.Scale * cells.Area[cell];
        return reply?.As<EndReply>() is { } crossed && Math.Abs(crossed.Volume) <= trickle && Math.Abs(crossed.Impulse) <= trickle * wave;
    }

    /// <summary>Keeps the volume balance exact through a skipped step.</summary>
    public static void TakeTrickle(ChannelCells cells, IChannelGeometry geometry, int cell, double[] reply)
    {
        if (reply.As<EndReply>().Volume is not 0 and var volume)
        {
            var area = cells.Area[cell] += volume / (cells.Scale * cells.CellLength);
            cells.Depth[cell] = geometry.Family == SectionFamily.Rectangle ? area : geometry.Cell(cell).Depth(area);
        }
    }
}
