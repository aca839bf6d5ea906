using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>A side on the edge of the mesh, with the places of its face, its flux and its ghost cell in the rows.</summary>
internal readonly record struct Border(int Cell, int Face, int Edge, int Ghost, Point Normal, double Length);

/// <summary>
/// A mesh and its water as flat rows. Rows of cells end with a ghost for each border. Rows of faces hold side 0 of every
/// cell, then side 1, then side 2. Rows of edges hold the inner edges, then the borders.
/// </summary>
internal sealed class TriangleCells
{
    private readonly RowSet cells;
    private readonly RowSet faces;
    private readonly RowSet edges;

    public TriangleCells(MeshSetup setup)
    {
        var mesh = setup.Mesh;
        var borders = mesh.Across.Count(across => across < 0);
        (Count, Owned, Stride) = (mesh.Count, setup.Owned, RowSet.Padded(mesh.Count));
        InnerEdges = (mesh.Across.Length - borders) / 2;
        (cells, faces, edges) = (new(17, Stride + borders), new(7, 3 * Stride), new(7, RowSet.Padded(InnerEdges) + borders));
        (Depth, VelocityX, VelocityY, Bed, Peak) = (cells[0], cells[1], cells[2], cells[3], cells[4]);
        (Area, InverseArea, InverseRadius, Roughness, Banks) = (cells[5], cells[6], cells[7], cells[8], cells[9]);
        (FirstSideX, FirstSideY, SecondSideX, SecondSideY) = (cells[10], cells[11], cells[12], cells[13]);
        (PushX, PushY, SpeedLimit) = (cells[14], cells[15], cells[16]);
        (FaceDepth, FaceLevel, FaceVelocityX, FaceVelocityY) = (faces[0], faces[1], faces[2], faces[3]);
        (WeightX, WeightY, Sign) = (faces[4], faces[5], faces[6]);
        (NormalX, NormalY, Length) = (edges[0], edges[1], edges[2]);
        (Mass, ForceX, ForceY, Jump) = (edges[3], edges[4], edges[5], edges[6]);
        (Neighbours, Edges) = (new int[3 * Stride], new int[3 * Stride]);
        (LeftFaces, RightFaces) = (new int[RowSet.Padded(InnerEdges)], new int[RowSet.Padded(InnerEdges)]);

        Datum = setup.Datum;
        Rough = setup.Cells.Any(cell => cell.Roughness > 0);
        var found = Connect(mesh, setup.Numbers);
        Walls = [.. found[TriangleMesh.Wall]];
        Openings = [.. setup.Openings.Select((_, number) => found[TriangleMesh.Opening(number)].ToArray())];
        for (var cell = 0; cell < Count; cell++)
        {
            Describe(cell, mesh[cell], setup.Cells[cell]);
            Weigh(cell, mesh);
        }

        SmallestRadius = Enumerable.Range(0, Owned).Min(cell => mesh[cell].Inradius);
    }

    /// <summary>Its own cells, then the copies of its neighbours'.</summary>
    public int Count { get; }

    public int Owned { get; }

    public int Stride { get; }

    public int InnerEdges { get; }

    public double Datum { get; }

    public bool Rough { get; }

    /// <summary>The least inscribed radius of its own cells.</summary>
    public double SmallestRadius { get; }

    public Border[] Walls { get; }

    public Border[][] Openings { get; }

    public Row Depth { get; }

    public Row VelocityX { get; }

    public Row VelocityY { get; }

    public Row Bed { get; }

    public Row Peak { get; }

    public Row Area { get; }

    public Row InverseArea { get; }

    /// <summary>Of the inscribed circle. Zero in a cell that it does not own.</summary>
    public Row InverseRadius { get; }

    public Row Roughness { get; }

    public Row Banks { get; }

    public Row FirstSideX { get; }

    public Row FirstSideY { get; }

    public Row SecondSideX { get; }

    public Row SecondSideY { get; }

    /// <summary>The force of the surface's slope within a cell, against which the water moves.</summary>
    public Row PushX { get; }

    public Row PushY { get; }

    public Row SpeedLimit { get; }

    public Row FaceDepth { get; }

    public Row FaceLevel { get; }

    public Row FaceVelocityX { get; }

    public Row FaceVelocityY { get; }

    /// <summary>What the difference across a face adds to the least-squares gradient.</summary>
    public Row WeightX { get; }

    public Row WeightY { get; }

    /// <summary>1 if a face is on the left of its edge, from which the normal points away; -1 on the right.</summary>
    public Row Sign { get; }

    public int[] Neighbours { get; }

    public int[] Edges { get; }

    public int[] LeftFaces { get; }

