namespace Junctions.Validation;

/// <summary>A dam break against a building (Soares-Frazão and Zech, J. Hydraul. Res. 45, 2007), as one basin with holes.</summary>
internal static class IsolatedBuilding
{
    private const double Length = 35.8;
    private const double Width = 3.6;
    private const double BankWidth = 0.34;
    private const double BankHeight = 0.155;

    public static Scenario Scenario(Bench bench, double meshSize)
    {
        Dictionary<string, Point[]> Places(string file, string name) => Read(bench, file).RowsBy(name, "x_m", "y_m")
            .ToDictionary(place => place.Key, place => Array.ConvertAll(place.Value, row => new Point(row.Key, row.Value)));

        TableRow[] section = [new(0, BankHeight), new(BankWidth, 0), new(Width - BankWidth, 0), new(Width, BankHeight)];
        var flume = new Basin("flume", [new(0, 0), new(Length, 0), new(Length, Width), new(0, Width)])
        {
            Holes = [.. Places("obstacles", "polygon").Values],
            BedPoints = [.. section.SelectMany(row => new BedPoint[] { new(new(0, row.Key), row.Value), new(new(Length, row.Key), row.Value) })],
            Initial = [new() { Until = 6.75, Level = 0.4 }, new() { Level = 0.02 }],
            MeshSize = meshSize,
        };
        return new()
        {
            Name = "isolated-building",
            Time = new() { End = 30 },
            Physics = new() { Manning = 0.01 },
            Output = new() { Every = 0.05 },
            Basins = [flume],
            Gauges = [.. Places("gauge_positions", "gauge").Select(gauge => new Gauge(gauge.Key) { At = gauge.Value[0] })],
        };
    }

    public static TableRow[] Measured(Bench bench, string gauge) => Read(bench, "gauges_depth").Rows("time_s", $"{gauge}_depth_m");

    private static DataFile Read(Bench bench, string name) => new(bench.Shared($"data/isolated-building/{name}.csv"));
}
