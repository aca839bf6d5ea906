using Junctions.Numerics;
using static System.FormattableString;

namespace Junctions.Networks;

/// <summary>A channel, or one part of a very long one.</summary>
internal sealed class ChannelPlan(Course course, ChannelGrid grid, int first, int count, Scheme scheme) : ElementPlan
{
    private const int Overhead = 40;

    public override string Name => course.Channel.Name;

    public override ElementKind Kind => ElementKind.Channel;

    public override int Cells => count;

    public override double CellLength => grid.CellLength;

    public override double Work => Overhead + count * course.Family switch
    {
        SectionFamily.Rectangle => 1,
        SectionFamily.Trapezoids => 2,
        _ => 25,
    };

    public override Element Build() => Build(lanes: null);

    /// <summary>With this many lanes, or else the most that the processor has.</summary>
    public Element Build(int? lanes)
    {
        var geometry = new ChannelGeometry(course, grid, first, count);
        var kernel = ChannelKernel.For(geometry, scheme, lanes);
        for (var cell = 0; cell < count; cell++)
        {
            var (area, velocity) = InitialWater(geometry, cell, kernel.Cells.Scale);
            (kernel.Cells.Area[cell], kernel.Cells.Velocity[cell]) = (area, velocity);
        }

        var from = first == 0 ? End(course.From) : new Seam(1);
        var to = first + count == grid.Count ? End(course.To) : new Seam(-1);
        return new ChannelElement(geometry, scheme, kernel, from, to, Sources(geometry, kernel));
    }

    public override Shape Shape()
    {
        var faces = Enumerable.Range(first, count + 1).Select(face => grid.Distance(face));
        var centres = Enumerable.Range(first, count).Select(cell => grid.Distance(cell + 0.5));
        return new LineShape(
            [.. centres.Select(course.Bed.At)], course.Index, grid.Distance(first), grid.CellLength,
            [.. faces.Select(course.PointAt)], [.. centres.Select(course.PointAt)], [.. faces.Select(course.WidthAt)]);
    }

    public override string Describe(int cell) => Invariant($"channel '{Name}' at {grid.Distance(first + cell + 0.5):0.###} m");

    public override IEnumerable<string> Review(ReadOnlySpan<CellState> cells) =>
        [.. base.Review(cells), .. new ChannelReview(course, grid, first, count, Describe).Warnings(cells)];

    /// <summary>Per unit of the kernel's scale. A cell in which one state gives way to the next holds its share of each.</summary>
    private (double Area, double Velocity) InitialWater(ChannelGeometry geometry, int cell, double scale)
    {
        var (bed, section) = (geometry.Bed(cell), geometry.Cell(cell));
        var (start, stop, sliver) = (grid.Distance(first + cell), grid.Distance(first + cell + 1), 1e-6 * grid.CellLength);
        double area = 0, velocity = 0;
        for (var from = start; from < stop;)
        {
            var state = course.InitialAt(from + sliver);
            var to = state?.Until is { } until && until > from && until < stop - sliver ? until : stop;
            var depth = state?.DepthOver(bed) ?? 0;
            var filled = course.Family == SectionFamily.Rectangle ? depth : section.At(depth).Area;
            var added = (to - from) / (stop - start) * filled;
            area += added;
            if (depth > Scheme.DryDepth)
            {
                velocity += added / area * ((state?.Velocity ?? state?.Discharge / (scale * filled) ?? 0) - velocity);
            }
            else if (area > 0)
            {
                velocity -= added / area * velocity;
            }

            from = to;
        }

        return (area, velocity);
    }

    private ChannelEnd End(ArmSite arm)
    {
        if (arm.Site.Hub is not null)
        {
            return new PortEnd(arm.Sign);
        }

        var (node, mouth) = (arm.Site.Node, arm.Mouth);
        var (near, far) = (arm.Along(0), arm.Along(grid.CellLength));
        var roughness = course.Roughness(Math.Min(near, far), Math.Max(near, far));
        var face = new BoundaryFace(mouth.Section, scheme, roughness, mouth.Rise / grid.CellLength);
        return new BoundaryEnd(arm.Sign, mouth, face, node.Boundary ?? new WallBoundary(), node.Inflow);
    }

    private ChannelSources? Sources(ChannelGeometry geometry, ChannelKernel kernel)
    {
        ArmSite[] ends = [.. new[] { course.From, course.To }.Where(arm => arm.Site.Hub is null)];
        var rims = course.Channel.Reaches.Select(reach => (Distance: reach.Until, reach.Rim))
            .Concat(ends.Select(arm => (Distance: arm.Along(0), arm.Site.Node.Rim)));
        var spills = new List<Spill>();
        foreach (var (distance, rim) in rims)
        {
            if (rim is not null && grid.CellAt(distance) - first is >= 0 and var cell && cell < count)
            {
                // Neither uniform flow nor still water may spill while it is below the rim.
                var bed = Math.Min(course.Bed.At(distance), geometry.Bed(cell));
                var section = geometry.Cell(cell);

                // The water leaves at the nearer face, unless that is a seam or a junction's mouth.
                var side = distance < grid.Distance(first + cell + 0.5) ? -1 : 1;
                var atEnd = ends.Any(arm => arm.Along(0) == distance);
                side = atEnd || (cell + side >= 0 && cell + side < count) ? side : -side;
                spills.Add(new(cell, section.At(Math.Max(rim.Value - bed, 0)).Area, section, side, Shared: !atEnd && count > 1));
            }
        }

        return course.Channel.Lateral is null && spills.Count == 0 && ends.All(arm => arm.Site.Node.Inflow is null)
            ? null
            : new(kernel, course.Channel.Lateral, (double)count / grid.Count, Math.Min(course.From.Width, course.To.Width), [.. spills], scheme.Gravity);
    }
}
