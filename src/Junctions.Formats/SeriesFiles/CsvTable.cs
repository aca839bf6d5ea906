using CsvHelper;
using Junctions.Formats.Text;

namespace Junctions.Formats.SeriesFiles;

/// <summary>The trimmed cells of one line, without the empty ones at its end.</summary>
internal sealed record CsvLine(int Line, string[] Cells)
{
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public int Filled => Cells.Count(cell => cell.Length > 0);
}

/// <summary>The rows of a delimited file, without blank rows and comments. The delimiter is found from the contents.</summary>
internal sealed record CsvTable(string File, char Delimiter, IReadOnlyList<CsvLine> Rows)
{
    public const int LargestMegabytes = 64;

    // A comma comes after the marks that cannot be part of a number.
    private static readonly char[] Delimiters = ['\t', ';', '|', ',', ' '];

    /// <exception cref="ScenarioException">The file cannot be read.</exception>
    public static CsvTable Read(string path) => Parse(Accents.Join(TextFile.Read(path, LargestMegabytes)), path);

    public static CsvTable Parse(string text, string file)
    {
        var scores = Delimiters.Select(delimiter => Split(text, delimiter).Take(300).Count(row => row.Cells.Take(50).Count(IsValue) >= 2)).ToList();
        var delimiter = scores.Max() == 0
            ? Delimiters.FirstOrDefault(text.Contains, ',')
            : Delimiters[scores.FindIndex(score => score * 2 > scores.Max())];
        return new CsvTable(file, delimiter, [.. Split(text, delimiter)]);
    }

    /// <summary>Whether a cell holds a number, a time or a date, rather than a name.</summary>
    public static bool IsValue(string cell) => cell.Length is > 0 and <= 100 && (
        Numbers.Parse(cell, DecimalMark.Point) is not null || Numbers.Parse(cell, DecimalMark.Comma) is not null
        || Durations.Clock(cell) is not null || Durations.Seconds(cell) is not null
        || Enum.GetValues<DateOrder>().Any(order => Dates.Parse(cell, order) is not null));

    public ScenarioException Refusal(CsvLine? row, string message) => new([new Problem("", message) { File = File, Line = row?.Line }]);

    private static IEnumerable<CsvLine> Split(string text, char delimiter)
    {
        var options = new CsvReaderOptions
        {
            Separator = delimiter,
            HasHeader = false,
            CommentPrefix = '#',
            TrackLineNumbers = true,
            TrimWhitespace = delimiter is not (' ' or '\t'),
        };
        using var reader = CsvReader.FromText(delimiter == ' ' ? text.Replace('\t', ' ') : text, options);
        while (reader.Read())
        {
            var cells = reader.Current.ToArray().Select(cell => cell.Trim()).Where(cell => delimiter != ' ' || cell.Length > 0).ToArray();
            var length = Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;
            if (length > 0)
            {
                yield return new CsvLine((int)reader.LineNumber, length == cells.Length ? cells : cells[..length]);
            }
        }
    }
}
