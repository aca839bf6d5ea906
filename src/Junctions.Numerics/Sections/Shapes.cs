namespace Junctions.Numerics;

/// <summary>Makes cross-sections of the shapes that users name. Barrels are identical sections side by side.</summary>
internal static class Shapes
{
    /// <summary>The width of a Preissmann slot, as a share of the conduit's greatest width.</summary>
    public const double SlotShare = 0.02;

    // The slot opens as a funnel, which eases the step from a free surface to pressure.
    private const double FunnelShare = 0.1;
    private const double FunnelHeight = 0.1;

    private const int CircleSides = 192;

    public static CrossSection Rectangle(double width) => Trapezoid.Of(width, 0, 0, 1, double.PositiveInfinity).ToSection(1);

    public static CrossSection Box(double width, double height, int barrels = 1) =>
        Surveyed([new(0, height), new(0, 0), new(width, 0), new(width, height), new(0, height)], barrels);

    public static CrossSection Circle(double diameter, int barrels = 1)
    {
        // Wider than the inscribed polygon by just enough to have the circle's area.
        var stretch = Math.Tau / CircleSides / Portable.SinTurns(1.0 / CircleSides);
        var right = Enumerable.Range(0, CircleSides / 2 + 1).Select(corner => new TableRow(
            stretch * diameter / 2 * Portable.SinTurns((double)corner / CircleSides),
            diameter / 2 * (1 - Portable.CosTurns((double)corner / CircleSides)))).ToArray();
        return Surveyed([.. right, .. right.Reverse().Select(point => point with { Key = -point.Key })], barrels);
    }

    /// <summary>From stations and heights: closed if the last point is the first, else held by vertical walls at its ends.</summary>
    public static CrossSection Surveyed(IReadOnlyList<TableRow> points, int barrels = 1)
    {
        var lowest = points.Min(point => point.Value);
        TableRow[] line = [.. points.Select(point => point with { Value = point.Value - lowest })];
        double[] heights = [.. line.Select(point => point.Value).Distinct().Order()];
        var closed = line.Length > 3 && line[0] == line[^1];
        var bands = heights.Select(height => BandAbove(line, height, closed, barrels)).ToList();

        // Stations may run either way.
        if (bands.Sum(band => band.Width + band.Widening * 1e-9) < 0)
        {
            bands = [.. bands.Select(band => band with { Width = -band.Width, Widening = -band.Widening })];
        }

        var top = closed ? heights[^1] : Math.Min(line[0].Value, line[^1].Value);
        return closed ? WithSlot(bands) : new([.. bands], top > 0 ? top : heights[^1] > 0 ? heights[^1] : double.PositiveInfinity);
    }

    private static Band BandAbove(TableRow[] line, double height, bool closed, int barrels)
    {
        double width = 0, widening = 0, perimeter = 0, growth = 0;
        for (var index = 1; index < line.Length; index++)
        {
            var (a, b) = (line[index - 1], line[index]);
            var (low, high, run) = (Math.Min(a.Value, b.Value), Math.Max(a.Value, b.Value), b.Key - a.Key);
            var length = Math.Sqrt(run * run + (high - low) * (high - low));
            var wetting = low <= height && height < high ? 1 / (high - low) : 0;
            var wet = height >= high ? 1 : wetting * (height - low);
            (width, widening) = (width + run * wet, widening + run * wetting);
            (perimeter, growth) = (perimeter + length * wet, growth + length * wetting);
        }

        foreach (var end in closed ? [] : new[] { line[0], line[^1] }.Where(end => end.Value <= height))
        {
            (perimeter, growth) = (perimeter + height - end.Value, growth + 1);
        }

        return new(height, barrels * width, barrels * widening, barrels * perimeter, barrels * growth);
    }

    private static CrossSection WithSlot(List<Band> bands)
    {
        var crown = bands[^1];
        var widest = bands.Zip(bands.Skip(1), (band, next) => Math.Max(band.Width, band.MovedTo(next.Height).Width)).Max();
        var (funnel, slot, rise) = (FunnelShare * widest, SlotShare * widest, FunnelHeight * crown.Height);
        bands[^1] = new(crown.Height, funnel, (slot - funnel) / rise, crown.Perimeter, 0);
        return new([.. bands, new(crown.Height + rise, slot, 0, crown.Perimeter, 0)], crown.Height, closed: true);
    }
}
