namespace Junctions.Formats.Swmm;

/// <summary>Factors from <c>[PATTERNS]</c>, each of which holds for a month, a day of the week or an hour.</summary>
internal sealed record Pattern(string Type, IReadOnlyList<double> Factors)
{
    public static Pattern Read(Row[] rows)
    {
        var type = rows[0].Keyword(1, "The pattern's type", "MONTHLY", "DAILY", "HOURLY", "WEEKEND");
        var factors = rows.SelectMany(row => Enumerable
            .Range(1, row.Count - 1).Skip(row.Is(1, type) ? 1 : 0).Select(field => row.Number(field, "The factor")));
        return new(type, [.. factors]);
    }

    /// <summary>The product of one pattern of each type. At weekends, the weekend pattern replaces the hourly one.</summary>
    public static double Product(IReadOnlyList<Pattern> patterns, DateTime time)
    {
        var weekend = time.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;
        var hourly = (weekend ? Factor("WEEKEND", time.Hour) : null) ?? Factor("HOURLY", time.Hour);
        return (Factor("MONTHLY", time.Month - 1) ?? 1) * (Factor("DAILY", (int)time.DayOfWeek) ?? 1) * (hourly ?? 1);

        double? Factor(string type, int index) => patterns.LastOrDefault(pattern => pattern.Type == type) is { } pattern
            ? index < pattern.Factors.Count ? pattern.Factors[index] : 1
            : null;
    }
}
