namespace Junctions.Numerics;

/// <summary>A straight run of borders through which water may pass. Its methods are in the order of a step.</summary>
internal abstract class Opening(TriangleCells cells, Border[] borders)
{
    public virtual IEnumerable<Port> Ports => [];

    protected TriangleCells Cells { get; } = cells;

    protected Border[] Borders { get; } = borders;

    protected double Width { get; } = borders.Sum(border => border.Length);

    /// <summary>The least inscribed radius of the cells along it.</summary>
    protected double Radius { get; } = 1 / borders.Max(border => cells.InverseRadius[border.Cell]);

    /// <summary>The longest step that the cells along it can take, between two times.</summary>
    public abstract double StableStep(double from, double to);

    /// <summary>The longest step that what lies beyond can take, if the mesh may send it a wave of this speed.</summary>
    public virtual double StepBeyond(double wave) => double.PositiveInfinity;

    /// <summary>Once in each global step, before its sub-steps.</summary>
    public virtual void Open(double step)
    {
    }

    public abstract void FillGhosts();

    public abstract void FindFluxes(in TimeStep step);

    /// <summary>Accounts for what crossed, now that the fluxes have been rationed.</summary>
    public abstract void Settle(in TimeStep step, ref Ledger ledger);

    /// <summary>Twice the distance from a cell's centre to its border.</summary>
    protected double ToGhost(in Border border) => 4 * Cells.Area[border.Cell] / (3 * border.Length);

    /// <summary>Water that leaves takes its sideways velocity along, and water that enters has none.</summary>
    protected void SetFlux(in Border border, double outflow, double push)
    {
        var sideways = Math.Max(outflow, 0) * border.Normal.Cross(Cells.FaceVelocity(border));
        Cells.Mass[border.Edge] = outflow;
        (Cells.ForceX[border.Edge], Cells.ForceY[border.Edge]) = new Point(push, sideways).OutOf(border.Normal);
    }
}
