using System.Globalization;
using System.Text.RegularExpressions;

namespace Junctions.Formats.Text;

/// <summary>The order of day, month and year in a date that is all numbers.</summary>
internal enum DateOrder
{
    Dmy,
    Mdy,
    Ymd,
}

/// <summary>What a clock showed, and its offset from UTC if the text gave one.</summary>
internal readonly record struct Moment(DateTime Clock, TimeSpan? Offset)
{
    /// <summary>If only one of the two has an offset, both are taken to be on the same clock.</summary>
    public double SecondsSince(Moment start) => (Clock - start.Clock - (Offset - start.Offset ?? TimeSpan.Zero)).TotalSeconds;

    public DateTime ToDateTime() => Offset is { } offset ? DateTime.SpecifyKind(Clock - offset, DateTimeKind.Utc) : Clock;
}

/// <summary>Dates in their common spellings. .NET's own parser would guess at day and month, and fill gaps from today.</summary>
internal static partial class Dates
{
    private static readonly char[] Digits = [.. "0123456789"];

    /// <summary>A date that reads the same whether days or months come first, or a dotted one, which has the day first.</summary>
    public static Moment? Unambiguous(string? text) => (Parse(text ?? "", DateOrder.Dmy), Parse(text ?? "", DateOrder.Mdy)) switch
    {
        ({ } dayFirst, { } monthFirst) => dayFirst == monthFirst || text!.TrimStart(Digits).StartsWith('.') ? dayFirst : null,
        var (dayFirst, monthFirst) => dayFirst ?? monthFirst,
    };

    /// <summary>The order matters only where neither a four-digit year in front nor a month's name settles it.</summary>
    public static Moment? Parse(string text, DateOrder order)
    {
        if (text.Length > 100 || Spelling().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var (a, b, c) = (parts["a"].Value, parts["b"].Value, parts["c"].Value);
        var (year, month, day) = order switch
        {
            _ when char.IsLetter(a[0]) => (c, a, b),
            _ when a.Length == 4 => (a, b, c),
            DateOrder.Ymd => (a, b, c),
            DateOrder.Mdy when !char.IsLetter(b[0]) => (c, a, b),
            _ => (c, b, a),
        };
        var (y, m, d) = (Year(year), Month(month), Whole(day));
        var clock = parts["clock"].Value.Trim();
        var seconds = clock.Length == 0 ? 0 : Durations.Clock(clock.Contains(':') ? clock : string.Join(':', clock.Chunk(2).Select(pair => new string(pair))));
        return y is > 1 and < 9000 && m is >= 1 and <= 12 && d >= 1 && d <= DateTime.DaysInMonth(y, m) && seconds is { } time
            ? new Moment(new DateTime(y, m, d).AddTicks((long)Math.Round(Math.Min(time, 1e10) * TimeSpan.TicksPerSecond)), Offset(parts))
            : null;
    }

    private static int Whole(string digits) => int.TryParse(digits, CultureInfo.InvariantCulture, out var number) ? number : 0;

    private static int Year(string digits) => digits.Length switch
    {
        4 => Whole(digits),
        2 => Whole(digits) + (Whole(digits) < 69 ? 2000 : 1900),
        _ => 0,
    };

    private static int Month(string word) => char.IsLetter(word[0])
        ? 1 + Array.FindIndex(DateTimeFormatInfo.InvariantInfo.MonthNames, name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase))
        : Whole(word);

    private static TimeSpan? Offset(GroupCollection parts) => parts["sign"].Success
        ? new TimeSpan(Whole(parts["hours"].Value), Whole(parts["minutes"].Value), 0) * (parts["sign"].Value == "-" ? -1 : 1)
        : parts["utc"].Success ? TimeSpan.Zero : null;

    [GeneratedRegex(
        """
        \A((mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+)?
        ( (?<a>[0-9]{4})(?<b>[0-9]{2})(?<c>[0-9]{2})
        | (?<a>[0-9]{1,4})(?<mark>[-/.])\s?(?<b>[0-9]{1,2})\k<mark>\s?(?<c>[0-9]{1,4})
        | (?<a>[0-9]{1,4})(st|nd|rd|th|\.)?[-/\s]?(?<b>[a-z]{3,9})\.?,?[-/\s]?(?<c>[0-9]{1,4})
        | (?<a>[a-z]{3,9})\.?[-/\s](?<b>[0-9]{1,2})(st|nd|rd|th)?(,\s*|[-/\s])(?<c>[0-9]{2,4}) )
        ( (T|,?\s+|_)(?<clock>[0-9]+:[0-9:.,]+(\s*[ap]\.?m\.?)?|[0-9]{4}([0-9]{2})?)
          \s*(?<utc>Z|UTC|GMT)?((?<sign>[-+])(?<hours>[0-9]{1,2}):?(?<minutes>[0-9]{2})?)? )?\z
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Spelling();
}
