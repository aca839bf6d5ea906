namespace Junctions.Numerics;

/// <summary>A meshed channel's end at the edge of the network. Each border acts as the whole end would, for its share of the width.</summary>
internal sealed class EndOpening : Opening
{
    private readonly BoundaryFace face;
    private readonly MeshInflow? nodeInflow;
    private Boundary boundary = new WallBoundary();
    private MeshInflow? poured;

    public EndOpening(TriangleCells cells, Border[] borders, BoundaryFace face, Boundary boundary, Series? inflow)
        : base(cells, borders)
    {
        int[] along = [.. borders.Select(border => border.Cell)];
        (this.face, nodeInflow) = (face, inflow is null ? null : new(inflow, along.Sum(cell => cells.Area[cell]), along));
        SetBoundary(boundary);
    }

    /// <summary>As in a 1D channel, the node's inflow comes through a wall, and is poured in beside any other boundary.</summary>
    public void SetBoundary(Boundary replacement) => (boundary, poured) = replacement is WallBoundary && nodeInflow is not null
        ? (new DischargeBoundary(nodeInflow.Discharge), null)
        : (replacement, nodeInflow);

    public override double StableStep(double from, double to)
    {
        var wave = 0.0;
        foreach (var border in Borders)
        {
            var (cell, inward) = (border.Cell, -Cells.Velocity(border.Cell).Dot(border.Normal));
            wave = Math.Max(wave, face.FastestWave(boundary, Cells.Depth[cell], inward, Cells.Datum + Cells.Bed[cell], from, to));
        }

        return Math.Min(face.Scheme.Cfl * Radius / wave, poured?.StableStep(Cells, from, to, face.Scheme) ?? double.PositiveInfinity);
    }

    /// <summary>The surface falls on as far as both the bed and friction explain, so still water and uniform flow are undisturbed.</summary>
    public override void FillGhosts()
    {
        foreach (var border in Borders)
        {
            var (cell, velocity, distance) = (border.Cell, Cells.Velocity(border.Cell), ToGhost(border));
            double drag = Manning.Drag<Scalar>(Cells.Roughness[cell], 1 / Math.Max(Cells.Depth[cell], Scheme.DryDepth) + Cells.Banks[cell]);
            double fall = Limiter.Minmod<Scalar>(drag * velocity.Length * velocity.Dot(border.Normal) / face.Scheme.Gravity, face.Slope);
            var bedRise = Math.Min(-face.Slope * distance, Cells.Depth[cell] - fall * distance);
            Cells.SetGhost(border, -fall * distance - bedRise, bedRise, velocity);
        }
    }

    public override void FindFluxes(in TimeStep step)
    {
        var entering = Math.Max(MeanInwardVelocity(), 0);
        foreach (var border in Borders)
        {
            var (depth, inward) = (Cells.FaceDepth[border.Face], -Cells.FaceVelocity(border).Dot(border.Normal));

            // Water that enters faster than the mean, as in an eddy, pays for its speed from the level outside. If that came
            // free, the eddy would feed on it without end.
            var paid = boundary is LevelBoundary && inward > entering ? (inward * inward - entering * entering) / (2 * face.Scheme.Gravity) : 0;
            var flux = face.Flux(boundary, depth, inward, Cells.Datum + Cells.FaceLevel[border.Face] - depth + paid, step);
            SetFlux(border, -flux.Discharge * border.Length / Width, flux.Push * border.Length / Width);
            Cells.SpeedLimit[border.Cell] = Math.Max(Cells.SpeedLimit[border.Cell], flux.Speed);
        }
    }

    public override void Settle(in TimeStep step, ref Ledger ledger)
    {
        var outflow = 0.0;
        foreach (var border in Borders)
        {
            outflow += Cells.Mass[border.Edge];
        }

        ledger.Cross(-outflow * step.Length);
        poured?.Pour(Cells, step, ref ledger);
    }

    private double MeanInwardVelocity()
    {
        double area = Hll.Tiny, inflow = 0;
        foreach (var border in Borders)
        {
            var wetted = border.Length * Cells.FaceDepth[border.Face];
            (area, inflow) = (area + wetted, inflow - wetted * Cells.FaceVelocity(border).Dot(border.Normal));
        }

        return inflow / area;
    }
}
