using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>Hears what a run finds, from one thread at a time. Nothing an observer does changes the solution.</summary>
internal interface IRunObserver
{
    /// <summary>At time zero and at each multiple of the gauge interval, in the order of the scenario's gauges.</summary>
    void Gauges(double time, ReadOnlySpan<Reading> readings)
    {
    }

    /// <summary>Whether to deliver this frame, by <see cref="FrameCells"/> and <see cref="EndFrame"/>.</summary>
    bool BeginFrame(Frame frame) => false;

    /// <summary>Called for every element in the plan's order, so that no one need hold a whole frame.</summary>
    void FrameCells(int element, ReadOnlySpan<CellState> cells)
    {
    }

    void EndFrame()
    {
    }

    /// <summary>A checkpoint is about to be written: make all that was heard so far durable.</summary>
    void Flush()
    {
    }

    /// <summary>The run goes on from a checkpoint: forget every reading and frame later than this time.</summary>
    void Rewind(double time)
    {
    }

    /// <summary>Last of all, however the run ended.</summary>
    void Finish(RunSummary summary)
    {
    }
}

/// <summary>The whole network at one time.</summary>
/// <param name="Time">Simulated seconds.</param>
/// <param name="Scheduled">Whether it is the start, the end, or the first step past a multiple of the frame interval.</param>
/// <param name="Final">Whether the run stops here, for whatever reason. A frame may be both.</param>
/// <param name="Stations">A reading for each of the plan's stations, in the final frame only.</param>
internal sealed record Frame(double Time, bool Scheduled, bool Final, IReadOnlyList<Reading> Stations);
