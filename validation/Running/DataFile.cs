using System.Globalization;
using Junctions.Formats.SeriesFiles;

namespace Junctions.Validation;

/// <summary>A CSV file of known answers, under one row of headings.</summary>
internal sealed class DataFile(string path)
{
    private readonly IReadOnlyList<CsvLine> lines = CsvTable.Read(path).Rows;

    /// <summary>Two columns of numbers, sorted by the first.</summary>
    public TableRow[] Rows(string key, string value) => [.. Pairs(key, value).OrderBy(row => row.Key)];

    /// <summary>Two columns of numbers, for each name in a third.</summary>
    public Dictionary<string, TableRow[]> RowsBy(string name, string key, string value) => Column(name).Zip(Pairs(key, value))
        .GroupBy(pair => pair.First, pair => pair.Second).ToDictionary(rows => rows.Key, rows => rows.ToArray());

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private IEnumerable<TableRow> Pairs(string key, string value) => Column(key).Zip(Column(value), (x, y) => new TableRow(Number(x), Number(y)));

    private IEnumerable<string> Column(string heading)
    {
        var index = Array.IndexOf(lines[0].Cells, heading);
        return lines.Skip(1).Select(line => line.Cells[index]);
    }
}
