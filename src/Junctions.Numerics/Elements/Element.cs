namespace Junctions.Numerics;

/// <summary>A part of the network that owns its cells and meets its neighbours only at ports.</summary>
internal abstract class Element : Steppable
{
    public abstract IReadOnlyList<Port> Ports { get; }

    /// <summary>How many numbers <see cref="Save"/> writes.</summary>
    public abstract int StateLength { get; }

    /// <summary>The cell that sets this element's stable step. Slow; for messages to the user.</summary>
    public virtual int LimitingCell() => 0;

    public abstract Tally Tally();

    public abstract Reading Read(Probe probe);

    /// <summary>Fills one entry for each cell of its plan's shape.</summary>
    public abstract void ReadCells(Span<CellState> cells);

    /// <summary>Writes all that a newly built twin needs to go on with the same bits, running totals included.</summary>
    public abstract void Save(Span<double> state);

    public abstract void Restore(ReadOnlySpan<double> state);

    /// <summary>Replaces the boundary at one of its ends, between steps. <see cref="Steppable.Publish"/> must follow.</summary>
    public virtual void SetBoundary(int end, Boundary boundary) => throw new NotSupportedException("It has no boundary.");
}
