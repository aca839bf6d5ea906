namespace Junctions.Numerics;

/// <summary>A cell's part in a reading: its share of the mean, and the normal times the length of a line across it.</summary>
internal readonly record struct Tap(int Cell, double Share, Point Crossing = default);

/// <summary>A reading from some of a mesh's cells.</summary>
/// <param name="Taps">Those of this element.</param>
/// <param name="Width">
/// Of the cross-section that the lines make. If they make none, the velocity is a speed, and the lines are ways in and out, so half of
/// all that crosses them flows through.
/// </param>
internal sealed record MeshProbe(Tap[] Taps, double? Width) : Probe
{
    public Reading Read(TriangleCells cells)
    {
        double depth = 0, level = 0, area = 0, discharge = 0, flow = 0;
        foreach (var (cell, share, crossing) in Taps)
        {
            var (own, velocity) = (cells.Depth[cell], cells.Velocity(cell));
            var crossed = own * velocity.Dot(crossing);
            depth += share * own;
            level += share * (cells.Datum + cells.Bed[cell] + own);
            area += own * share * (Width ?? 1);
            discharge += Width is not null ? crossed : Math.Abs(crossed) / 2;
            flow += Width is not null ? crossed : share * own * velocity.Length;
        }

        return new(depth, level, area > 0 ? flow / area : 0, discharge, area);
    }
}
