namespace Junctions.Formats.Swmm;

/// <summary>Reads one series of <c>[TIMESERIES]</c>, as seconds from the start and values in the model's units.</summary>
internal static class TimeSeries
{
    public static IReadOnlyList<TableRow> Read(Row[] rows, DateTime start, HashSet<string> filesRead)
    {
        var external = Array.Find(rows, row => row.Count > 1 && row.Fields[1].Equals("FILE", StringComparison.OrdinalIgnoreCase));
        var points = external is null ? Points(rows, firstField: 1, start) : Points(ExternalRows(external, filesRead), firstField: 0, start);
        return points.Count > 0 ? points : throw rows[0].Fault("The series is empty. Add times and values.");
    }

    private static List<Row> ExternalRows(Row row, HashSet<string> filesRead)
    {
        var name = row.Text(2, "The file's name").Replace('\\', '/');
        var path = Path.Combine(Path.GetDirectoryName(row.File) ?? "", name);
        if (!File.Exists(path))
        {
            throw row.Fault($"The file '{Row.Short(name)}' was not found. Give its path from the model's folder, in quotes if it has spaces.");
        }

        filesRead.Add(path);
        return [.. InpFile.Rows(path, row.Section)];
    }

    private static List<TableRow> Points(IEnumerable<Row> rows, int firstField, DateTime start)
    {
        var points = new List<TableRow>();
        var day = 0.0;
        foreach (var row in rows)
        {
            for (var field = firstField; field < row.Count; field += 2)
            {
                if (Clock.LooksLikeDate(row.Fields[field]))
                {
                    day = (Clock.Date(row, field++, "The date") - start).TotalSeconds;
                }

                var point = new TableRow(day + Clock.Seconds(row, field, "The time"), row.Number(field + 1, "The value"));
                points.Add(points.Count == 0 || point.Key > points[^1].Key
                    ? point
                    : throw row.Fault($"The time {row.Fields[field]} is not after the one before it. Check the order, and that dates are month/day/year."));
            }
        }

        return points;
    }
}
