namespace Junctions.Formats.Swmm;

/// <summary>A surveyed section from <c>[TRANSECTS]</c>.</summary>
/// <param name="Section">Its shape in metres, with the roughness of its overbanks.</param>
/// <param name="Manning">Of its main channel.</param>
/// <param name="Meander">The length of the main channel over that of the valley.</param>
internal sealed record Transect(TableSection Section, double Manning, double Meander)
{
    public static void Declare(Model model)
    {
        var roughness = new double[3];
        List<Row>? survey = null;
        model.Findings.Each(model.File["TRANSECTS"], row =>
        {
            switch (row.Keyword(0, "The row's type", "NC", "X1", "GR"))
            {
                case "NC":
                    roughness = [.. roughness.Select((last, i) => row.NotNegative(i + 1, "Manning's n") is > 0 and var n ? n : last)];
                    roughness = [.. roughness.Select(n => n > 0 ? n : roughness[2])];
                    break;
                case "X1":
                    var (rows, manning) = (survey = [], roughness);
                    model.Transects.Add(row.Text(1, "The name"), row, () => Read(row, rows, manning, model));
                    break;
                default:
                    (survey ?? throw row.Fault("Stations come before any transect. Put an X1 row above them.")).Add(row);
                    break;
            }
        });
    }

    private static Transect Read(Row header, List<Row> survey, double[] roughness, Model model)
    {
        var meander = header.NotNegative(7, "The meander factor") is > 0 and var factor ? factor : 1;
        var stretch = (header.NotNegative(8, "The station factor") is > 0 and var scale ? scale : 1) * model.Options.Length;
        if (header.Count > 10 && (header.Number(8, "The factor") is not (0 or 1) || header.Number(9, "The factor") is not (0 or 1)))
        {
            model.Findings.Note(header.Problem(
                "This row has 11 fields. As in SWMM's engine, the 8th is taken as the meander factor and the 9th as the station factor."));
        }

        var points = new List<TableRow>();
        foreach (var row in survey)
        {
            for (var field = 1; field < row.Count; field += 2)
            {
                var point = new TableRow(row.Number(field + 1, "The station") * stretch, row.Number(field, "The elevation") * model.Options.Length);
                points.Add(points.Count == 0 || point.Key >= points[^1].Key
                    ? point
                    : throw row.Fault($"The station {row.Fields[field + 1]} is left of the one before it. Pairs are elevation, then station."));
            }
        }

        var (low, high) = points.Count > 0 ? (points.Min(point => point.Value), points.Max(point => point.Value)) : (0, 0);
        if (high <= low || points[^1].Key <= points[0].Key)
        {
            throw header.Fault("The transect has no depth or no width. Give GR rows with stations at different elevations.");
        }

        var manning = roughness[2] > 0
            ? roughness[2] * Math.Sqrt(meander)
            : throw header.Fault("The transect has no roughness. Put an NC row above it.");
        points = [points[0] with { Value = high }, .. points, points[^1] with { Value = high }];
        var shape = points.Where((point, i) => i == 0 || point != points[i - 1]).Select(point => point with { Value = point.Value - low });
        var (left, right) = (header.Number(3, "The left bank") * stretch, header.Number(4, "The right bank") * stretch);
        var panels = left <= right
            ? Panels([new(points[0].Key, roughness[0] / manning), new(left, 1), new(right, roughness[1] / manning)], points)
            : throw header.Fault("The left bank is right of the right bank. Swap them.");
        return new(new TableSection([.. shape]) { Roughness = panels }, manning, meander);
    }

    /// <summary>Leaves out panels of no width, and joins neighbours that are equally rough, as SWMM does.</summary>
    private static TableRow[] Panels(TableRow[] starts, List<TableRow> points)
    {
        var (first, last) = (points[0].Key, points[^1].Key);
        TableRow[] clipped = [.. starts.Select(start => start with { Key = Math.Clamp(start.Key, first, last) })];
        TableRow[] wide = [.. clipped.Where((panel, i) => panel.Key < (i + 1 < clipped.Length ? clipped[i + 1].Key : last))];
        TableRow[] panels = [.. wide.Where((panel, i) => i == 0 || panel.Value != wide[i - 1].Value)];
        return panels is [{ Value: 1 }] ? [] : panels;
    }
}
