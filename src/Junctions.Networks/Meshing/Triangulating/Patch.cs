namespace Junctions.Networks;

/// <summary>
/// A polygon to fill with triangles of one size. Two patches that each have a side with the same tag are sewn together
/// there and nowhere else, so patches may touch or overlap on the map and still have a wall between them.
/// </summary>
/// <param name="Rings">The outline, then any holes, each with the water on its left.</param>
/// <param name="Size">The side of its triangles.</param>
internal sealed record Patch(IReadOnlyList<List<Corner>> Rings, double Size);

/// <summary>A corner of a ring, and the tag of the side that leaves it: a wall, or the number of a seam or an opening.</summary>
internal readonly record struct Corner(Point At, int Tag = Corner.Wall)
{
    public const int Wall = -1;
}
