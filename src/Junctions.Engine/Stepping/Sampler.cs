using Junctions.Networks;
using Junctions.Networks.Checks;
using Junctions.Numerics;

namespace Junctions.Engine;

/// <summary>Reads single gauges and channels by name, from an engine that holds the whole network, at a cost that fits their size.</summary>
internal sealed class Sampler(NetworkPlan plan, IEngine engine)
{
    private readonly Dictionary<string, int> gauges = Numbered(plan.Scenario.Gauges.Select(gauge => gauge.Name));
    private readonly Dictionary<string, int> channels = Numbered(plan.Scenario.Channels.Select(channel => channel.Name));
    private readonly ILookup<int, Station> stations = plan.Stations.ToLookup(station => station.Channel);

    private readonly ILookup<string, int> channelParts = Enumerable.Range(0, plan.Elements.Count)
        .Where(element => plan.Elements[element].Kind == ElementKind.Channel)
        .ToLookup(element => plan.Elements[element].Name);

    public Water Gauge(string name) => Read(plan.Gauges[Find(gauges, "gauge", name)]);

    public ProfilePoint[] Channel(string name) =>
    [
        .. stations[Find(channels, "channel", name)]
            .Select(station => new ProfilePoint(station.Distance, station.At, station.Bed, Read(station.Sensor)))
            .Concat(channelParts[name].SelectMany(Cells))
            .OrderBy(point => point.Distance),
    ];

    private static Dictionary<string, int> Numbered(IEnumerable<string> names) => names.Index().ToDictionary(pair => pair.Item, pair => pair.Index);

    private static int Find(Dictionary<string, int> numbers, string kind, string name) => numbers.TryGetValue(name, out var number)
        ? number
        : throw new ArgumentException(
            $"There is no {kind} {Wording.Quote(name)}.{(Wording.Nearest(name, numbers.Keys) is { } nearest ? $" Did you mean '{nearest}'?" : "")}",
            nameof(name));

    private Water Read(Sensor sensor)
    {
        var sum = sensor.Parts.Select(part => engine.Holdings[part.Element].Read(part.Probe)).Aggregate((a, b) => a + b);
        return new(sum.Depth, sum.Level, sum.Velocity, sum.Discharge);
    }

    private IEnumerable<ProfilePoint> Cells(int element)
    {
        var line = (LineShape)plan.Elements[element].Shape();
        var cells = new CellState[line.Beds.Length];
        engine.Holdings[element].ReadCells(cells);
        return cells.Select((cell, i) => new ProfilePoint(
            line.Distance(i), line.Centres[i], line.Beds[i], new(cell.Depth, line.Beds[i] + cell.Depth, cell.VelocityX, cell.Discharge)));
    }
}
