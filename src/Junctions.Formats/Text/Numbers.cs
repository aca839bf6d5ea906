using System.Globalization;
using System.Text.RegularExpressions;

namespace Junctions.Formats.Text;

internal enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>Finite numbers as people write them, whatever the machine's locale.</summary>
internal static partial class Numbers
{
    /// <summary>With a decimal point and no grouping.</summary>
    public static double? Plain(string? text) =>
        double.TryParse(text?.Replace('\u2212', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : null;

    /// <summary>With this decimal mark, and perhaps with thousands grouped by the other mark, spaces or apostrophes.</summary>
    public static double? Parse(string text, DecimalMark mark)
    {
        var (own, other) = mark == DecimalMark.Point ? ('.', ',') : (',', '.');
        if (!text.Contains(other) && Plain(text.Replace(own, '.')) is { } plain)
        {
            return plain;
        }

        return Grouped().Match(text) is { Success: true } match && match.Groups["group"].Value[0] != own && !match.Groups["rest"].Value.Contains(other)
            ? Plain(text.Replace(match.Groups["group"].Value, "").Replace(own, '.'))
            : null;
    }

    /// <summary>Whether it is a number that loggers and terrain models write where they have none.</summary>
    public static bool IsNoData(double? value) => value is -999 or -999.9 or -999.99 or -9999 or -9999.9 or -9999.99 or -32767 or -32768 or -99999 or -999999;

    /// <summary>For a default that is worked out, and then shown to the user.</summary>
    public static double TwoFigures(double value) =>
        double.Parse((value * (1 + 1e-6)).ToString("G2", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    [GeneratedRegex(@"\A[-+\u2212]?[1-9][0-9]{0,2}(?<group>[.,'\u2019 \u00A0\u202F\u2009])[0-9]{3}(\k<group>[0-9]{3})*(?<rest>[.,][0-9]*)?\z")]
    private static partial Regex Grouped();
}
