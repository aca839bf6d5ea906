using System.Globalization;
using System.Text.RegularExpressions;

namespace Junctions.Formats.Text;

/// <summary>Lengths of time as text.</summary>
internal static partial class Durations
{
    /// <summary>From seconds, text such as <c>5min</c> or <c>1h 30min</c>, or h:mm:ss. Null if it is none of those.</summary>
    public static double? Seconds(string? text)
    {
        if (text is null || text.Length > 100)
        {
            return null;
        }

        // With one colon it could as well be minutes and seconds.
        return Numbers.Plain(text) ?? (text.Count(':') == 2 ? Clock(text) : WithUnits(text));
    }

    /// <summary>From h:mm or h:mm:ss, with hours past 24 or with AM or PM.</summary>
    public static double? Clock(string text)
    {
        if (ClockTime().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var hours = int.Parse(parts["h"].ValueSpan, CultureInfo.InvariantCulture);
        if (parts["half"].Success)
        {
            if (hours > 12)
            {
                return null;
            }

            hours = hours % 12 + (parts["half"].Value is "p" or "P" ? 12 : 0);
        }

        return hours * 3600.0 + Numbers.Plain(parts["m"].Value) * 60 + (Numbers.Plain(parts["s"].Value.Replace(',', '.')) ?? 0);
    }

    /// <summary>The seconds in a unit. A lone m is not one, since it may be metres or months.</summary>
    public static double? Unit(string word) => word.ToLowerInvariant() switch
    {
        "ms" => 0.001,
        "s" or "sec" or "secs" or "second" or "seconds" => 1,
        "min" or "mins" or "minute" or "minutes" => 60,
        "h" or "hr" or "hrs" or "hour" or "hours" => 3600,
        "d" or "day" or "days" => 86400,
        _ => null,
    };

    /// <summary>Roughly, for people to read.</summary>
    public static string Describe(double seconds) => seconds switch
    {
        < 1e-3 and > 0 => string.Create(CultureInfo.InvariantCulture, $"{seconds:0.##e0} s"),
        < 120 => string.Create(CultureInfo.InvariantCulture, $"{seconds:G3} s"),
        < 7200 => string.Create(CultureInfo.InvariantCulture, $"{seconds / 60:0.#} min"),
        < 172800 => string.Create(CultureInfo.InvariantCulture, $"{seconds / 3600:0.#} h"),
        _ => string.Create(CultureInfo.InvariantCulture, $"{seconds / 86400:0.#} d"),
    };

    private static double? WithUnits(string text)
    {
        if (Terms().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var terms = parts["number"].Captures.Zip(parts["unit"].Captures, (number, unit) => Numbers.Plain(number.Value) * Unit(unit.Value));
        var seconds = terms.Aggregate((sum, term) => sum + term) * (parts["minus"].Success ? -1 : 1);
        return double.IsFinite(seconds ?? double.NaN) ? seconds : null;
    }

    [GeneratedRegex(@"\A\s*(?<minus>-)?((?<number>(?>[0-9.]+([eE][-+]?[0-9]+)?))\s*(?<unit>(?>[A-Za-z]+))\s*)+\z")]
    private static partial Regex Terms();

    [GeneratedRegex(@"\A(?<h>[0-9]{1,7}):(?<m>[0-5][0-9])(:(?<s>[0-5][0-9]([.,][0-9]+)?))?\s*((?<half>[AaPp])\.?[Mm]\.?)?\z")]
    private static partial Regex ClockTime();
}
