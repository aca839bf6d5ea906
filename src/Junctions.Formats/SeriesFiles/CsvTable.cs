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

    /// <summary>The comment just above the first row, if it has as many cells. NumPy and gnuplot put the headings there.</summary>
    public CsvLine? Caption { get; private init; }

    /// <exception cref="ScenarioException">The file cannot be read.</exception>
    public static CsvTable Read(string path) => Parse(Accents.Join(TextFile.Read(path, LargestMegabytes)), path);

    public static CsvTable Parse(string text, string file)
    {
        var scores = Delimiters.Select(delimiter => Split(text, delimiter).Take(300).Count(row => row.Cells.Take(50).Count(IsValue) >= 2)).ToList();
        var delimiter = scores.Max() == 0
            ? Delimiters.FirstOrDefault(text.Contains, ',')
            : Delimiters[scores.FindIndex(score => score * 2 > scores.Max())];
        List<CsvLine> rows = [.. Split(text, delimiter)];
        return new CsvTable(file, delimiter, rows) { Caption = rows is [var first, ..] ? CommentAbove(first, text) : null };
    }

    /// <summary>Whether a cell holds a number, a time or a date, rather than a name.</summary>
    public static bool IsValue(string cell) => cell.Length is > 0 and <= 100 && (
        Numbers.Parse(cell, DecimalMark.Point) is not null || Numbers.Parse(cell, DecimalMark.Comma) is not null
        || Durations.Clock(cell) is not null || Durations.Seconds(cell) is not null
        || Enum.GetValues<DateOrder>().Any(order => Dates.Parse(cell, order) is not null));

    public ScenarioException Refusal(CsvLine? row, string message) => new([new Problem("", message) { File = File, Line = row?.Line }]);

    private static CsvLine? CommentAbove(CsvLine row, string text)
    {
        var comment = text.Split('\n', row.Line).SkipLast(1).LastOrDefault(line => line.Any(char.IsLetter))?.TrimStart('#', ' ') ?? "";
        return Delimiters.SelectMany(delimiter => Split(comment, delimiter)).FirstOrDefault(line => line.Cells.Length == row.Cells.Length) is { } caption
            ? caption with { Line = row.Line - 1 }
            : null;
    }

    // Where spaces part the cells, a unit in brackets belongs to the name before it.
    private static string[] WithUnitsJoined(string[] words)
    {
        var cells = new List<string>();
        foreach (var word in words.Where(word => word.Length > 0))
        {
            if (word[0] is '(' or '[' && cells is [.., var name] && char.IsLetter(name[^1]))
            {
                cells[^1] = $"{name} {word}";
            }
            else
            {
                cells.Add(word);
            }
        }

        return [.. cells];
    }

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
            var cells = reader.Current.ToArray().Select(cell => cell.Trim()).ToArray();
            cells = delimiter == ' ' ? WithUnitsJoined(cells) : cells;
            var length = Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;
            if (length > 0)
            {
                yield return new CsvLine((int)reader.LineNumber, length == cells.Length ? cells : cells[..length]);
            }
        }
    }
}
