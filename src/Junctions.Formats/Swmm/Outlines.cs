namespace Junctions.Formats.Swmm;

/// <summary>Draws SWMM's symmetrical shapes from their widths at rising heights.</summary>
internal static class Outlines
{
    private const int ArcSteps = 16;

    /// <summary>
    /// The standard sewer shapes: the full area over the height squared (for an arch, over height times width), and relative
    /// widths at equal steps of height. The figures are those of the US EPA's SWMM 5.2.
    /// </summary>
    private static readonly Dictionary<string, (double Area, double[] Widths)> Standard = new()
    {
        ["EGG"] = (0.5105, [0, .325, .427, .508, .582, .642, .696, .746, .791, .836, .866, .896, .926, .956, .970, .985, 1, .985, .970, .940,
            .896, .836, .764, .642, .310, 0]),
        ["HORSESHOE"] = (0.8293, [0, .588, .877, .890, .903, .916, .928, .941, .954, .967, .980, .993, .999, .999, .993, .980, .960, .933, .898, .854,
            .800, .733, .650, .543, .392, 0]),
        ["GOTHIC"] = (0.6554, [0, .286, .643, .762, .833, .905, .952, .976, .976, 1, 1, .976, .976, .952, .905, .833, .762, .667, .524, .357, 0]),
        ["CATENARY"] = (0.70277, [0, .667, .822, .911, .978, 1, 1, .989, .978, .956, .933, .889, .844, .800, .756, .700, .633, .556, .444, .333, 0]),
        ["SEMIELLIPTICAL"] = (0.785, [0, .70, .98, 1, 1, 1, .99, .98, .96, .94, .91, .88, .84, .80, .75, .70, .64, .56, .46, .34, 0]),
        ["BASKETHANDLE"] = (0.7862, [0, .49, .667, .82, .93, 1, 1, 1, .997, .994, .988, .982, .967, .948, .928, .904, .874, .842, .798, .75, .697,
            .637, .567, .467, .342, 0]),
        ["SEMICIRCULAR"] = (1.2697, [0, .549, .854, 1, 1, .994, .988, .976, .963, .945, .921, .890, .854, .817, .768, .707, .646, .573, .476, .335, 0]),
        ["ARCH"] = (0.7879, [0, .627, .852, .924, .965, .985, .996, .999, .992, .981, .968, .952, .931, .910, .886, .859, .828, .792, .753, .707, .654,
            .595, .523, .436, .320, 0]),
    };

    public static IEnumerable<string> StandardNames => Standard.Keys;

    public static TableSection Sewer(string name, double height, double? width = null)
    {
        // SWMM's widths enclose up to 6 % less than its areas. The area sets the capacity, so the widths give way.
        var (area, widths) = Standard[name];
        var scale = area * (width ?? height) * (widths.Length - 1) / widths.Sum();
        return Closed(widths.Select((share, i) => new TableRow(height * i / (widths.Length - 1), share * scale)));
    }

    /// <summary>The part of an ellipse above a height, with heights counted from there.</summary>
    public static TableSection Ellipse(double height, double width, double filled = 0)
    {
        var first = Math.Acos(1 - 2 * filled / height);
        var angles = Steps(2 * ArcSteps).Select(share => double.Lerp(first, Math.PI, share)).ToList();
        var bottom = Math.Cos(angles[0]);
        return Closed(angles.Select(angle => new TableRow(height / 2 * (bottom - Math.Cos(angle)), angle < Math.PI ? width * Math.Sin(angle) : 0)));
    }

    /// <summary>A circular floor under a chord of this width.</summary>
    public static List<TableRow> Arc(double width, double radius)
    {
        radius = Math.Max(radius, width / 2);
        var angles = Steps(ArcSteps).Select(share => share * Math.Asin(width / 2 / radius));
        return [.. angles.Select(angle => new TableRow(radius * (1 - Math.Cos(angle)), Math.Min(width, 2 * radius * Math.Sin(angle))))];
    }

    /// <summary>An open channel whose banks rise with a power of the distance from its middle.</summary>
    public static TableSection Power(double height, double width, double exponent) =>
        new(Around(Steps(ArcSteps).Select(share => new TableRow(height * Math.Pow(share, exponent), width * share))));

    public static TableSection Closed(IEnumerable<TableRow> widths)
    {
        var points = Around(widths);
        return new(points[^1] == points[0] ? points : [.. points, points[0]]);
    }

    private static List<TableRow> Around(IEnumerable<TableRow> widths)
    {
        List<TableRow> right = [.. widths.Select(row => new TableRow(row.Value / 2, row.Key))];
        List<TableRow> all = [.. Enumerable.Reverse(right).Select(point => point with { Key = 0 - point.Key }), .. right];
        return [.. all.Where((point, i) => i == 0 || point != all[i - 1])];
    }

    private static IEnumerable<double> Steps(int count) => Enumerable.Range(0, count + 1).Select(step => (double)step / count);
}
