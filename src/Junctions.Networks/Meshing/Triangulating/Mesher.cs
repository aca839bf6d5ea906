using Junctions.Numerics;
using NetTopologySuite.Shape.Fractal;

namespace Junctions.Networks;

/// <summary>Fills patches with triangles whose angles are 20 degrees or more, wherever the patches' own corners allow.</summary>
internal static class Mesher
{
    // Narrow gaps and short sides may need more triangles than the area does, but not without end.
    private const int MostForDetail = 500_000;
    private const int SmoothingPasses = 3;

    /// <summary>About how many triangles the patches need, without meshing them.</summary>
    public static double Estimate(IReadOnlyList<Patch> patches) => patches.Sum(patch =>
        Rings.ToPolygon(patch.Rings) is var polygon ? (polygon.Area / (MeshSizes.UnitArea * patch.Size) + polygon.Length / 4) / patch.Size : 0);

    /// <returns>The mesh and the patch of each triangle, or null if their detail would need too many.</returns>
    public static (TriangleMesh Mesh, int[] Patches)? Mesh(IReadOnlyList<Patch> patches)
    {
        var most = (int)(2 * Estimate(patches)) + MostForDetail;
        var mesh = CoarseMesh.Of(patches);
        var refiner = new Refiner(mesh, patches, most);
        refiner.DivideSides();
        refiner.Fill();
        Smoother.Smooth(mesh, SmoothingPasses);
        refiner.Mend();
        return mesh.Count <= most ? Renumber(mesh) : null;
    }

    /// <summary>Numbers the triangles along a Hilbert curve, so that neighbours on the map are neighbours in memory.</summary>
    private static (TriangleMesh, int[]) Renumber(Triangulation mesh)
    {
        const int Level = 15;
        var low = new Point(mesh.Vertices.Min(at => at.X), mesh.Vertices.Min(at => at.Y));
        var scale = ((1 << Level) - 1) / mesh.Vertices.Max(at => Math.Max(at.X - low.X, at.Y - low.Y));
        var order = Enumerable.Range(0, mesh.Count).OrderBy(triangle =>
        {
            var at = scale * (mesh.Shape(triangle).Centre - low);
            return HilbertCode.Encode(Level, (int)at.X, (int)at.Y);
        }).ToArray();

        var numbers = new int[order.Length];
        for (var i = 0; i < order.Length; i++)
        {
            numbers[order[i]] = i;
        }

        var (corners, across) = (new int[3 * order.Length], new int[3 * order.Length]);
        for (var i = 0; i < corners.Length; i++)
        {
            var edge = 3 * order[i / 3] + i % 3;
            corners[i] = mesh.Origin(edge);
            across[i] = mesh.Twin(edge) != Triangulation.None ? numbers[mesh.Twin(edge) / 3]
                : mesh.Tag(edge) == Corner.Wall ? TriangleMesh.Wall : TriangleMesh.Opening(mesh.Tag(edge));
        }

        return (new([.. mesh.Vertices], corners, across), [.. order.Select(mesh.PatchOf)]);
    }
}
