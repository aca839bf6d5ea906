namespace Junctions.Numerics;

/// <summary>A place where water above a rim leaves the network.</summary>
/// <param name="Cell">The cell that holds the place.</param>
/// <param name="Area">The cell's area when it is full to the rim.</param>
/// <param name="Section">Of the cell.</param>
/// <param name="Side">1 if the water leaves at the face ahead of the cell, -1 if at the one behind.</param>
/// <param name="Shared">Whether the cell beyond that face gives as much, which it cannot at a channel's end.</param>
internal readonly record struct Spill(int Cell, double Area, CrossSection Section, int Side, bool Shared);

/// <summary>Water that enters or leaves along a channel rather than through its ends. It is applied after each step.</summary>
/// <param name="kernel">The channel.</param>
/// <param name="lateral">Inflow along the whole channel.</param>
/// <param name="share">This part's share of it.</param>
/// <param name="width">The width over which it spreads on a dry bed.</param>
/// <param name="spills">Rims.</param>
/// <param name="gravity">For the waves that they send.</param>
internal sealed class ChannelSources(ChannelKernel kernel, Series? lateral, double share, double width, Spill[] spills, double gravity)
{
    private readonly ChannelCells cells = kernel.Cells;

    /// <summary>The volume lost at each spill so far.</summary>
    public double[] Flooded { get; } = new double[spills.Length];

    public IReadOnlyList<Spill> Spills => spills;

    private double CellVolume => cells.Scale * cells.CellLength;

    /// <summary>A step short enough that the water poured on a dry bed in it could not have crossed a cell.</summary>
    public double StableStep(double from, double to, Scheme scheme)
    {
        var rising = share * (lateral?.Range(from, to).Max ?? 0) / (cells.Count * cells.CellLength * width);
        return rising > 0
            ? scheme.Cfl * Roots.CubeRoot(cells.CellLength * cells.CellLength / (scheme.Gravity * rising))
            : double.PositiveInfinity;
    }

    public void Apply(in TimeStep step, Series? atFirstCell, Series? atLastCell, ref Ledger ledger)
    {
        var volume = share * Volume(lateral, step);
        if (volume > 0)
        {
            kernel.Pour(volume / (cells.Count * CellVolume));
            ledger.Cross(volume);
        }

        var changed = Add(0, Volume(atFirstCell, step), ref ledger) | Add(cells.Count - 1, Volume(atLastCell, step), ref ledger);
        for (var cell = 0; volume < 0 && cell < cells.Count; cell++)
        {
            changed |= Add(cell, volume / cells.Count, ref ledger);
        }

        for (var index = 0; index < spills.Length; index++)
        {
            ref readonly var spill = ref spills[index];
            var excess = cells.Area[spill.Cell] - spill.Area / cells.Scale;
            if (excess > 0)
            {
                Flooded[index] += DrawThroughFace(spill.Cell, spill.Side, excess, spill.Section, ref ledger);
                Flooded[index] += spill.Shared ? DrawThroughFace(spill.Cell + spill.Side, -spill.Side, excess, spill.Section, ref ledger) : 0;
                changed = true;
            }
        }

        if (changed)
        {
            kernel.Refresh();
        }
    }

    private static double Volume(Series? series, in TimeStep step) => (series?.Mean(step.Start, step.End) ?? 0) * step.Length;

    /// <summary>
    /// Takes an area from a cell as a wave from one of its faces would, which also draws the rest towards that face, up to
    /// critical speed. Without that pull the cell would have to stand well below its neighbours for them to feed it.
    /// </summary>
    /// <returns>The volume taken.</returns>
    private double DrawThroughFace(int cell, int side, double wanted, CrossSection section, ref Ledger ledger)
    {
        var area = cells.Area[cell];
        var taken = Math.Min(wanted, area);
        var celerity = section.Celerity(section.Depth(cells.Scale * (area - taken)), gravity);
        var towards = side * cells.Velocity[cell];
        cells.Velocity[cell] = side * Math.Max(towards, Math.Min(towards + celerity * taken / (area + Hll.Tiny), celerity));
        Add(cell, -taken * CellVolume, ref ledger);
        return taken * CellVolume;
    }

    // Added water brings no momentum, and withdrawn water takes its own.
    private bool Add(int cell, double volume, ref Ledger ledger)
    {
        if (volume == 0)
        {
            return false;
        }

        var before = cells.Area[cell];
        var change = Math.Max(volume / CellVolume, -before);
        var after = cells.Area[cell] = before + change;
        cells.Velocity[cell] *= after > before ? before / after : after > 0 ? 1 : 0;
        ledger.Cross(change * CellVolume);
        return true;
    }
}
