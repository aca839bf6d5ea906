using System.Diagnostics;
using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>A scenario's section in the forms that the solver uses.</summary>
/// <param name="Table">For any use.</param>
/// <param name="Trapezoid">If it is one.</param>
/// <param name="Width">The width of the rectangle that stands for it on the map and in a junction's outline.</param>
internal sealed record SectionForms(CrossSection Table, Trapezoid? Trapezoid, double Width);

/// <summary>Converts sections, each shape once, since thousands of channels often share a few.</summary>
internal sealed class SectionLibrary
{
    private readonly Dictionary<(Section Shape, int Barrels), SectionForms> known = [];

    public SectionForms Forms(Section section, int barrels)
    {
        var key = (section.At == 0 ? section : section with { At = 0 }, barrels);
        return known.TryGetValue(key, out var forms) ? forms : known[key] = Convert(section, barrels);
    }

    private static SectionForms Convert(Section section, int barrels)
    {
        const double none = double.PositiveInfinity;
        Trapezoid? trapezoid = section switch
        {
            RectangleSection shape => Trapezoid.Of(shape.Width, 0, 0, barrels, shape.Height ?? none),
            TrapezoidSection shape => Trapezoid.Of(shape.Width, shape.LeftSlope, shape.RightSlope, barrels, shape.Height ?? none),
            _ => null,
        };
        var table = trapezoid?.ToSection(barrels) ?? section switch
        {
            CircleSection circle => Shapes.Circle(circle.Diameter, barrels),
            BoxSection box => Shapes.Box(box.Width, box.Height, barrels),
            TableSection survey when Shapes.Surveyed(survey.Points, barrels) is var whole =>
                survey.Roughness.Count > 0 && !whole.IsClosed ? Panels.Divide(whole, survey.Points, survey.Roughness, barrels) : whole,
            _ => throw new UnreachableException(),
        };

        // The mean width when half full or, for banks with no top, at a depth usual for such a bottom.
        var depth = double.IsFinite(table.Top) ? table.Top / 2 : Math.Max(table.At(0).Width / (4 * barrels), table.At(0).Width > 0 ? 0 : 0.5);
        return new(table, trapezoid, table.RectangleWidth > 0 ? table.RectangleWidth : table.At(depth).Area / depth);
    }
}
