using Junctions.Cli;
using Junctions.Engine;
using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Validation;

/// <summary>A run on the direct engine: its summary, its gauges and its last frame.</summary>
internal sealed class Outcome : IRunObserver
{
    private readonly List<(Shape Shape, CellState[] Cells)> elements = [];
    private IReadOnlyList<Reading> stations = [];

    public Outcome(string method, Scenario scenario)
    {
        (Method, Plan, History) = (method, NetworkPlanner.Plan(scenario), new(scenario.Gauges));
        Summary = Runner.Run(Plan, new() { Engine = EngineKind.Direct }, [History, this]);
    }

    public string Method { get; }

    public NetworkPlan Plan { get; }

    public GaugeHistory History { get; }

    public RunSummary Summary { get; }

    public bool Completed => Summary.Outcome == RunOutcome.Completed;

    /// <summary>Whether it completed with no negative depth, and kept its water to one part in 10¹¹.</summary>
    public bool IsSound => Completed && Summary.MinDepth >= 0 && Math.Abs(Summary.Volume.Error) <= 1e-11;

    public IReadOnlyList<(Shape Shape, CellState[] Cells)> Elements => elements;

    public TableRow[] Depths(string gauge) => [.. Readings(gauge).Select(row => new TableRow(row.Time, row.Reading.Depth))];

    public IEnumerable<(double Time, Reading Reading)> Readings(string gauge)
    {
        var index = Plan.Scenario.Gauges.Index().Single(each => each.Item.Name == gauge).Index;
        return History.Rows.Select(row => (row.Time, row.Readings[index]));
    }

    /// <summary>The final depths along a channel, from its cells and from cross-sections of triangles.</summary>
    public TableRow[] Profile(string name)
    {
        var channel = Plan.Scenario.Channels.Index().Single(each => each.Item.Name == name).Index;
        var meshed = Plan.Stations.Zip(stations).Where(pair => pair.First.Channel == channel)
            .Select(pair => new TableRow(pair.First.Distance, pair.Second.Depth));
        var own = elements.SelectMany(element => element.Shape is LineShape line && line.Channel == channel
            ? element.Cells.Select((cell, index) => new TableRow(line.Distance(index), cell.Depth))
            : []);
        return [.. meshed.Concat(own).OrderBy(row => row.Key)];
    }

    /// <summary>The depth error that <c>compare</c> gives, over these gauges or else all.</summary>
    public double ErrorAgainst(Outcome reference, params string[] gauges) =>
        ErrorAgainst((gauges.Length > 0 ? gauges : Plan.Scenario.Gauges.Select(gauge => gauge.Name)).ToDictionary(name => name, reference.Depths));

    /// <summary>Σ|depth - reference| / Σ|reference - reference at the start|, over the reference's gauges and times.</summary>
    public double ErrorAgainst(IReadOnlyDictionary<string, TableRow[]> reference) =>
        reference.Sum(gauge => MeanGap(gauge.Key, gauge.Value) * gauge.Value.Length)
        / reference.Values.Sum(rows => rows.Sum(row => Math.Abs(row.Value - rows[0].Value)));

    /// <summary>The mean of |depth - known depth| at a gauge, at the times of the known depths.</summary>
    public double MeanGap(string gauge, TableRow[] known)
    {
        var own = Depths(gauge);
        return known.Average(row => Math.Abs(own.At(row.Key) - row.Value));
    }

    bool IRunObserver.BeginFrame(Frame frame)
    {
        stations = frame.Stations;
        return frame.Final;
    }

    void IRunObserver.FrameCells(int element, ReadOnlySpan<CellState> cells) => elements.Add((Plan.Elements[element].Shape(), cells.ToArray()));
}
