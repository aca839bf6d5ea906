using System.Globalization;

namespace Junctions.Formats.Swmm;

/// <summary>Dates and times as SWMM spells them.</summary>
internal static class Clock
{
    /// <summary>SWMM's own forms, then those that cannot be mistaken for them.</summary>
    private static readonly string[] DateForms = ["M/d/yyyy", "MMM/d/yyyy", "M/d/yy", "yyyy/M/d", "d/MMM/yyyy"];

    public static bool LooksLikeDate(string field) => field.Count(letter => letter is '/' or '-' or '.') >= 2 && !IsNumber(field);

    public static DateTime Date(Row row, int field, string what)
    {
        var text = row.Text(field, what);
        return DateTime.TryParseExact(text.Replace('-', '/'), DateForms, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : throw row.Fault($"{what} is '{Row.Short(text)}'. SWMM dates are month/day/year, such as 01/31/2024.");
    }

    /// <summary>Decimal hours or hours:minutes:seconds, as seconds. Hours may pass 24.</summary>
    public static double Seconds(Row row, int field, string what)
    {
        var text = row.Text(field, what);
        if (!text.Contains(':'))
        {
            return Math.Round(row.Number(field, what) * 3600, 6);
        }

        double[] parts = [.. text.Split(':').Select(Part)];
        return parts.Length <= 3 && Array.TrueForAll(parts, part => part < 1e9)
            ? parts[0] * 3600 + parts[1] * 60 + parts.ElementAtOrDefault(2)
            : throw row.Fault($"{what} is '{Row.Short(text)}'. Write hours:minutes on the 24-hour clock, or decimal hours.");

        static double Part(string part) =>
            double.TryParse(part, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value) ? value : double.NaN;
    }

    private static bool IsNumber(string field) => double.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
}
