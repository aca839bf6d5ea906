namespace Junctions.Numerics;

/// <summary>Triangles and their neighbours. Side k of cell i has the index 3i + k.</summary>
/// <param name="Vertices">In the mesh's own frame.</param>
/// <param name="Corners">The vertex at which each side starts.</param>
/// <param name="Across">What lies across each side: a cell, <see cref="Wall"/> or an <see cref="Opening"/>.</param>
internal sealed record TriangleMesh(Point[] Vertices, int[] Corners, int[] Across)
{
    public const int Wall = -1;

    public int Count => Corners.Length / 3;

    public Triangle this[int cell] => new(Vertices[Corners[3 * cell]], Vertices[Corners[3 * cell + 1]], Vertices[Corners[3 * cell + 2]]);

    /// <summary>Turns an opening's number into its entry in <see cref="Across"/>, and back.</summary>
    public static int Opening(int number) => -2 - number;

    public Point Side(int side) => this[side / 3][side + 1] - Vertices[Corners[side]];

    /// <summary>The same side, as the cell across it has it.</summary>
    public int Twin(int side) => Array.IndexOf(Across, side / 3, 3 * Across[side], 3);
}
