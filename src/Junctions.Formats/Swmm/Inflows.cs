namespace Junctions.Formats.Swmm;

/// <summary>Adds up each node's time series, baseline and dry-weather flow into one series.</summary>
internal sealed class Inflows(Model model)
{
    private const int MostRows = 20_000_000;
    private const double Hour = 3600;

    private long rows;

    /// <summary>A constant flow that patterns scale, and a series that is zero beyond its ends, in m³/s.</summary>
    private sealed record Source(Row Row, double Baseline, IReadOnlyList<Pattern> Patterns, IReadOnlyList<TableRow> Series);

    public Dictionary<ModelNode, Series> Read()
    {
        var sources = Latest("INFLOWS", External).Concat(Latest("DWF", DryWeather)).GroupBy(pair => pair.Key, pair => pair.Value);
        return model.Findings
            .Read(sources, node => (node.Key, Series: Sum([.. node])))
            .Where(node => node.Series is not ConstantSeries { Value: 0 })
            .ToDictionary();
    }

    private Dictionary<ModelNode, Source> Latest(string section, Func<Row, Source> read)
    {
        var pollutants = model.File["POLLUTANTS"].Select(row => row.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var sources = new Dictionary<ModelNode, Source>();
        model.Findings.Each(model.File[section], row =>
        {
            if (!pollutants.Contains(row.Text(1, "The constituent")))
            {
                row.Keyword(1, "The constituent, which is not in [POLLUTANTS],", "FLOW");
                sources[model.Nodes.Find(row, 0, "The node")] = read(row);
            }
        });
        return sources;
    }

    private Source External(Row row)
    {
        if (row.Count < 3)
        {
            throw row.Fault("The time series is missing. Name one, or write \"\" and give a baseline.");
        }

        var scale = row.Number(5, "Sfactor", 1) * model.Options.Flow;
        var series = row.Has(2) ? model.Series.Find(row, 2, "The time series") : [];
        if (series.Count > 0 && (series[^1].Key <= 0 || series[0].Key >= model.Options.Duration))
        {
            model.Findings.Note(row.Problem("The time series lies wholly outside the run, so it adds no water. Check its dates."));
        }

        TableRow[] scaled = [.. series.Select(point => point with { Value = point.Value * scale })];
        return new(row, row.Number(6, "The baseline", 0) * model.Options.Flow, Patterns(row, 7, 1), scaled);
    }

    private Source DryWeather(Row row) => new(row, row.Number(2, "The average flow") * model.Options.Flow, Patterns(row, 3, 4), []);

    private Pattern[] Patterns(Row row, int first, int count) =>
        [.. Enumerable.Range(first, count).Where(row.Has).Select(field => model.Patterns.Find(row, field, "The pattern"))];

    private Series Sum(Source[] sources)
    {
        var series = sources[0].Series;
        var patterned = Array.Exists(sources, source => source.Patterns.Count > 0);
        var hours = patterned ? (int)(model.Options.Duration / Hour) + 1 : 0;
        if ((rows += series.Count + 2L * hours) > MostRows)
        {
            throw sources[0].Row.Fault("The inflows come to over 20 million rows. Shorten the run, or use fewer patterns.");
        }

        var pastTheHour = model.Options.Start.TimeOfDay.TotalSeconds % Hour;
        var times = series.Select(point => point.Key).Concat(Enumerable.Range(1, hours).Select(hour => hour * Hour - pastTheHour));
        var table = new List<TableRow>();
        var next = 0;
        var baseline = 0.0;
        foreach (var time in times.Where(time => time > 0).Append(0).Distinct().Order())
        {
            while (next < series.Count && series[next].Key < time)
            {
                next++;
            }

            var before = baseline + (next > 0 ? Value(series, next, time) : 0);
            var date = model.Options.Start.AddSeconds(Math.Min(time, model.Options.Duration) + 0.001);
            baseline = sources.Sum(source => source.Baseline * Pattern.Product(source.Patterns, date));
            var after = baseline + (next < series.Count && time < series[^1].Key ? Value(series, next, time) : 0);
            if (time > 0 && before != after)
            {
                table.Add(new(time, before));
            }

            table.Add(new(time, after));
        }

        return table.TrueForAll(row => row.Value == table[0].Value) ? table[0].Value : new TableSeries(table);
    }

    /// <summary>The series at a time, given its first point that is not earlier.</summary>
    private static double Value(IReadOnlyList<TableRow> series, int next, double time)
    {
        if (next == series.Count || series[next].Key == time)
        {
            return series.ElementAtOrDefault(next).Value;
        }

        return next == 0
            ? 0
            : double.Lerp(series[next - 1].Value, series[next].Value, (time - series[next - 1].Key) / (series[next].Key - series[next - 1].Key));
    }
}
