using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>A run of a channel's cells, as its kernel asks about them.</summary>
internal sealed class ChannelGeometry(Course course, ChannelGrid grid, int first, int count) : IChannelGeometry
{
    private Dictionary<int, CrossSection>? cells;
    private Dictionary<int, double>? losses;

    public int Cells => count;

    public double CellLength => grid.CellLength;

    public SectionFamily Family => course.Family;

    public int Barrels => course.Channel.Barrels;

    public double Bed(int cell) => course.Bed.At(grid.Distance(Whole(cell) + 0.5));

    public CrossSection Face(int face) => Family == SectionFamily.Tabulated || course.IsPrismatic
        ? course.SectionAt(FaceDistance(face))
        : Trapezoid(face).ToSection(Barrels);

    public CrossSection Cell(int cell)
    {
        if (course.IsPrismatic)
        {
            return course.SectionAt(0);
        }

        cells ??= [];
        return cells.TryGetValue(cell, out var section) ? section : cells[cell] = Family == SectionFamily.Tabulated
            ? Face(cell).Towards(Face(cell + 1), 0.5)
            : Trapezoid(cell).Towards(Trapezoid(cell + 1), 0.5).ToSection(Barrels);
    }

    public Trapezoid Trapezoid(int face) => course.TrapezoidAt(FaceDistance(face));

    public double Roughness(int cell) => course.Roughness(grid.Distance(Whole(cell)), grid.Distance(Whole(cell) + 1));

    public double Loss(int cell)
    {
        if (course.Channel.Losses.Count == 0)
        {
            return 0;
        }

        losses ??= course.Channel.Losses.GroupBy(loss => grid.CellAt(loss.Key))
            .ToDictionary(group => group.Key, group => group.Sum(loss => loss.Value) / (2 * CellLength));
        return losses.GetValueOrDefault(Whole(cell));
    }

    private int Whole(int cell) => Math.Clamp(first + cell, 0, grid.Count - 1);

    private double FaceDistance(int face) => grid.Distance(Math.Clamp(first + face, 0, grid.Count));
}
