using System.Globalization;
using System.Text.RegularExpressions;
using Junctions.Formats.Text;
using Junctions.Networks.Checks;

namespace Junctions.Formats.SeriesFiles;

/// <summary>Where a table's headings, times and values are, among titles, units and other columns.</summary>
internal sealed partial class CsvLayout
{
    private static readonly char[] UnitBrackets = ['(', '[', '\uFF08'];

    private readonly CsvTable table;
    private readonly CsvLine? header;
    private readonly CsvLine? units;

    public CsvLayout(CsvTable table, SeriesRequest request)
    {
        this.table = table;
        var above = table.Rows.Take(200).TakeWhile(row => !StartsWithValue(row)).ToList();
        header = above.Where(row => row.Cells.Length >= 2 && Merit(row, request) > 0).MaxBy(row => (Merit(row, request), row.Filled, -row.Line));
        header ??= table.Caption is { } caption && IsTimeName(caption[0]) ? caption : null;
        var below = header is null
            ? table.Rows.SkipWhile(row => row.Filled < 2).ToList()
            : [.. table.Rows.SkipWhile(row => row.Line <= header.Line)];
        units = header is not null && below is [var first, ..] && !first.Cells.Any(CsvTable.IsValue) ? first : null;
        Data = units is null ? below : below[1..];
        if (Data.Count == 0)
        {
            throw table.Refusal(null, "The file has no rows of data. Give a time and a value on each line.");
        }

        Width = header?.Cells.Length ?? Data.Take(200).Max(row => row.Cells.Length);
        var filled = Enumerable.Range(0, Width).Where(column => Data.Take(200).Any(row => row[column].Length > 0) || Heading(column) != "").ToList();
        Time = request.TimeColumn is { } name ? Find(name, "time_column") : filled.FirstOrDefault(column => IsTimeName(Heading(column)), filled[0]);
        Clock = IsBareDate(Data[0][Time]) && IsClock(Time + 1) ? Time + 1 : null;
        if (Time > 0 && IsBareDate(Data[0][Time - 1]) && IsClock(Time))
        {
            (Time, Clock) = (Time - 1, Time);
        }

        var others = filled.Where(column => column != Time && column != Clock).ToList();
        if (request.TimeColumn is null && Clock is null && TimeDoubt(others) is { } doubt)
        {
            throw table.Refusal(header, doubt);
        }

        Value = request.Column is { } wanted ? Find(wanted, "column")
            : others is [var only] ? only
            : others.FindAll(column => !IsRemarks(column)) is [var numeric] ? numeric
            : throw table.Refusal(header ?? Data[0], others.Count == 0
                ? "There is only one column. Give a time and a value on each line, parted by a comma, a semicolon or a tab."
                : $"There are several columns of values. Choose one with 'column': {Choices(others)}.");
        if (Value == Time || Value == Clock)
        {
            throw table.Refusal(header ?? Data[0], "The values are asked of the column of times. Correct 'column', or set 'time_column'.");
        }
    }

    public List<CsvLine> Data { get; }

    /// <summary>The words above the data, but for headings that name the times. A title with a comma can pass for headings.</summary>
    public IEnumerable<string> TitleWords => table.Rows
        .TakeWhile(row => row.Line < (IsTimeName(Heading(Time)) ? header ?? Data[0] : Data[0]).Line)
        .SelectMany(row => row.Cells).SelectMany(Words);

    /// <summary>How many columns there are.</summary>
    public int Width { get; }

    public int Time { get; }

    /// <summary>The column of times of day, where the dates have a column of their own.</summary>
    public int? Clock { get; }

    public int Value { get; }

    public static IEnumerable<string> Words(string heading) => Word().Matches(heading).Select(match => match.Value.ToLowerInvariant());

    /// <summary>With the unit from the row below it, if there is one.</summary>
    public string Heading(int column) => $"{header?[column]} {units?[column]}".Trim();

    /// <summary>Whether the heading gives a unit, in brackets or in the row below it.</summary>
    public bool HasUnit(int column) => Words($"{header?[column].Split(UnitBrackets).ElementAtOrDefault(1)} {units?[column]}").Any();

    /// <summary>The seconds in a unit of time, in the languages whose headings are known.</summary>
    public static double? TimeUnit(string word) => Durations.Unit(word) ?? word switch
    {
        "sek" or "sekunden" or "secondes" or "secondi" or "seg" or "segundos" => 1,
        "minuten" or "minuti" or "minutos" => 60,
        "std" or "stunde" or "stunden" or "heure" or "heures" or "ore" or "hora" or "horas" => 3600,
        "tage" or "jour" or "jours" or "giorni" or "día" or "días" or "dias" => 86400,
        _ => null,
    };

