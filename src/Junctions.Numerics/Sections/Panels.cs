namespace Junctions.Numerics;

/// <summary>
/// A surveyed section divided into panels, such as a main channel and its overbanks. Their conveyances add up, which the
/// section carries as an equivalent wetted perimeter.
/// </summary>
internal static class Panels
{
    // The equivalent perimeter is not linear in the height, so bands are cut finer, most of all just above a bank.
    private const int FewestCuts = 4;
    private const int CutsInAll = 100;

    /// <summary>Each panel is the station at which it starts, and its roughness as a multiple of the channel's.</summary>
    public static CrossSection Divide(CrossSection section, IReadOnlyList<TableRow> points, IReadOnlyList<TableRow> panels, int barrels)
    {
        var lowest = points.Min(point => point.Value);
        var cuts = Math.Max(CutsInAll / section.Bands.Length, FewestCuts);
        var bands = new List<Band>();
        for (var index = 0; index < section.Bands.Length; index++)
        {
            var band = section.Bands[index];
            var last = index == section.Bands.Length - 1;
            var whole = last ? Math.Max(band.Height, 1) : section.Bands[index + 1].Height - band.Height;
            for (var cut = 0; cut < cuts; cut++)
            {
                // Sampled just inside the piece, since a flat bank is wetted all at once at its edge.
                var (height, rise) = (band.Height + whole * cut * cut / (cuts * cuts), whole * (2 * cut + 1) / (cuts * cuts));
                var low = barrels * EquivalentPerimeter(points, panels, lowest + height + 0.001 * rise);
                var high = barrels * EquivalentPerimeter(points, panels, lowest + height + 0.999 * rise);
                var growth = (high - low) / rise;
                bands.Add(band.MovedTo(height) with { Perimeter = low, PerimeterGrowth = last && cut == cuts - 1 ? Math.Max(growth, 0) : growth });
            }
        }

        return new([.. bands], section.Top);
    }

    private static double EquivalentPerimeter(IReadOnlyList<TableRow> points, IReadOnlyList<TableRow> panels, double level)
    {
        double total = 0, conveyance = 0;
        for (var panel = 0; panel < panels.Count; panel++)
        {
            var from = panel == 0 ? double.NegativeInfinity : panels[panel].Key;
            var to = panel == panels.Count - 1 ? double.PositiveInfinity : panels[panel + 1].Key;
            var (area, perimeter) = Wet(points, from, to, level);
            var root = area > 0 ? Roots.CubeRoot(area / perimeter) : 0;
            (total, conveyance) = (total + area, conveyance + area * root * root / panels[panel].Value);
        }

        var ratio = total / (conveyance + Hll.Tiny);
        return total * ratio * Math.Sqrt(ratio);
    }

    private static (double Area, double Perimeter) Wet(IReadOnlyList<TableRow> points, double from, double to, double level)
    {
        double area = 0, perimeter = 0;
        for (var index = 0; index <= points.Count; index++)
        {
            // The first and last pieces are the walls above the ends.
            var a = index == 0 ? points[0] with { Value = Math.Max(level, points[0].Value) } : points[index - 1];
            var b = index == points.Count ? a with { Value = Math.Max(level, a.Value) } : points[index];
            var (left, right) = (Math.Max(a.Key, from), Math.Min(b.Key, to));
            if (a.Key == b.Key)
            {
                // A wall on a panel's edge belongs to the side that it faces.
                var inside = b.Value < a.Value ? from <= a.Key && a.Key < to : from < a.Key && a.Key <= to;
                perimeter += inside ? Math.Abs(Math.Min(a.Value, level) - Math.Min(b.Value, level)) : 0;
            }
            else if (right > left)
            {
                var slope = (b.Value - a.Value) / (b.Key - a.Key);
                var (first, second) = (level - a.Value - slope * (left - a.Key), level - a.Value - slope * (right - a.Key));
                var (deep, shallow) = (Math.Max(first, second), Math.Min(first, second));
                var width = (right - left) * (deep <= 0 ? 0 : shallow >= 0 ? 1 : deep / (deep - shallow));
                area += width * (deep + Math.Max(shallow, 0)) / 2;
                perimeter += width * Math.Sqrt(1 + slope * slope);
            }
        }

        return (area, perimeter);
    }
}
