namespace Junctions.Numerics;

/// <summary>
/// A part of the network that owns its cells and meets its neighbours only at ports. An engine calls
/// <see cref="Publish"/>, <see cref="Prepare"/> and <see cref="Advance"/> in turn, and carries the ports' contents between.
/// </summary>
internal abstract class Element
{
    public abstract IReadOnlyList<Port> Ports { get; }

    /// <summary>How many numbers <see cref="Save"/> writes.</summary>
    public abstract int StateLength { get; }

    /// <summary>Writes the offer on each port it feeds. Changes no state, so it may be repeated.</summary>
    /// <returns>The longest stable step for its own cells, perhaps infinite.</returns>
    /// <exception cref="ElementFailure">Its state is no longer finite.</exception>
    public abstract double Publish(double time);

    /// <summary>
    /// Reads the offer on each port it owns. It must copy an offer that gets no reply, because the neighbour may overwrite
    /// that one as soon as the step is announced. May be repeated.
    /// </summary>
    /// <returns>The longest step that is stable at those ports, perhaps infinite.</returns>
    public virtual double Prepare(double time) => double.PositiveInfinity;

    /// <summary>Takes the step, once each port it feeds has its reply, and writes the reply on each port it owns.</summary>
    /// <exception cref="ElementFailure">The step has no solution.</exception>
    public abstract void Advance(in TimeStep step);

    /// <summary>The cell that sets this element's stable step. Slow; for messages to the user.</summary>
    public virtual int LimitingCell() => 0;

    public abstract Tally Tally();

    public abstract Reading Read(Probe probe);

    /// <summary>Fills one entry for each cell of its plan's shape.</summary>
    public abstract void ReadCells(Span<CellState> cells);

    /// <summary>Writes all that a newly built twin needs to go on with the same bits, running totals included.</summary>
    public abstract void Save(Span<double> state);

    public abstract void Restore(ReadOnlySpan<double> state);

    /// <summary>Replaces the boundary at one of its ends, between steps. <see cref="Publish"/> must follow.</summary>
    public virtual void SetBoundary(int end, Boundary boundary) => throw new NotSupportedException("It has no boundary.");
}
