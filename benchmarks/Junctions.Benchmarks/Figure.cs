namespace Junctions.Benchmarks;

/// <summary>A row of the table. One with no target is neither met nor missed.</summary>
internal sealed record Figure(string Measure, string Target, string Measured, bool? Met = null)
{
    public static Figure AtLeast(string measure, double target, double measured, string unit, string note = "") =>
        new(measure, Words("≥", $"{target}", unit), Words(Rounded(measured), unit, note), measured >= target);

    public static Figure AtMost(string measure, double target, double measured, string unit, string note = "") =>
        new(measure, Words("≤", $"{target}", unit), Words(Rounded(measured), unit, note), measured <= target);

    private static string Words(params string[] words) => string.Join(' ', words.Where(word => word != ""));

    private static string Rounded(double value) => Math.Abs(value) >= 100 ? $"{value:F0}" : $"{value:G3}";
}
