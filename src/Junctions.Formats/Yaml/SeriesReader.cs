using Junctions.Formats.SeriesFiles;
using Junctions.Formats.Text;

namespace Junctions.Formats.Yaml;

/// <summary>The forms of a series, and of a gauge's observations.</summary>
/// <param name="folder">What the paths of files are relative to.</param>
internal sealed class SeriesReader(string folder)
{
    private const string Forms = "a number, [[time, value], ...], {file: ..., column: ...}, {gaussian: ...} or {sine: ...}";

    private readonly Dictionary<string, CsvTable> tables = [];
    private readonly Dictionary<SeriesRequest, SeriesColumn> columns = [];

    /// <summary>The date that dates count from.</summary>
    public Moment? Start { get; set; }

    public double? End { get; set; }

    /// <summary>A duration from the start, or a date.</summary>
    public double Time(YamlValue value)
    {
        if (Durations.Seconds(value.Node.Text) is not null || Dates.Unambiguous(value.Node.Text) is not { } date)
        {
            return value.Duration();
        }

        return Start is { } start ? date.SecondsSince(start) : value.Expected("a duration, or set 'time.start' to use dates", double.NaN);
    }

    public Series? Optional(YamlValue? value) => value is { } given ? Read(given) : null;

    public Series Read(YamlValue value) => value.Node switch
    {
        { Items: not null } => new TableSeries(value.Table("time, value", Time)),
        { Map: not null } => value.Fields(fields => Formula(value, fields)),
        _ => Numbers.Plain(value.Node.Text) ?? value.Expected(Forms, double.NaN),
    };

    public Observations Observations(YamlValue value)
    {
        if (value.Node.Text is not null)
        {
            return Observed(null, Load(value, new SeriesRequest(value.FileName()) { Measured = true }));
        }

        return value.Fields(fields =>
        {
            var quantity = fields["quantity"]?.Choice<Quantity>();
            return Observed(quantity, fields["rows"] is { } rows
                ? new SeriesColumn("", rows.Table("time, value", Time), [])
                : Load(value, Request(fields.Need("file"), fields) with { Measured = true }));
        });
    }

    private static Observations Observed(Quantity? quantity, SeriesColumn column) => new(quantity ?? Named(column.Name), column.Rows);

    // A quantity's own name comes before its other names, so that 'flow depth' is a depth.
    private static Quantity Named(string heading) => Enum.GetValues<Quantity>()
        .Where(named => heading.Contains(Keywords.Of(named), StringComparison.OrdinalIgnoreCase))
        .Concat(CsvLayout.Words(heading).Select(OtherName).OfType<Quantity>())
        .FirstOrDefault(Quantity.Depth);

    private static Quantity? OtherName(string word) => word switch
    {
        "stage" or "elevation" or "wse" => Quantity.Level,
        "speed" => Quantity.Velocity,
        "q" or "flow" or "inflow" or "outflow" or "streamflow" => Quantity.Discharge,
        _ => null,
    };

    private static SeriesRequest Request(YamlValue file, YamlFields fields) => new(file.FileName())
    {
        Column = fields["column"]?.Text(),
        TimeColumn = fields["time_column"]?.Text(),
        DateOrder = fields["date_order"]?.Choice<DateOrder>(),
        Decimal = fields["decimal"]?.Choice<DecimalMark>(),
    };

    private Series Formula(YamlValue value, YamlFields fields)
    {
        var (file, gaussian, sine) = (fields["file"], fields["gaussian"], fields["sine"]);
        return (file, gaussian, sine) switch
        {
            ({ } path, null, null) => new TableSeries(Load(value, Request(path, fields)).Rows),
            (null, { } bell, null) => bell.Fields(keys => new GaussianSeries(
                keys.Need("peak").Number(), Time(keys.Need("at")), keys.Need("sigma").Duration(), keys["base"]?.Number() ?? 0)),
            (null, null, { } wave) => wave.Fields(keys => new SineSeries(
                keys["mean"]?.Number() ?? 0, keys.Need("amplitude").Number(), keys.Need("period").Duration(), keys["phase"]?.Number() ?? 0)),
            (null, null, null) when value.Node.Map!.Entries.Any(entry => !entry.Value.IsAbsent) => 0,
            _ => value.Expected(Forms, double.NaN),
        };
    }

    private SeriesColumn Load(YamlValue value, SeriesRequest request)
    {
        var standIn = new SeriesColumn("", [default], []);
        if (request.File.Length == 0)
        {
            return value.Node.Map is { } map && map.IndexOf("file") < 0 ? standIn : value.Expected("the path of a CSV file", standIn);
        }

        // A scenario written on Windows may part its folders with backslashes.
        var path = Path.Combine(folder, request.File);
        request = request with { File = File.Exists(path) ? path : Path.Combine(folder, request.File.Replace('\\', '/')), Start = Start, End = End };
        try
        {
            if (!columns.TryGetValue(request, out var column))
            {
                var table = tables.GetValueOrDefault(request.File) ?? (tables[request.File] = CsvTable.Read(request.File));
                column = columns[request] = SeriesFile.Read(table, request);
                value.Source.OtherFiles.Add(request.File);
                column.Warnings.ForEach(warning => value.Source.Warn(warning with { Path = value.Path }));
            }

            return column;
        }
        catch (ScenarioException error)
        {
            // A fault with no line of its own, such as a missing file, belongs to the line that names the file.
            var problem = error.Problems[0];
            value.Source.Refuse(problem.Line is null
                ? new Problem(KeyPath.Join(value.Path, "file"), $"{problem.File}: {problem.Message}")
                : problem with { Path = value.Path });
            return columns[request] = standIn;
        }
    }
}
