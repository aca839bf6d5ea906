namespace Junctions.Numerics;

/// <summary>A discharge spread evenly over an area, of which these cells are all or part.</summary>
internal sealed record MeshInflow(Series Discharge, double Area, int[] Cells)
{
    /// <summary>A step short enough that the water poured on a dry bed in it could not have crossed a cell.</summary>
    public double StableStep(TriangleCells cells, double from, double to, Scheme scheme) =>
        Discharge.Range(from, to).Max is > 0 and var most
            ? scheme.Cfl * Roots.CubeRoot(cells.SmallestRadius * cells.SmallestRadius * Area / (scheme.Gravity * most))
            : double.PositiveInfinity;

    /// <summary>Added water brings no momentum, and withdrawn water takes its own.</summary>
    public void Pour(TriangleCells cells, in TimeStep step, ref Ledger ledger)
    {
        var rise = Discharge.Mean(step.Start, step.End) * step.Length / Area;
        if (rise == 0)
        {
            return;
        }

        var volume = 0.0;
        foreach (var cell in Cells)
        {
            var before = cells.Depth[cell];
            var after = cells.Depth[cell] = Math.Max(before + rise, 0);
            var kept = after > before ? before / after : after > Scheme.DryDepth ? 1 : 0;
            cells.VelocityX[cell] *= kept;
            cells.VelocityY[cell] *= kept;
            volume += (after - before) * cells.Area[cell];
        }

        ledger.Cross(volume);
    }
}
