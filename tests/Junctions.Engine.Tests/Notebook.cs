using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Engine.Tests;

/// <summary>Keeps all that a run tells its observers.</summary>
internal sealed class Notebook : IRunObserver
{
    public List<(double Time, Reading Reading)> Readings { get; } = [];

    public List<Frame> Frames { get; } = [];

    public List<double> LastDepths { get; } = [];

    public RunSummary? Summary { get; private set; }

    public Action<double>? OnGauges { get; set; }

    public void Gauges(double time, ReadOnlySpan<Reading> readings)
    {
        OnGauges?.Invoke(time);
        Readings.AddRange(readings.ToArray().Select(reading => (time, reading)));
    }

    public bool BeginFrame(Frame frame)
    {
        Frames.Add(frame);
        LastDepths.Clear();
        return true;
    }

    public void FrameCells(int element, ReadOnlySpan<CellState> cells) => LastDepths.AddRange(cells.ToArray().Select(cell => cell.Depth));

    public void Rewind(double time)
    {
        Readings.RemoveAll(reading => reading.Time > time);
        Frames.RemoveAll(frame => frame.Time > time || !frame.Scheduled);
    }

    public void Finish(RunSummary summary) => Summary = summary;
}
