using Junctions.Cli;
using Junctions.Engine;
using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Validation;

/// <summary>What is kept of a run: its summary, its gauges and its last frame.</summary>
internal sealed record Recording(RunSummary Summary, double[] Times, Reading[][] Gauges, Reading[] Stations, CellState[][] Cells)
{
    /// <summary>Runs a plan on the direct engine.</summary>
    public static Recording Of(NetworkPlan plan)
    {
        var (history, last) = (new GaugeHistory(plan.Scenario.Gauges), new LastFrame());
        var summary = Runner.Run(plan, new() { Engine = EngineKind.Direct }, [history, last]);
        return new(summary, [.. history.Rows.Select(row => row.Time)], [.. history.Rows.Select(row => row.Readings)], last.Stations, [.. last.Cells]);
    }

    private sealed class LastFrame : IRunObserver
    {
        public Reading[] Stations { get; private set; } = [];

        public List<CellState[]> Cells { get; } = [];

        public bool BeginFrame(Frame frame)
        {
            Stations = [.. frame.Stations];
            return frame.Final;
        }

        public void FrameCells(int element, ReadOnlySpan<CellState> cells) => Cells.Add(cells.ToArray());
    }
}