    public int[] RightFaces { get; }

    public Row NormalX { get; }

    public Row NormalY { get; }

    public Row Length { get; }

    /// <summary>The discharge across an edge, from left to right.</summary>
    public Row Mass { get; }

    /// <summary>The momentum that the left cell loses each second, less its own thrust on the edge.</summary>
    public Row ForceX { get; }

    public Row ForceY { get; }

    /// <summary>What the right cell gains beyond that, along the normal and for each metre of edge: a bed step's share.</summary>
    public Row Jump { get; }

    [MethodImpl(Hot.Inline)]
    public Point Velocity(int cell) => new(VelocityX[cell], VelocityY[cell]);

    [MethodImpl(Hot.Inline)]
    public Point FaceVelocity(in Border border) => new(FaceVelocityX[border.Face], FaceVelocityY[border.Face]);

    /// <summary>Sets the water at the mirror image of a cell's centre, given how its depth and bed exceed the cell's.</summary>
    [MethodImpl(Hot.Inline)]
    public void SetGhost(in Border border, double deepening, double bedRise, Point velocity)
    {
        (Depth[border.Ghost], Bed[border.Ghost]) = (Depth[border.Cell] + deepening, Bed[border.Cell] + bedRise);
        (VelocityX[border.Ghost], VelocityY[border.Ghost]) = (velocity.X, velocity.Y);
    }

    private ILookup<int, Border> Connect(TriangleMesh mesh, int[] numbers)
    {
        var borders = new List<(int Kind, Border Border)>();
        var inner = 0;
        for (var side = 0; side < mesh.Across.Length; side++)
        {
            var (cell, across, face) = (side / 3, mesh.Across[side], side % 3 * Stride + side / 3);
            if (across >= 0 && numbers[across] < numbers[cell])
            {
                continue;
            }

            var along = mesh.Side(side);
            var (edge, normal) = (across < 0 ? LeftFaces.Length + borders.Count : inner++, -along.Unit.Left);
            (NormalX[edge], NormalY[edge], Length[edge]) = (normal.X, normal.Y, along.Length);
            (Neighbours[face], Edges[face], Sign[face]) = (across < 0 ? Stride + borders.Count : across, edge, 1);
            if (across < 0)
            {
                borders.Add((across, new(cell, face, edge, Neighbours[face], normal, along.Length)));
                continue;
            }

            var twin = mesh.Twin(side) % 3 * Stride + across;
            (Neighbours[twin], Edges[twin], Sign[twin]) = (cell, edge, -1);
            (LeftFaces[edge], RightFaces[edge]) = (face, twin);
        }

        return borders.ToLookup(border => border.Kind, border => border.Border);
    }

    private void Describe(int cell, Triangle shape, MeshCell start)
    {
        (Area[cell], InverseArea[cell], InverseRadius[cell]) = (shape.Area, 1 / shape.Area, cell < Owned ? 1 / shape.Inradius : 0);
        (FirstSideX[cell], FirstSideY[cell]) = shape.B - shape.A;
        (SecondSideX[cell], SecondSideY[cell]) = shape.C - shape.B;
        (Bed[cell], Roughness[cell], Banks[cell], Depth[cell]) = (start.Bed - Datum, start.Roughness, start.Banks, start.Depth);
        (VelocityX[cell], VelocityY[cell]) = start.Depth > Scheme.DryDepth ? start.Velocity : default;
    }

    /// <summary>Least squares over the three neighbours, each weighted by the inverse square of its distance.</summary>
    private void Weigh(int cell, TriangleMesh mesh)
    {
        var shape = mesh[cell];
        Span<Point> weighted = stackalloc Point[3];
        double xx = 0, xy = 0, yy = 0;
        for (var k = 0; k < 3; k++)
        {
            var across = mesh.Across[3 * cell + k];
            var normal = -(shape[k + 1] - shape[k]).Unit.Left;
            var gap = (shape[k] - shape.Centre).Dot(normal);
            var offset = across >= 0 ? mesh[across].Centre - shape.Centre : 2 * gap * normal;
            weighted[k] = offset / offset.Dot(offset);
            (xx, xy, yy) = (xx + weighted[k].X * offset.X, xy + weighted[k].X * offset.Y, yy + weighted[k].Y * offset.Y);
        }

        var determinant = Math.Max(xx * yy - xy * xy, 1e-6);
        for (var k = 0; k < 3; k++)
        {
            WeightX[k * Stride + cell] = (yy * weighted[k].X - xy * weighted[k].Y) / determinant;
            WeightY[k * Stride + cell] = (xx * weighted[k].Y - xy * weighted[k].X) / determinant;
        }
    }
}
