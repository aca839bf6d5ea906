using Junctions.Formats.Text;
using Junctions.Networks.Checks;

namespace Junctions.Formats.SeriesFiles;

/// <summary>Turns a column of numbers, clock times or dates into seconds from the start of the run.</summary>
internal sealed class CsvTimes(CsvTable table, CsvLayout layout, SeriesRequest request, DecimalMark mark, List<Problem> warnings)
{
    private readonly List<string> heading = [.. CsvLayout.Words(layout.Heading(layout.Time))];

    public double[] Read()
    {
        var first = Text(layout.Data[0]);
        var dated = heading.Exists(word => word is "date" or "datetime" or "datum" or "fecha");
        if (Enum.GetValues<DateOrder>().Any(order => Dates.Parse(first, order) is not null) && (dated || Numbers.Plain(first) is null))
        {
            return FromDates();
        }

        if (Durations.Clock(first) is not null)
        {
            return FromClock();
        }

        var unit = heading.Select(CsvLayout.TimeUnit).LastOrDefault(seconds => seconds is not null);
        if (unit is null && Numbers.Parse(first, mark) is { } number && (dated || HasOtherUnit() || IsDateAsNumber(number)))
        {
            throw table.Refusal(
                layout.Data[0],
                $"The unit of the time {Wording.Quote(first)} is unclear. "
                + "Write dates as text, or head the column 'time (s)', 'time (min)', 'time (h)' or 'time (d)'.");
        }

        if (unit is null && Numbers.Parse(first, mark) is not null && LongerUnitInTitle() is { } named)
        {
            Warn($"The times are read as seconds, though the title says {Wording.Quote(named)}. Head the column 'time (s)' or 'time (h)' to be sure.");
        }

        return Each(
            text => Numbers.Parse(text, mark) * (unit ?? 1) ?? (Numbers.Plain(text) is null ? Durations.Seconds(text) : null),
            "a time. Give seconds, h:mm or a date such as 2024-03-01 06:00, the same way in every row");
    }

    private string? LongerUnitInTitle() => layout.TitleWords.FirstOrDefault(word => word.Length > 2 && CsvLayout.TimeUnit(word) > 1);

    private bool HasOtherUnit() => layout.HasUnit(layout.Time)
        || heading.Exists(word => word is "m" or "wk" or "week" or "weeks" or "month" or "months" or "yr" or "year" or "years");

    // Unix counts seconds from 1970. Spreadsheets count days from 1900, and their rows are seldom more than a day apart.
    private bool IsDateAsNumber(double first) => first >= 1e9
        || (first is > 20_000 and < 80_000 && layout.Data is [_, var next, ..] && Numbers.Parse(Text(next), mark) - first is >= -1 and <= 1);

    private string Text(CsvLine row) => layout.Clock is { } clock ? $"{row[layout.Time]} {row[clock]}".Trim() : row[layout.Time];

    private T[] Each<T>(Func<string, T?> parse, string expected)
        where T : struct =>
        [.. layout.Data.Select(row => parse(Text(row)) ?? throw table.Refusal(row, $"{Wording.Quote(Text(row))} is not {expected}."))];

    private void Warn(string message) => warnings.Add(new Problem("", message) { File = table.File, Line = layout.Data[0].Line });

    private double[] FromClock()
    {
        if (request.Start?.Clock.TimeOfDay.Ticks > 0)
        {
            Warn("Times without a date count from the start of the run, not from midnight. Add dates if they are times of day.");
        }

        var minutesFirst = heading.Contains("mm") && heading.Contains("ss") && !heading.Exists(word => word is "h" or "hh");
        return Each(text => Durations.Clock(text) / (minutesFirst && text.Count(':') == 1 ? 60 : 1), "h:mm or h:mm:ss, as the first row is. Correct it");
    }

    private double[] FromDates()
    {
        var start = request.Start ?? throw table.Refusal(
            layout.Data[0], "The file has dates, and the run has none. Set 'time.start' to the date at which it starts, such as 2024-03-01 06:00.");
        var order = request.DateOrder ?? Order();
        var dates = Each(text => Dates.Parse(text, order), "a date like the others. Correct it");
        if (start.Offset is null && dates[0].Offset is { } offset)
        {
            start = start with { Offset = offset };
            if (offset != TimeSpan.Zero)
            {
                Warn("'time.start' has no time zone, and is taken to be in that of this row. Add one to it, such as +01:00, to be sure.");
            }
        }

        return [.. dates.Select(date => date.SecondsSince(start))];
    }

    // The first date that only one order can read settles it.
    private DateOrder Order()
    {
        CsvLine? doubtful = null;
        foreach (var row in layout.Data)
        {
            var text = Text(row);
            var (dayFirst, monthFirst) = (Dates.Parse(text, DateOrder.Dmy), Dates.Parse(text, DateOrder.Mdy));
            if (dayFirst.HasValue != monthFirst.HasValue)
            {
                return dayFirst.HasValue ? DateOrder.Dmy : DateOrder.Mdy;
            }

            doubtful ??= dayFirst is not null && Dates.Unambiguous(text) is null ? row : null;
        }

        return doubtful is null ? DateOrder.Dmy : throw table.Refusal(
            doubtful, $"{Wording.Quote(Text(doubtful))} is ambiguous: the day or the month may come first. Add 'date_order: dmy' or 'mdy' beside 'file'.");
    }
}
