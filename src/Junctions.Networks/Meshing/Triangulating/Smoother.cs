using Junctions.Numerics;
using static Junctions.Networks.Triangulation;

namespace Junctions.Networks;

/// <summary>Moves inner vertices so as to widen the narrowest triangles, since those set the step.</summary>
internal static class Smoother
{
    public static void Smooth(Triangulation mesh, int passes)
    {
        var ring = new List<Point>();
        var leaving = new int[mesh.Vertices.Count];
        int[] edges = [.. Enumerable.Range(0, 3 * mesh.Count)];
        for (var pass = 0; pass < passes; pass++)
        {
            Array.Fill(leaving, None);
            foreach (var edge in edges)
            {
                leaving[mesh.Origin(edge)] = edge;
            }

            for (var vertex = 0; vertex < leaving.Length; vertex++)
            {
                if (leaving[vertex] != None && Surround(mesh, leaving[vertex], ring))
                {
                    mesh.Vertices[vertex] = Improve(mesh.Vertices[vertex], ring);
                }
            }

            mesh.Legalise(edges);
        }
    }

    /// <summary>Lists the neighbours of an edge's origin, anticlockwise. False if that vertex lies on a side.</summary>
    private static bool Surround(Triangulation mesh, int first, List<Point> ring)
    {
        ring.Clear();
        var edge = first;
        do
        {
            if (mesh.Tag(Previous(edge)) != Free)
            {
                return false;
            }

            ring.Add(mesh.To(edge));
            edge = mesh.Twin(Previous(edge));
        }
        while (edge != first);

        return true;
    }

    private static Point Improve(Point at, List<Point> ring)
    {
        var shift = default(Point);
        foreach (var neighbour in ring)
        {
            shift += neighbour - at;
        }

        var middle = at + shift / ring.Count;
        return Narrowest(middle, ring) > 0.999 * Narrowest(at, ring) ? middle : at;
    }

    private static double Narrowest(Point at, List<Point> ring)
    {
        var narrowest = double.PositiveInfinity;
        for (var i = 0; i < ring.Count; i++)
        {
            narrowest = Math.Min(narrowest, new Triangle(at, ring[i], ring[(i + 1) % ring.Count]).Inradius);
        }

        return narrowest;
    }
}
