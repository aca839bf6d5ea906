namespace Junctions.Numerics;

/// <summary>An element cannot go on. The engine adds its name, the place of the cell and the time.</summary>
internal sealed class ElementFailure(int cell, string reason) : Exception(reason)
{
    public int Cell { get; } = cell;
}
