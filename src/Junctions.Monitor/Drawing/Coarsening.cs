using Junctions.Networks;

namespace Junctions.Monitor;

/// <summary>Thins a mesh for drawing by merging the vertices in each square of a grid. The triangles that keep three corners still cover it.</summary>
internal static class Coarsening
{
    /// <summary>The vertex that takes the place of each, such that about one triangle in <paramref name="factor"/> is left.</summary>
    public static int[] Of(AreaShape mesh, double factor)
    {
        var vertices = mesh.Vertices;
        var doubledArea = mesh.Polygons.Sum(corners =>
        {
            var (a, b, c) = (vertices[corners[0]], vertices[corners[1]], vertices[corners[2]]);
            return Math.Abs((b.X - a.X) * (c.Y - a.Y) - (b.Y - a.Y) * (c.X - a.X));
        });

        // A square keeps one vertex, and a mesh has two triangles to a vertex.
        var side = Math.Sqrt(factor * doubledArea / mesh.Polygons.Length);
        var keepers = new Dictionary<(long, long), int>();
        return [.. vertices.Select((vertex, index) =>
        {
            var square = ((long)Math.Floor(vertex.X / side), (long)Math.Floor(vertex.Y / side));
            return keepers.TryAdd(square, index) ? index : keepers[square];
        })];
    }
}
