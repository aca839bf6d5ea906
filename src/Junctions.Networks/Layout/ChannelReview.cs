using Junctions.Numerics;
using static System.FormattableString;

namespace Junctions.Networks;

/// <summary>Finds where the peaks in one part of a channel went beyond what its sections, cells or ratings describe.</summary>
internal sealed class ChannelReview(Course course, ChannelGrid grid, int first, int count, Func<int, string> describe)
{
    /// <summary>A crest or a throat that the cells miss is reported if it would block this share of the water's depth or width.</summary>
    private const double NotableBlockage = 0.25;

    private readonly ChannelGeometry geometry = new(course, grid, first, count);

    public List<string> Warnings(ReadOnlySpan<CellState> cells)
    {
        List<string> warnings = [.. Banks(cells), .. Detail(cells)];
        foreach (var (arm, cell) in (ReadOnlySpan<(ArmSite, int)>)[(course.From, -first), (course.To, grid.Count - 1 - first)])
        {
            if (arm.Site.Hub is null && cell >= 0 && cell < count)
            {
                var bed = Math.Min(course.Bed.At(arm.Along(0)), geometry.Bed(cell));
                warnings.AddRange(ElementPlan.ReviewRating(arm.Site.Node, bed + cells[cell].PeakDepth));
            }
        }

        return warnings;
    }

    /// <summary>Cells know the bed at their middles and the section at their faces, and nothing of what lies between.</summary>
    private string[] Detail(ReadOnlySpan<CellState> cells)
    {
        string[] Missed(string what, double distance) =>
        [
            Invariant($"The {what} of channel '{course.Channel.Name}' at {distance:0.###} m falls between cells {grid.CellLength:G3} m long, ")
            + "and the water passed as if it were not there. Give the channel a smaller 'cell_size', or use a structure.",
        ];

        foreach (var row in course.Bed)
        {
            var behind = (int)Math.Floor((row.Key - grid.Start) / grid.CellLength - 0.5) - first;
            if (behind >= 0 && behind + 1 < count
                && Math.Min(cells[behind].PeakDepth, cells[behind + 1].PeakDepth) is > Scheme.DryDepth and var depth
                && row.Value - Math.Max(geometry.Bed(behind), geometry.Bed(behind + 1)) > NotableBlockage * depth)
            {
                return Missed("crest", row.Key);
            }
        }

        foreach (var section in course.Channel.Sections)
        {
            var cell = grid.CellAt(section.At) - first;
            if (cell >= 0 && cell < count && section.At > grid.Start && section.At < grid.Distance(grid.Count))
            {
                var depth = cells[cell].PeakDepth;
                var seen = Math.Min(geometry.Face(cell).At(depth).Area, geometry.Face(cell + 1).At(depth).Area);
                if (course.SectionAt(section.At).At(depth).Area < (1 - NotableBlockage) * seen)
                {
                    return Missed("narrowing", section.At);
                }
            }
        }

        return [];
    }

    private string[] Banks(ReadOnlySpan<CellState> cells)
    {
        var (worst, height) = (0, 0.0);
        for (var cell = 0; cell < count; cell++)
        {
            var section = geometry.Cell(cell);
            if (!section.IsClosed && cells[cell].PeakDepth - section.Top > height)
            {
                (worst, height) = (cell, cells[cell].PeakDepth - section.Top);
            }
        }

        return height > 1e-6
            ? [Invariant($"Water rose {height:G3} m above the banks of {describe(worst)}, and was held by vertical walls.")]
            : [];
    }
}
