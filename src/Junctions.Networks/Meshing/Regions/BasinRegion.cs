using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>A basin, or one of the pieces that its holes cut it into.</summary>
internal sealed class BasinRegion(Basin basin, Scenario scenario, LocalFrame frame, BedSurface? surface, Patch patch) : Region(patch)
{
    public override string Path => $"basins.{basin.Name}";

    public override string Title => $"basin '{basin.Name}'";

    /// <summary>A triangle in which one state gives way to the next holds its share of each.</summary>
    public override MeshCell CellAt(Triangle shape, Scheme scheme)
    {
        var bed = surface?.At(shape.Centre) ?? basin.Bed;
        double depth = 0, covered = 0;
        foreach (var state in basin.Initial)
        {
            var share = Math.Max(state.Until is { } until ? ShareBefore(shape, until) : 1, covered);
            (depth, covered) = (depth + (share - covered) * state.DepthOver(bed), share);
        }

        var manning = basin.Manning ?? scenario.Physics.Manning;
        return new(bed, depth + (1 - covered) * (scenario.Initial?.DepthOver(bed) ?? 0), Roughness: scheme.Gravity * manning * manning);
    }

    /// <summary>The share of a triangle that lies west of an x on the map.</summary>
    private double ShareBefore(Triangle shape, double x)
    {
        Span<double> beyond = [Beyond(shape.A), Beyond(shape.B), Beyond(shape.C)];
        beyond.Sort();
        var (west, middle, east) = (beyond[0], beyond[1], beyond[2]);
        return west >= 0 ? 0
            : east <= 0 ? 1
            : middle >= 0 ? west * west / ((middle - west) * (east - west))
            : 1 - east * east / ((east - middle) * (east - west));

        double Beyond(Point corner) => frame.Origin.X - x + corner.OutOf(frame.Axis).X;
    }
}
