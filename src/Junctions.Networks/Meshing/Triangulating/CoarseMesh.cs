using Junctions.Numerics;
using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate.Polygon;

namespace Junctions.Networks;

/// <summary>Triangles between the corners of the patches alone, from NetTopologySuite, sewn together at the seams.</summary>
internal static class CoarseMesh
{
    public static Triangulation Of(IReadOnlyList<Patch> patches)
    {
        var mesh = new Triangulation();
        var numbers = patches.Select(patch => Number(patch, mesh.Vertices)).ToArray();
        var same = new DisjointSets(mesh.Vertices.Count);
        var seams = new Dictionary<int, (int From, int To)>();
        foreach (var (from, to, tag) in patches.Zip(numbers, Sides).SelectMany(sides => sides).Where(side => side.Tag != Corner.Wall))
        {
            if (!seams.TryAdd(tag, (from, to)))
            {
                same.Join(seams[tag].From, to);
                same.Join(seams[tag].To, from);
            }
        }

        var unsewn = new Dictionary<int, int>();
        for (var patch = 0; patch < patches.Count; patch++)
        {
            var edges = Fill(mesh, patches[patch], patch, numbers[patch], same);
            foreach (var (from, to, tag) in Sides(patches[patch], numbers[patch]))
            {
                var edge = edges[(from, to)];
                var first = tag == Corner.Wall || unsewn.TryAdd(tag, edge);
                mesh.Join(edge, first ? Triangulation.None : unsewn[tag], tag);
            }
        }

        mesh.Legalise([.. Enumerable.Range(0, 3 * mesh.Count)]);
        return mesh;
    }

    /// <summary>Rounds away what turning the map does to a corner, so that ties between diagonals fall the same way.</summary>
    private static Point Snap(Point at, Patch patch)
    {
        var grain = Math.ScaleB(1, Math.ILogB(patch.Size * 1.01) - 20);
        return new(Math.Round(at.X / grain) * grain + 0.0, Math.Round(at.Y / grain) * grain + 0.0);
    }

    private static Dictionary<Point, int> Number(Patch patch, List<Point> vertices)
    {
        var numbers = new Dictionary<Point, int>();
        foreach (var corner in patch.Rings.SelectMany(ring => ring))
        {
            if (numbers.TryAdd(Snap(corner.At, patch), vertices.Count))
            {
                vertices.Add(corner.At);
            }
        }

        return numbers;
    }

    private static IEnumerable<(int From, int To, int Tag)> Sides(Patch patch, Dictionary<Point, int> numbers) =>
        patch.Rings.SelectMany(ring => ring.Select((corner, i) =>
            (From: numbers[Snap(corner.At, patch)], To: numbers[Snap(ring[(i + 1) % ring.Count].At, patch)], corner.Tag)))
            .Where(side => side.From != side.To);

    /// <returns>The edge from each corner to each other.</returns>
    private static Dictionary<(int, int), int> Fill(
        Triangulation mesh, Patch patch, int index, Dictionary<Point, int> numbers, DisjointSets same)
    {
        var polygon = Rings.ToPolygon(patch.Rings.Select(ring => ring.Select(corner => Snap(corner.At, patch))));
        var edges = new Dictionary<(int, int), int>();
        foreach (var triangle in new PolygonTriangulator(polygon).GetTriangles())
        {
            // The library's triangles run clockwise.
            int[] corners = [Vertex(triangle.GetCoordinate(2)), Vertex(triangle.GetCoordinate(1)), Vertex(triangle.GetCoordinate(0))];
            var first = mesh.Add(same.Find(corners[0]), same.Find(corners[1]), same.Find(corners[2]), index);
            for (var k = 0; k < 3; k++)
            {
                var (from, to) = (corners[k], corners[(k + 1) % 3]);
                edges[(from, to)] = first + k;
                mesh.Join(first + k, edges.GetValueOrDefault((to, from), Triangulation.None), Triangulation.Free);
            }
        }

        return edges;

        int Vertex(Coordinate at) => numbers[new(at.X, at.Y)];
    }
}
