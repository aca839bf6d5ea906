using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Formats.Swmm;

/// <summary>A conduit's row of <c>[XSECTIONS]</c>, in metres.</summary>
internal sealed record ConduitShape(Section Section, double Height, bool IsClosed)
{
    private static readonly string[] Names =
    [
        "CIRCULAR", "FORCE_MAIN", "FILLED_CIRCULAR", "RECT_CLOSED", "RECT_OPEN", "TRAPEZOIDAL", "TRIANGULAR", "PARABOLIC", "POWER",
        "RECT_TRIANGULAR", "RECT_ROUND", "MODBASKETHANDLE", "HORIZ_ELLIPSE", "VERT_ELLIPSE", .. Outlines.StandardNames, "CUSTOM",
        "IRREGULAR", "STREET", "DUMMY",
    ];

    private CrossSection? geometry;

    public CrossSection Geometry => geometry ??= new SectionLibrary().Forms(Section, barrels: 1).Table;

    /// <summary>The roughness that replaces the conduit's own.</summary>
    public double? Manning { get; init; }

    /// <summary>The depth of sediment, by which the bed lies above the invert.</summary>
    public double Fill { get; init; }

    /// <summary>The conduit's stated length over the length that holds water.</summary>
    public double Meander { get; init; } = 1;

    public static ConduitShape Read(Row row, Model model)
    {
        var name = row.Keyword(1, "The shape", Names);
        if (name == "STREET")
        {
            throw row.Fault("Street sections are not supported. Describe the street as a transect, and make the shape IRREGULAR.");
        }

        if (name == "IRREGULAR")
        {
            var transect = model.Transects.Find(row, 2, "The transect");
            var depth = transect.Section.Points.Max(point => point.Value);
            return new(transect.Section, depth, IsClosed: false) { Manning = transect.Manning, Meander = transect.Meander };
        }

        if (StandardPipes.Size(row, name) is var (rise, span))
        {
            return new(name == "ARCH" ? Outlines.Sewer(name, rise, span) : Outlines.Ellipse(rise, span), rise, IsClosed: true);
        }

        var height = row.Positive(2, "The height, Geom1,") * model.Options.Length;
        if (name == "FILLED_CIRCULAR")
        {
            var fill = row.NotNegative(3, "The sediment's depth, Geom2,") * model.Options.Length;
            return fill < height
                ? new(Outlines.Ellipse(height, height, fill), height - fill, IsClosed: true) { Fill = fill }
                : throw row.Fault("The sediment fills the pipe. Make Geom2 less than Geom1.");
        }

        return Open(row, name, height, model) is { } open
            ? new(open, height, IsClosed: false)
            : new(Closed(row, name, height, model), height, IsClosed: true) { Manning = name == "FORCE_MAIN" ? ForceMain(row, height, model) : null };
    }

    public static double Width(Row row, Model model) => row.Positive(3, "The width, Geom2,") * model.Options.Length;

    private static Section? Open(Row row, string name, double height, Model model)
    {
        switch (name)
        {
            case "RECT_OPEN":
                if (row.NotNegative(4, "Geom3") > 0)
                {
                    model.Findings.Unsupported(row.Problem("Walls without friction (Geom3) are not simulated"), "both walls rub");
                }

                return new RectangleSection(Width(row, model)) { Height = height };
            case "TRAPEZOIDAL":
                var bottom = row.NotNegative(3, "The bottom width, Geom2,") * model.Options.Length;
                var (left, right) = (row.NotNegative(4, "The left slope, Geom3,"), row.NotNegative(5, "The right slope, Geom4,"));
                return bottom + left + right > 0
                    ? new TrapezoidSection(bottom, left, right) { Height = height }
                    : throw row.Fault("The trapezoid has no width. Give a bottom width or side slopes.");
            case "TRIANGULAR":
                var slope = Width(row, model) / 2 / height;
                return new TrapezoidSection(0, slope, slope) { Height = height };
            case "PARABOLIC" or "POWER":
                return Outlines.Power(height, Width(row, model), name == "POWER" ? row.Positive(4, "The exponent, Geom3,") : 2);
            default:
                return null;
        }
    }

    private static Section Closed(Row row, string name, double height, Model model)
    {
        return name switch
        {
            "CIRCULAR" or "FORCE_MAIN" => new CircleSection(height),
            "RECT_CLOSED" => new BoxSection(Width(row, model), height),
            "HORIZ_ELLIPSE" or "VERT_ELLIPSE" => Outlines.Ellipse(height, Width(row, model)),
            "ARCH" => Outlines.Sewer(name, height, Width(row, model)),
            "RECT_TRIANGULAR" or "RECT_ROUND" or "MODBASKETHANDLE" => Outlines.Closed(Composite(row, name, height, model)),
            "CUSTOM" => Outlines.Closed(Custom(model.Curves.Find(row, 3, "The shape curve"), height)),
            _ => Outlines.Sewer(name, height),
        };
    }

    /// <summary>A box with a pointed or round floor, or with a round roof.</summary>
    private static IEnumerable<TableRow> Composite(Row row, string name, double height, Model model)
    {
        var width = Width(row, model);
        var third = row.NotNegative(4, "Geom3") * model.Options.Length;
        List<TableRow> floor = name == "RECT_TRIANGULAR" ? [new(0, 0), new(third, width)] : Outlines.Arc(width, third);
        if (floor[^1].Key > height * (1 + 1e-9))
        {
            throw row.Fault("The curved or pointed part is taller than the section. Check Geom1 and Geom3.");
        }

        List<TableRow> widths = [.. floor.Where(point => point.Key < height), new(height, width)];
        return name == "MODBASKETHANDLE" ? Enumerable.Reverse(widths).Select(point => point with { Key = height - point.Key }) : widths;
    }

    private static List<TableRow> Custom(Curve curve, double height)
    {
        if (curve.Points[0].Key is < 0 or >= 1 || curve.Points.Any(point => point.Value < 0) || curve.Points.All(point => point.Value == 0))
        {
            throw curve.Row.Fault("A shape curve has heights from 0 to 1, and widths above zero, both as shares of the full height.");
        }

        var widths = curve.Scaled(height, height);
        var top = new TableRow(height, widths[^1].Key < height ? 0 : widths.At(height));
        widths = [.. widths.Where(point => point.Key < height), top];
        return widths[0].Key > 0 ? [new(0, 0), .. widths] : widths;
    }

    /// <summary>Manning's n that loses as much head as the main's own formula, when it runs full at 1 m/s.</summary>
    private static double ForceMain(Row row, double diameter, Model model)
    {
        model.Findings.Note(row.Problem("A force main is given the Manning's n that matches its friction at 1 m/s."));
        var roughness = row.Positive(3, "The roughness, Geom2,");
        var radius = diameter / 4;
        var grain = roughness * (model.Options.Length == 1 ? 0.001 : 0.0254);
        var swameeJain = Math.Log10(grain / (3.7 * diameter) + 5.74 / Math.Pow(diameter / 1e-6, 0.9));
        var slope = model.Options.DarcyForceMains
            ? 0.25 / (swameeJain * swameeJain) / (2 * 9.81 * diameter)
            : Math.Pow(1 / (0.849 * roughness * Math.Pow(radius, 0.63)), 1 / 0.54);
        return Math.Pow(radius, 2 / 3.0) * Math.Sqrt(slope);
    }
}
