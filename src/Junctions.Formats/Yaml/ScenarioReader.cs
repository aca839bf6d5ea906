using Junctions.Formats.Text;

namespace Junctions.Formats.Yaml;

/// <summary>The keys of a scenario file. <see cref="ScenarioTree"/> is its mirror.</summary>
internal static class ScenarioReader
{
    public const int Format = 1;

    public static Scenario Read(YamlValue root, string folder) => root.Fields(fields =>
    {
        if (fields["format"] is { } format && format.Integer() != Format)
        {
            format.Refuse($"This release reads format {Format} only. Correct the number, or update Junctions.");
            throw new ScenarioException(root.Source.Problems);
        }

        var series = new SeriesReader(folder);
        var parts = new PartReader(series);
        return new Scenario
        {
            Name = fields["name"]?.Text(),
            Crs = fields["crs"]?.Text(),
            Time = (fields["time"] ?? root.Under("time", default)).Fields(time => Time(time, series)),
            Numerics = fields["numerics"]?.Fields(Numerics) ?? new(),
            Physics = fields["physics"]?.Fields(Physics) ?? new(),
            Initial = fields["initial"] is { Node: not ({ Text: "" } or { Map.Entries: [] }) } initial ? PartReader.Initial(initial) : null,
            Output = fields["output"]?.Fields(Output) ?? new(),
            Nodes = fields["nodes"]?.Named(parts.Node) ?? [],
            Channels = fields["channels"]?.Named(parts.Channel) ?? [],
            Basins = fields["basins"]?.Named(PartReader.Basin) ?? [],
            Structures = fields["structures"]?.Named(parts.Structure) ?? [],
            Gauges = fields["gauges"]?.Named(parts.Gauge) ?? [],
            Source = root.Source,
        };
    });

    private static TimeSettings Time(YamlFields fields, SeriesReader series)
    {
        series.Start = fields["start"] is { } start
            ? Dates.Unambiguous(start.Node.Text) ?? start.Expected("a date whose day and month cannot be mistaken, best with the year first, such as 2024-03-01 06:00", new Moment(default, null))
            : null;
        var time = new TimeSettings { End = series.Time(fields.Need("end")), Start = series.Start?.ToDateTime() };
        series.End = time.End;
        return time with
        {
            Cfl = fields["cfl"]?.Number() ?? time.Cfl,
            Stepping = fields["stepping"]?.Choice<Stepping>() ?? time.Stepping,
        };
    }

    private static NumericsSettings Numerics(YamlFields fields)
    {
        var usual = new NumericsSettings();
        return new NumericsSettings
        {
            CellSize = fields["cell_size"]?.Number(),
            Order = fields["order"]?.Integer() ?? usual.Order,
            Method = fields["method"]?.Choice<JunctionMethod>() ?? usual.Method,
            MeshSize = fields["mesh_size"]?.Number(),
            LowFroude = fields["low_froude"]?.Flag() ?? usual.LowFroude,
            Transverse = fields["transverse"]?.Choice<Transverse>() ?? usual.Transverse,
        };
    }

    private static PhysicsSettings Physics(YamlFields fields)
    {
        var usual = new PhysicsSettings();
        return new PhysicsSettings
        {
            Gravity = fields["gravity"]?.Number() ?? usual.Gravity,
            Manning = fields["manning"]?.Number() ?? usual.Manning,
            Friction = fields["friction"]?.Choice<FrictionRadius>() ?? usual.Friction,
        };
    }

    private static OutputSettings Output(YamlFields fields) =>
        new() { Every = fields["every"]?.Duration(), FieldsEvery = fields["fields_every"]?.Duration() };
}
