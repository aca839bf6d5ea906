using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>A reading between a cell's middle and the next one's, this share of the way.</summary>
internal sealed record ChannelProbe(int Cell, double Share) : Probe;

/// <summary>A reading of the end cell at a boundary (0 or 1), with the discharge that crossed it in the last step.</summary>
internal sealed record BoundaryProbe(int End) : Probe;

/// <summary>A channel, or one part of a very long one.</summary>
internal sealed class ChannelElement : Element
{
    // Peaks change slowly beside a stable step, and looking every step would cost a tenth of the run.
    private const int StepsBetweenPeaks = 8;

    private readonly IChannelGeometry geometry;
    private readonly Scheme scheme;
    private readonly ChannelKernel kernel;
    private readonly ChannelCells cells;
    private readonly ChannelEnd from;
    private readonly ChannelEnd to;
    private readonly ChannelSources? sources;
    private readonly bool betweenPorts;
    private Ledger ledger = new();
    private (double From, double To) endDischarges;
    private double fastestWave;
    private bool motionless;

    /// <summary>Takes a kernel whose cells hold the starting areas and velocities.</summary>
    public ChannelElement(
        IChannelGeometry geometry, Scheme scheme, ChannelKernel kernel, ChannelEnd from, ChannelEnd to, ChannelSources? sources)
    {
        (this.geometry, this.scheme, this.kernel, cells) = (geometry, scheme, kernel, kernel.Cells);
        (this.from, this.to, this.sources) = (from, to, sources);
        betweenPorts = from is PortEnd && to is PortEnd && sources is null;
        Ports = [.. from.Ports, .. to.Ports];
        kernel.Refresh();
        kernel.NotePeakDepths();
        for (var cell = 0; cell < cells.Count; cell++)
        {
            cells.PeakDischarge[cell] = Math.Abs(cells.Area[cell] * cells.Velocity[cell]);
        }

        endDischarges = (cells.Discharge(0), cells.Discharge(cells.Count - 1));
        Measure();
    }

    public override IReadOnlyList<Port> Ports { get; }

    public override bool Prepares => from is Seam || to is Seam;

    public override int StateLength => Packing.Length<Ledger>() + 2 + cells.StateLength + (sources?.Flooded.Length ?? 0) + (MayRest ? 1 : 0);

    private bool MayRest => scheme.LocalSteps && sources is null;

    [MethodImpl(Hot.Loop)]
    public override double Publish(double time)
    {
        if (!double.IsFinite(fastestWave))
        {
            throw new ElementFailure(LimitingCell(), "its depth or velocity is no longer a finite number");
        }

        from.Offer(cells);
        to.Offer(cells);
        var step = scheme.Cfl * cells.CellLength / fastestWave;
        return betweenPorts ? step : Math.Min(step, StepForInflows(time, time + Math.Min(step, scheme.LongestStep)));
    }

    public override double Prepare(double time)
    {
        (from as Seam)?.Accept(cells);
        (to as Seam)?.Accept(cells);
        return double.PositiveInfinity;
    }

    [MethodImpl(Hot.Loop)]
    public override void Advance(in TimeStep step)
    {
        if (!betweenPorts)
        {
            Answer(from, step, ref endDischarges.From);
            Answer(to, step, ref endDischarges.To);
        }

        var (fromReply, toReply) = (from.Reply, to.Reply);
        Prefetch.Of(fromReply);
        Prefetch.Of(toReply);
        if (motionless && TryRest(step, fromReply, toReply))
        {
            return;
        }

        var notesPeaks = step.Number % StepsBetweenPeaks == 0;
        kernel.Step(step.Length, fromReply, toReply, notesPeaks);
        if (scheme.RotateTransverse)
        {
            TurnSidewaysFlow(0, fromReply);
            TurnSidewaysFlow(cells.Count - 1, toReply);
        }

        sources?.Apply(step, (from as BoundaryEnd)?.CellInflow, (to as BoundaryEnd)?.CellInflow, ref ledger);
        if (notesPeaks)
        {
            kernel.NotePeakDepths();
        }

        ledger.Count(cells.Count);
        Measure();
    }

    public override int LimitingCell() => Enumerable.Range(0, cells.Count).MaxBy(cell =>
    {
        var speed = Math.Abs(cells.Velocity[cell]) + geometry.Cell(cell).Side(cells.Depth[cell], 0, scheme.Gravity).Celerity.Value;
        return double.IsNaN(speed) ? double.PositiveInfinity : speed;
    });

    public override Tally Tally() => ledger.Tally(cells.Volume());

    public override Reading Read(Probe probe)
    {
        if (probe is BoundaryProbe { End: var end })
        {
            var discharge = end == 0 ? endDischarges.From : endDischarges.To;
            return Between(end == 0 ? 0 : cells.Count - 1, 0) with { Discharge = discharge };
        }

        var (cell, share) = (ChannelProbe)probe;
        return Between(cell, share);
    }