    private static bool StartsWithValue(CsvLine row) => row.Filled >= 2 && CsvTable.IsValue(row.Cells.First(cell => cell.Length > 0));

    private static bool IsBareDate(string cell) =>
        !cell.Contains(':') && (Dates.Parse(cell, DateOrder.Dmy) ?? Dates.Parse(cell, DateOrder.Mdy)) is not null;

    private static bool IsTimeName(string heading) => Words(heading).ToList() is [var first, ..] words && (
        words.Exists(word => word is "time" or "date" or "datetime" or "timestamp" or "elapsed")
        || first is "t" or "zeit" or "datum" or "temps" or "tempo" or "tiempo" or "fecha"
        || (first.Length > 2 && words.Count == 1 && Durations.Unit(first) is not null));

    private static bool IsDatePart(string heading) =>
        heading.ToLowerInvariant() is "year" or "month" || (heading.Length > 2 && TimeUnit(heading.ToLowerInvariant()) is not null);

    // A row that holds values and no known name is damaged data or a title, and must not pass for the header.
    private static int Merit(CsvLine row, SeriesRequest request) =>
        (request.Column is { } wanted && !CsvTable.IsValue(wanted) && row.Cells.Any(cell => Same(Bare(cell), Bare(wanted))) ? 4 : 0)
        + (row.Cells.Any(cell => IsTimeName(cell) || Same(cell, request.TimeColumn)) ? 2 : 0)
        + (row.Cells.Any(CsvTable.IsValue) ? 0 : 1);

    private static bool Same(string a, string? b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);

    private static string Bare(string heading) => string.Concat(heading.Split(UnitBrackets)[0].Where(char.IsLetterOrDigit));

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{L}+")]
    private static partial Regex Word();

    // Under a heading that says so, 0630 is a time of day too.
    private bool IsClock(int column) => Durations.Clock(Data[0][column]) is not null
        || (Words(Heading(column)).ToList() is ["time"] or ["time", "hhmm"] && Data[0][column] is { Length: 4 } digits && digits.All(char.IsAsciiDigit));

    /// <summary>Why the column that was taken for the times may not hold them, or not the whole of them.</summary>
    private string? TimeDoubt(List<int> others)
    {
        var spread = IsBareDate(Data[0][Time])
            ? Words(Heading(Time + 1)).Any(word => word is "time" or "hour" or "hours" or "stunde" or "heure" or "hora")
            : IsDatePart(Heading(Time)) && others.Exists(column => IsDatePart(Heading(column)));
        if (spread)
        {
            return "The time seems to be spread over several columns. Join them, as in 2024-03-01 06:00, or name one with 'time_column'.";
        }

        var numbered = header is not null && others.Count > 1 && !IsTimeName(Heading(Time)) && Data.Count > 1
            && Numbers.Plain(Data[0][Time]) is (0 or 1) and var first && Data.Index().All(row => Numbers.Plain(row.Item[Time]) == first + row.Index);
        return numbered ? $"The first column seems to number the rows. Name the times with 'time_column': {Choices([Time, .. others])}." : null;
    }

    // A column that is empty, or whose numbers are damaged, may be the one that was meant.
    private bool IsRemarks(int column) =>
        Data.Exists(row => row[column] != "" && !SeriesFile.IsGap(row[column]))
        && !Data.Exists(row => row[column] is [var first, ..] && !char.IsLetter(first));

    private int Find(string name, string key)
    {
        var headings = header?.Cells ?? [];
        Func<string, bool>[] tests = [cell => cell == name, cell => Same(cell, name.Trim()), cell => Bare(name) != "" && Same(Bare(cell), Bare(name))];
        var found = tests.Select(test => Enumerable.Range(0, headings.Length).Where(column => test(headings[column])).ToList())
            .FirstOrDefault(columns => columns.Count > 0);
        return found switch
        {
            [var column] when Same(headings[column], name.Trim()) || name.AsSpan().IndexOfAny(UnitBrackets) < 0 => column,
            [_, _, ..] => throw table.Refusal(header, $"Several columns are called {Wording.Quote(name)}. Rename one, or set '{key}' to its number."),
            _ when int.TryParse(name, CultureInfo.InvariantCulture, out var number) && number >= 1 && number <= Width => number - 1,
            _ => throw table.Refusal(
                header ?? Data[0], $"There is no column {Wording.Quote(name)}. Set '{key}' to {Choices([.. Enumerable.Range(0, Width)])}."),
        };
    }

    private string Choices(List<int> columns) =>
        Wording.OneOf([.. columns.Take(20).Select(column => header?[column] is { Length: > 0 } name ? Wording.Quote(name) : $"{column + 1}")]);
}
