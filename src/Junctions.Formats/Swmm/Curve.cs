namespace Junctions.Formats.Swmm;

/// <summary>A table from <c>[CURVES]</c>, in the model's units.</summary>
internal sealed record Curve(Row Row, string Type, IReadOnlyList<TableRow> Points)
{
    private static readonly string[] Types =
        ["STORAGE", "DIVERSION", "TIDAL", "RATING", "CONTROL", "SHAPE", "WEIR", "PUMP1", "PUMP2", "PUMP3", "PUMP4", "PUMP5"];

    public static Curve Read(Row[] rows)
    {
        var type = rows[0].Keyword(1, "The curve's type", Types);
        var points = new List<TableRow>();
        foreach (var row in rows)
        {
            for (var field = row.Is(1, type) ? 2 : 1; field < row.Count; field += 2)
            {
                var point = new TableRow(row.Number(field, "X"), row.Number(field + 1, "Y"));
                points.Add(points.Count == 0 || point.Key > points[^1].Key
                    ? point
                    : throw row.Fault($"X is {row.Fields[field]}, which is not above the X before it. Put the points in rising order."));
            }
        }

        return points.Count > 0 ? new(rows[0], type, points) : throw rows[0].Fault("The curve has no points. Add pairs of X and Y.");
    }

    /// <summary>The points in SI units, with X counted from a datum.</summary>
    public List<TableRow> Scaled(double xUnit, double yUnit, double datum = 0) =>
        [.. Points.Select(point => new TableRow(datum + point.Key * xUnit, point.Value * yUnit))];
}
