using System.Text.RegularExpressions;
using Junctions.Formats.Text;
using Junctions.Networks.Checks;

namespace Junctions.Formats.SeriesFiles;

/// <summary>Reads one column of a table against time. Where the file could mean two things, it refuses rather than guess.</summary>
internal static partial class SeriesFile
{
    private static readonly string[] Gaps = ["NA", "N/A", "#N/A", "NAN", "NULL", "NONE", "-", "--", "?"];
    private static readonly string[] OtherUnits = ["cfs", "ft", "feet", "gpm", "mgd", "lps", "l", "ml", "cm", "mm"];

    /// <exception cref="ScenarioException">With the first fault in the file.</exception>
    public static SeriesColumn Read(CsvTable table, SeriesRequest request)
    {
        var layout = new CsvLayout(table, request);
        if (layout.Data.Find(row => row.Cells.Length > layout.Width) is { } wide)
        {
            throw table.Refusal(
                wide, $"This row has {wide.Cells.Length} cells under {layout.Width} headings. If commas mark decimals, part the cells with semicolons.");
        }

        var warnings = new List<Problem>();
        var mark = request.Decimal ?? Mark(table, layout);
        var times = new CsvTimes(table, layout, request, mark, warnings).Read();
        var values = layout.Data.Select(row => Value(table, row, row[layout.Value], mark, request.Measured)).ToArray();
        var kept = Enumerable.Range(0, times.Length).Where(i => values[i] is not null).ToList();
        if (kept.Count == 0)
        {
            throw table.Refusal(layout.Data[0], "The column has no values. Fill it, or choose another with 'column'.");
        }

        var heading = layout.Heading(layout.Value);
        if (kept.Count < times.Length && !request.Measured)
        {
            Warn(layout.Data[Array.IndexOf(values, null)], $"Rows with no value are passed over: {times.Length - kept.Count}, from this one.");
        }

        if (CsvLayout.Words(heading).Where((word, i) => i > 0 || word.Length > 2).Any(OtherUnits.Contains) || PerLongerTime().IsMatch(heading))
        {
            Warn(layout.Data[0], $"{Wording.Quote(heading)} is read as metres, m/s or m³/s. Convert it if it is in another unit.");
        }

        var rows = kept.ConvertAll(i => new TableRow(times[i], values[i]!.Value));
        var backwards = Enumerable.Range(1, rows.Count - 1).Where(i => rows[i].Key < rows[i - 1].Key).ToList();
        if (!request.Measured && backwards.Count > 0 && (backwards.Count < rows.Count - 1 || rows.Count == 2))
        {
            throw table.Refusal(layout.Data[kept[backwards[0]]], "This time is earlier than the one above. Sort the rows, or add dates if they pass midnight.");
        }

        // Two rows at one time are a jump, but a third would be lost.
        var lost = Enumerable.Range(1, rows.Count - 1).SkipLast(1)
            .FirstOrDefault(i => rows[i - 1].Key == rows[i + 1].Key && rows[i] != rows[i - 1] && rows[i] != rows[i + 1]);
        if (!request.Measured && lost > 0)
        {
            throw table.Refusal(layout.Data[kept[lost + 1]], "Three rows have this time. Keep the rows of one place only, and give each its full time.");
        }

        // Steps hold their value from one jump to the next, which the rows of two places in turn do not.
        if (!request.Measured && rows is [var a, var b, var c, var d, ..] && a.Key == b.Key && c.Key == d.Key && a != b && b.Value != c.Value)
        {
            throw table.Refusal(layout.Data[kept[1]], "Each time has two rows. Keep the rows of one place only.");
        }

        if (rows.Count > 1 && (rows.TrueForAll(row => row.Key < 0) || rows.TrueForAll(row => row.Key > request.End)))
        {
            Warn(layout.Data[0], "The times lie wholly outside the run. Check them against 'time.start' and 'time.end'.");
        }

        return new SeriesColumn(heading, [.. rows.OrderBy(row => row.Key)], warnings);

        void Warn(CsvLine row, string message) => warnings.Add(new Problem("", message) { File = table.File, Line = row.Line });
    }

    public static bool IsGap(string cell) => Gaps.Contains(cell.ToUpperInvariant());

    private static double? Value(CsvTable table, CsvLine row, string cell, DecimalMark mark, bool measured)
    {
        var value = Numbers.Parse(cell, mark);
        var gap = Numbers.IsNoData(value) || IsGap(cell);
        return cell.Length == 0 || (gap && measured) ? null
            : gap ? throw table.Refusal(row, $"{Wording.Quote(cell)} marks a missing value. Fill it in, or remove the row.")
            : value ?? throw table.Refusal(
                row, $"{Wording.Quote(cell)} is not a finite number with a decimal {(mark == DecimalMark.Point ? "point" : "comma")}. Correct it.");
    }

    // The first number that only one mark can read settles it, and the two columns in use are asked first.
    private static DecimalMark Mark(CsvTable table, CsvLayout layout)
    {
        var used = layout.Data.SelectMany(row => new[] { (Row: row, Cell: row[layout.Value]), (Row: row, Cell: row[layout.Time]) });
        (CsvLine Row, string Cell)? doubtful = null;
        foreach (var at in used)
        {
            if (Settled(at.Cell) is { } mark)
            {
                return mark;
            }

            // 1.234 is a decimal, except beside semicolons, which come from places that group thousands so.
            if ((at.Cell.Contains(',') || (table.Delimiter == ';' && at.Cell.Contains('.'))) && Numbers.Parse(at.Cell, DecimalMark.Point) is not null)
            {
                doubtful ??= at;
            }
        }

        return doubtful is not var (doubtfulRow, cell) ? DecimalMark.Point
            : layout.Data.SelectMany(row => row.Cells).Select(Settled).FirstOrDefault(mark => mark is not null) ?? throw table.Refusal(
                doubtfulRow, $"{Wording.Quote(cell)} is ambiguous: its mark may part decimals or thousands. Add 'decimal: point' or 'comma' beside 'file'.");
    }

    private static DecimalMark? Settled(string cell) => (Numbers.Parse(cell, DecimalMark.Point), Numbers.Parse(cell, DecimalMark.Comma)) switch
    {
        (not null, null) => DecimalMark.Point,
        (null, not null) => DecimalMark.Comma,
        _ => null,
    };

    [GeneratedRegex(@"/\s*(min|h|hr|hour|d|day)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PerLongerTime();
}