    [MethodImpl(Hot.Loop)]
    public override void ReadCells(Span<CellState> states)
    {
        var rectangle = geometry.Family == SectionFamily.Rectangle;
        for (var cell = 0; cell < cells.Count; cell++)
        {
            var (depth, velocity, discharge) = (cells.Depth[cell], cells.Velocity[cell], cells.Discharge(cell));
            var froude = velocity == 0 ? 0
                : Math.Abs(velocity) / (rectangle ? Math.Sqrt(scheme.Gravity * depth) : geometry.Cell(cell).Celerity(depth, scheme.Gravity));
            var peakDepth = double.MaxNative(depth, cells.PeakDepth[cell]);
            states[cell] = new(depth, velocity, 0, discharge, froude, peakDepth, cells.Scale * cells.PeakDischarge[cell]);
        }

        for (var index = 0; index < sources?.Spills.Count; index++)
        {
            ref var state = ref states[sources.Spills[index].Cell];
            state = state with { Flooded = state.Flooded + sources.Flooded[index] };
        }
    }

    public override void Save(Span<double> state)
    {
        Packing.Put(ref state, ledger);
        Packing.PutAll(ref state, [endDischarges.From, endDischarges.To]);
        cells.Save(ref state);
        Packing.PutAll(ref state, MayRest ? [fastestWave] : sources?.Flooded);
    }

    public override void Restore(ReadOnlySpan<double> state)
    {
        var totals = Packing.Take<Ledger>(ref state);
        endDischarges = (Packing.Take<double>(ref state), Packing.Take<double>(ref state));
        cells.Restore(ref state);
        Packing.TakeAll(ref state, sources?.Flooded);
        Measure();

        // A resting channel is not measured, so its figures may be a last bit behind its cells.
        (ledger, fastestWave) = (totals, MayRest ? state[0] : fastestWave);
    }

    public override void SetBoundary(int end, Boundary boundary) => ((BoundaryEnd)(end == 0 ? from : to)).SetBoundary(boundary);

    [MethodImpl(Hot.Inline)]
    private void Measure()
    {
        (fastestWave, var minDepth) = kernel.Measure();
        ledger.SeeDepth(minDepth);
        motionless = MayRest && Rest.IsMotionless(cells);
    }

    private bool TryRest(in TimeStep step, double[]? fromReply, double[]? toReply)
    {
        var rests = Rest.MaySkip(step)
            && Rest.IsUndisturbed(cells, 0, fromReply, step.Length, fastestWave)
            && Rest.IsUndisturbed(cells, cells.Count - 1, toReply, step.Length, fastestWave);
        if (rests)
        {
            Rest.TakeTrickle(cells, geometry, 0, fromReply!);
            Rest.TakeTrickle(cells, geometry, cells.Count - 1, toReply!);
        }

        return rests;
    }

    private double StepForInflows(double now, double horizon) => Math.Min(
        Math.Min(
            (from as BoundaryEnd)?.StableStep(now, horizon) ?? double.PositiveInfinity,
            (to as BoundaryEnd)?.StableStep(now, horizon) ?? double.PositiveInfinity),
        sources?.StableStep(now, horizon, scheme) ?? double.PositiveInfinity);

    private void Answer(ChannelEnd end, in TimeStep step, ref double discharge)
    {
        if (end is BoundaryEnd boundary)
        {
            var volume = boundary.Answer(step);
            ledger.Cross(volume);
            discharge = end.Inward * volume / step.Length;
        }
    }

    // The paper's preferred treatment: the end cell keeps the speed of the 2D flow that entered it.
    [MethodImpl(Hot.Inline)]
    private void TurnSidewaysFlow(int cell, double[]? reply)
    {
        var along = cells.Velocity[cell];
        if (reply?.As<EndReply>().SidewaysImpulse is { } impulse and not 0 && along != 0)
        {
            var sideways = impulse / (cells.Area[cell] * cells.Scale * cells.CellLength);
            cells.Velocity[cell] = Math.CopySign(Math.Sqrt(along * along + sideways * sideways), along);
        }
    }

    private Reading Between(int cell, double share)
    {
        double Mix(Func<int, double> value) => share == 0 ? value(cell) : value(cell) + share * (value(cell + 1) - value(cell));
        var (area, discharge) = (cells.Scale * Mix(at => cells.Area[at]), Mix(cells.Discharge));
        var level = Mix(at => geometry.Bed(at) + cells.Depth[at]);
        return new(Mix(at => cells.Depth[at]), level, area > 0 ? discharge / area : 0, discharge, area);
    }
}
