namespace Junctions.Numerics;

/// <summary>
/// Working rows for a stretch of cells short enough to stay in the fastest cache. Each thread has two, shared by all its
/// channels. They are indexed like the cells themselves.
/// </summary>
internal readonly struct Block
{
    public const int Length = 256;

    private const int Stride = Length + 2 * RowSet.Margin;
    private const int Rows = 20;

    [ThreadStatic]
    private static RowSet? pair;

    private readonly Row origin;

    /// <summary>The block for the cells from <paramref name="start"/>. Neighbouring blocks do not share rows.</summary>
    public Block(int start) => origin = (pair ??= new RowSet(2 * Rows, Length))[start / Length % 2 * Rows] + -start;

    public Row DepthOffset => origin;

    public Row LevelOffset => origin + Stride;

    public Row VelocityOffset => origin + 2 * Stride;

    /// <summary>At the cell's face behind, at the time the flux is taken.</summary>
    public Row DepthBehind => origin + 3 * Stride;

    public Row DepthAhead => origin + 4 * Stride;

    public Row VelocityBehind => origin + 5 * Stride;

    public Row VelocityAhead => origin + 6 * Stride;

    /// <summary>The bed at the cell's face behind, above the cell's own.</summary>
    public Row BedBehind => origin + 7 * Stride;

    public Row BedAhead => origin + 8 * Stride;

    /// <summary>The area that the cell's face ahead may draw.</summary>
    public Row SpareAhead => origin + 9 * Stride;

    /// <summary>The force of the sloping surface within the cell, backwards.</summary>
    public Row Force => origin + 10 * Stride;

    /// <summary>See <see cref="Manning.HalfStepShare"/>.</summary>
    public Row FrictionShare => origin + 11 * Stride;

    /// <summary>The area that a face moves from the cell behind it to the cell ahead, in this step.</summary>
    public Row Moved => origin + 12 * Stride;

    /// <summary>A face's momentum flux as the cell behind it feels it, less that cell's own thrust.</summary>
    public Row PushBehind => origin + 13 * Stride;

    public Row PushAhead => origin + 14 * Stride;

    /// <summary>The fastest wave leaving a face.</summary>
    public Row Speed => origin + 15 * Stride;

    /// <summary>At third order, how far the mean of a cell's two face values lies above the cell's own.</summary>
    public Row DepthBulge => origin + 16 * Stride;

    public Row LevelBulge => origin + 17 * Stride;

    public Row VelocityBulge => origin + 18 * Stride;

    /// <summary>At third order, the momentum flux that comes of the water changing during the step.</summary>
    public Row Pulsation => origin + 19 * Stride;

    /// <summary>Of the updated cell. It takes the place of a row that is done with by then.</summary>
    public Row InverseArea => DepthOffset;

    public void ClearOffsets(int from, int to)
    {
        foreach (var row in (ReadOnlySpan<Row>)[DepthOffset, LevelOffset, VelocityOffset])
        {
            (row + from).Span(RowSet.Padded(to - from)).Clear();
        }
    }
}
