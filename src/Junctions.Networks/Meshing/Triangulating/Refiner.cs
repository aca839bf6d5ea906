using Junctions.Numerics;
using static Junctions.Networks.Triangulation;

namespace Junctions.Networks;

/// <summary>Adds vertices to a coarse mesh until its triangles are small and well shaped.</summary>
internal sealed class Refiner(Triangulation mesh, IReadOnlyList<Patch> patches, int mostTriangles)
{
    /// <summary>The sine of 22 degrees, which leaves a margin over the 20 that are promised.</summary>
    public const double SmallestSine = 0.3746;

    // In mesh sizes. An equilateral triangle's circle has a radius of 0.577.
    private const double LargestRadius = 0.72;
    private const double ShortestEdge = 1e-5;
    private const double Growth = 1.35;

    // Lengths that are equal but for round-off compare as equal, so that turning the map leaves the mesh as it was.
    private const double Tie = 1 + 1e-6;

    private readonly int corners = mesh.Vertices.Count;
    private readonly Stack<int> frontier = new();
    private readonly HashSet<int> cavity = [];

    /// <summary>Cuts each side of each patch into equal edges of about the mesh size.</summary>
    public void DivideSides()
    {
        var pieces = new Dictionary<(int, int, int), int>();
        Drain(triangle =>
        {
            for (var edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
            {
                if (mesh.Tag(edge) == Free)
                {
                    continue;
                }

                var (from, to, tag, twin) = (mesh.Origin(edge), mesh.Origin(Next(edge)), mesh.Tag(edge), mesh.Twin(edge));
                var size = Math.Min(Size(triangle), Size(twin == None ? triangle : twin / 3));
                if (!pieces.TryGetValue(Key(from, to, tag), out var count))
                {
                    count = (int)Math.Min(mesh.Length(edge) / size + 0.6 * Tie, mostTriangles);
                }

                if (count > 1)
                {
                    pieces[Key(from, mesh.Vertices.Count, tag)] = count / 2;
                    pieces[Key(to, mesh.Vertices.Count, tag)] = count - count / 2;
                    mesh.Split(edge, (double)(count / 2) / count);
                    return;
                }
            }
        });

        static (int, int, int) Key(int a, int b, int tag) => (Math.Min(a, b), Math.Max(a, b), tag);
    }

    /// <summary>Grows rows of nearly equilateral triangles inward from the sides (Rebay, J. Comput. Phys. 106, 1993).</summary>
    public void Fill() => Drain(triangle =>
    {
        if (IsSmall(triangle))
        {
            for (var edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
            {
                if (mesh.Tag(edge) == Free && !IsSmall(mesh.Twin(edge) / 3))
                {
                    mesh.Changed.Enqueue(mesh.Twin(edge) / 3);
                }
            }
        }
        else if (Front(triangle) is var edge and not None && !Advance(edge))
        {
            InsertCentre(triangle, maySplit: false);
        }
    });

    /// <summary>Removes every sharp angle that is not a patch's own (Ruppert, J. Algorithms 18, 1995).</summary>
    public void Mend() => Drain(triangle =>
    {
        var shortest = Shortest(triangle);
        var (next, previous) = (Next(shortest), Previous(shortest));
        var diameter = 2 * mesh.Shape(triangle).Circumradius;
        if (mesh.Length(shortest) < ShortestEdge * Size(triangle))
        {
            return;
        }

        if (mesh.Length(shortest) >= SmallestSine * diameter)
        {
            if (diameter > 2.1 * Size(triangle))
            {
                InsertCentre(triangle, maySplit: true);
            }
        }
        else if (mesh.Tag(next) == Free || mesh.Tag(previous) == Free)
        {
            InsertCentre(triangle, maySplit: true);
        }
        else if (Math.Min(mesh.Length(next), mesh.Length(previous)) < SmallestSine * diameter)
        {
            Split(mesh.Length(next) > mesh.Length(previous) ? next : previous);
        }
    });

    private double Size(int triangle) => patches[mesh.PatchOf(triangle)].Size;

    private bool IsSmall(int triangle) => mesh.Shape(triangle).Circumradius < LargestRadius * Size(triangle);

    /// <summary>Visits every triangle, and again whenever it changes.</summary>
    private void Drain(Action<int> visit)
    {
        mesh.Changed.Clear();
        for (var triangle = 0; triangle < mesh.Count; triangle++)
        {
            mesh.Changed.Enqueue(triangle);
        }

        while (mesh.Count <= mostTriangles && mesh.Changed.TryDequeue(out var triangle))
        {
            visit(triangle);
        }
    }

    private int Shortest(int triangle)
    {
        var first = 3 * triangle;
        var best = mesh.Length(first + 1) * Tie < mesh.Length(first) ? first + 1 : first;
        return mesh.Length(first + 2) * Tie < mesh.Length(best) ? first + 2 : best;
    }

    /// <summary>The shortest edge that borders a side or a finished triangle.</summary>
    private int Front(int triangle)
    {
        var best = None;
        for (var edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
        {
            if ((mesh.Tag(edge) != Free || IsSmall(mesh.Twin(edge) / 3)) && (best == None || mesh.Length(edge) * Tie < mesh.Length(best)))
            {
                best = edge;
            }
        }

        return best;
    }

    private bool Advance(int edge)
    {
        var (along, length) = (mesh.To(edge) - mesh.From(edge), mesh.Length(edge));
        var (middle, inward) = (mesh.From(edge) + along / 2, along.Left / length);
        var side = Math.Max(Math.Min(Size(edge / 3), Growth * length), 0.75 * length);

        // As far as the triangle's centre, no vertex is nearer than the edge's own.
        var height = Math.Min(Math.Sqrt(side * side - length * length / 4), (mesh.Shape(edge / 3).Circumcentre - middle).Dot(inward));
        return height > 0.3 * length && Insert(edge / 3, middle + height * inward, out _);
    }

    private void InsertCentre(int triangle, bool maySplit)
    {
        if (!Insert(triangle, mesh.Shape(triangle).Circumcentre, out var obstacle) && maySplit && obstacle != None && Split(obstacle))
        {
            mesh.Changed.Enqueue(triangle);
        }
    }

    /// <summary>Inserts a point of a triangle's circle, unless it lies beyond a side or too near one.</summary>
    private bool Insert(int triangle, Point at, out int obstacle)
    {
        var home = obstacle = None;
        cavity.Clear();
        cavity.Add(triangle);
        frontier.Clear();
        frontier.Push(triangle);
        while (frontier.TryPop(out var current))
        {
            var inside = true;
            for (var edge = 3 * current; edge < 3 * current + 3; edge++)
            {
                var (a, b) = (mesh.From(edge) - at, mesh.To(edge) - at);
                var beyond = a.Cross(b) < 1e-7 * a.Dot(b);
                inside &= !beyond;
                if (mesh.Tag(edge) != Free)
                {
                    if (beyond || a.Dot(b) < -0.25 * a.Length * b.Length)
                    {
                        obstacle = edge;
                        return false;
                    }
                }
                else if ((beyond || mesh.InCircle(edge, at, mesh.Apex(mesh.Twin(edge)))) && cavity.Add(mesh.Twin(edge) / 3))
                {
                    frontier.Push(mesh.Twin(edge) / 3);
                }
            }

            home = inside && home == None ? current : home;
        }

        if (home != None)
        {
            mesh.Insert(home, at);
        }

        return home != None;
    }

    /// <summary>Halves a side. Next to a corner it cuts at a power of two, so that a sharp corner's two sides end up equal.</summary>
    private bool Split(int edge)
    {
        var (length, size) = (mesh.Length(edge), Size(edge / 3));
        if (length < ShortestEdge * size)
        {
            return false;
        }

        var (fromCorner, toCorner) = (mesh.Origin(edge) < corners, mesh.Origin(Next(edge)) < corners);
        var share = Math.ScaleB(size, Math.ILogB(length / size / 1.5 * Tie)) / length;
        mesh.Split(edge, fromCorner == toCorner ? 0.5 : fromCorner ? share : 1 - share);
        return true;
    }
}
