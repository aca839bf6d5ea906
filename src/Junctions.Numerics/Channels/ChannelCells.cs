namespace Junctions.Numerics;

/// <summary>A channel's cells, as a structure of arrays.</summary>
internal sealed class ChannelCells
{
    private readonly RowSet rows;

    public ChannelCells(IChannelGeometry geometry)
    {
        var perUnitWidth = geometry.Family == SectionFamily.Rectangle;
        (Count, CellLength) = (geometry.Cells, geometry.CellLength);
        Scale = perUnitWidth ? geometry.Face(0).RectangleWidth : 1;
        rows = new RowSet(perUnitWidth ? 6 : 7, Count);
        (Area, Velocity, Drag, Rise, PeakDepth, PeakDischarge) = (rows[0], rows[1], rows[2], rows[3], rows[4], rows[5]);
        Depth = perUnitWidth ? Area : rows[6];
        Spacing = rows.Spacing;

        var behind = geometry.Bed(-RowSet.Widest - 1);
        for (var cell = -RowSet.Widest; cell <= Count + RowSet.Widest; cell++)
        {
            var bed = geometry.Bed(cell);
            (Rise[cell], behind) = (bed - behind, bed);
            Sloping |= Rise[cell] != 0;
            Rough |= geometry.Roughness(cell) > 0 || geometry.Loss(cell) > 0;
        }
    }

    public int Count { get; }

    public double CellLength { get; }

    /// <summary>The square metres in one unit of <see cref="Area"/>: a rectangle's width, else 1.</summary>
    public double Scale { get; }

    /// <summary>See <see cref="RowSet.Spacing"/>.</summary>
    public int Spacing { get; }

    public bool Sloping { get; }

    public bool Rough { get; }

    public Row Area { get; }

    /// <summary>The same row as <see cref="Area"/> in a rectangle.</summary>
    public Row Depth { get; }

    public Row Velocity { get; }

    /// <summary>Kept from the end of the last step, so that each step takes one cube root.</summary>
    public Row Drag { get; }

    /// <summary>A cell's bed above that of the cell behind. The kernel knows only these, so the datum cannot matter.</summary>
    public Row Rise { get; }

    public Row PeakDepth { get; }

    /// <summary>In units of <see cref="Scale"/>.</summary>
    public Row PeakDischarge { get; }

    public int StateLength => Changing.Length * Count;

    private Row[] Changing => [Area, Depth, Velocity, Drag, PeakDepth, PeakDischarge];

    public double Discharge(int cell) => Scale * Area[cell] * Velocity[cell];

    public double Volume()
    {
        var sum = default(RunningSum);
        foreach (var area in Area.Span(Count))
        {
            sum.Add(area);
        }

        return sum.Value * Scale * CellLength;
    }

    /// <summary>Fills the last vector with cells that are no faster and no shallower than the last real one.</summary>
    public void Pad()
    {
        var (depth, velocity) = (Depth[Count - 1], Velocity[Count - 1]);
        for (var cell = Count; cell < RowSet.Padded(Count); cell++)
        {
            (Area[cell], Depth[cell], Velocity[cell]) = (0, depth, velocity);
        }
    }

    /// <summary>Puts a copy of an end cell just outside it, where a five-cell stencil reaches.</summary>
    public void RepeatEnds(bool first, bool last)
    {
        if (first)
        {
            (Depth[-1], Velocity[-1]) = (Depth[0], Velocity[0]);
        }

        if (last)
        {
            (Depth[Count], Velocity[Count]) = (Depth[Count - 1], Velocity[Count - 1]);
        }
    }

    public void Save(ref Span<double> state)
    {
        foreach (var row in Changing)
        {
            Packing.PutAll(ref state, row.Span(Count));
        }
    }

    public void Restore(ref ReadOnlySpan<double> state)
    {
        foreach (var row in Changing)
        {
            Packing.TakeAll(ref state, row.Span(Count));
        }
    }
}
