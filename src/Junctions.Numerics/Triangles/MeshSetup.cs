namespace Junctions.Numerics;

/// <summary>A mesh, or one part of it, and all that its element needs to know.</summary>
/// <param name="Mesh">Its own cells, then copies of those round it, <see cref="HaloDepth"/> deep.</param>
/// <param name="Cells">One for each cell of the mesh.</param>
internal sealed record MeshSetup(TriangleMesh Mesh, MeshCell[] Cells)
{
    /// <summary>A flux depends on how the cell across is rationed, so on its neighbours' faces, so on their neighbours.</summary>
    public const int HaloDepth = 3;

    public int Owned { get; init; } = Mesh.Count;

    /// <summary>Each cell's number in the whole mesh. Two parts work out a shared flux from the same side, to the same bits.</summary>
    public int[] Numbers { get; init; } = [.. Enumerable.Range(0, Mesh.Count)];

    /// <summary>Levels are kept above this one, so that a high datum costs no digits.</summary>
    public double Datum { get; init; } = Cells.Min(cell => cell.Bed);

    /// <summary>The direction of the mesh's x axis on the map.</summary>
    public Point Axis { get; init; } = new(1, 0);

    /// <summary>Makes each of the mesh's openings. Those that have ports take the first ones, in this order.</summary>
    public IReadOnlyList<Func<TriangleCells, Border[], Opening>> Openings { get; init; } = [];

    public IReadOnlyList<MeshInflow> Inflows { get; init; } = [];

    /// <summary>Each takes two more ports: the one it sends on, then the one it receives on.</summary>
    public IReadOnlyList<Halo> Halos { get; init; } = [];
}

/// <summary>A triangle's bed and its water at the start.</summary>
/// <param name="Bed">Its level.</param>
/// <param name="Depth">Of the water.</param>
/// <param name="Velocity">In the mesh's frame.</param>
/// <param name="Roughness">g n².</param>
/// <param name="Banks">What a channel's banks add to 1 / R.</param>
internal readonly record struct MeshCell(double Bed, double Depth, Point Velocity = default, double Roughness = 0, double Banks = 0);

/// <summary>The cells that one neighbouring part has copies of, and the copies of its own.</summary>
internal sealed record Halo(int[] Sent, int[] Received);
