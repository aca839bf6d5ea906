using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Validation;

/// <summary>A finished run, and what the studies ask of it.</summary>
internal sealed class Outcome(string method, NetworkPlan plan, Recording recording)
{
    public string Method => method;

    public NetworkPlan Plan => plan;

    public RunSummary Summary => recording.Summary;

    public bool Completed => Summary.Outcome == RunOutcome.Completed;

    /// <summary>Whether it completed with no negative depth, and kept its water to one part in 10¹¹.</summary>
    public bool IsSound => Completed && Summary.MinDepth >= 0 && Math.Abs(Summary.Volume.Error) <= 1e-11;

    public IEnumerable<(Shape Shape, CellState[] Cells)> Elements => plan.Elements.Select(element => element.Shape()).Zip(recording.Cells);

    public TableRow[] Depths(string gauge) => [.. Readings(gauge).Select(row => new TableRow(row.Time, row.Reading.Depth))];

    public IEnumerable<(double Time, Reading Reading)> Readings(string gauge)
    {
        var index = Plan.Scenario.Gauges.Index().Single(each => each.Item.Name == gauge).Index;
        return recording.Times.Zip(recording.Gauges.Select(readings => readings[index]));
    }

    /// <summary>The final depths along a channel, from its cells and from cross-sections of triangles.</summary>
    public TableRow[] Profile(string name)
    {
        var channel = Plan.Scenario.Channels.Index().Single(each => each.Item.Name == name).Index;
        var meshed = Plan.Stations.Zip(recording.Stations).Where(pair => pair.First.Channel == channel)
            .Select(pair => new TableRow(pair.First.Distance, pair.Second.Depth));
        var own = Elements.SelectMany(element => element.Shape is LineShape line && line.Channel == channel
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
}
