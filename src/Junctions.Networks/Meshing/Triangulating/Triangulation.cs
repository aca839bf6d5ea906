using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>
/// Triangles that can be split and flipped. Triangle t has the edges 3t, 3t + 1 and 3t + 2, anticlockwise. Nothing is ever
/// looked up by position, so the triangles may overlap on the map.
/// </summary>
internal sealed class Triangulation
{
    /// <summary>The tag of an edge that may be flipped. The others lie on the side of a patch, and keep its tag.</summary>
    public const int Free = int.MinValue;

    public const int None = -1;

    // Four points on one circle must not flip on round-off, or the mesh would change when the map is turned.
    private const double FlipTolerance = 1e-6;

    private readonly List<int> origins = [];
    private readonly List<int> twins = [];
    private readonly List<int> tags = [];
    private readonly List<int> patches = [];
    private readonly Stack<int> suspects = new();

    public List<Point> Vertices { get; } = [];

    public int Count => patches.Count;

    /// <summary>Every triangle made or changed since the caller last emptied this queue.</summary>
    public Queue<int> Changed { get; } = new();

    public static int Next(int edge) => edge % 3 == 2 ? edge - 2 : edge + 1;

    public static int Previous(int edge) => edge % 3 == 0 ? edge + 2 : edge - 1;

    public int Origin(int edge) => origins[edge];

    public int Twin(int edge) => twins[edge];

    public int Tag(int edge) => tags[edge];

    public int PatchOf(int triangle) => patches[triangle];

    public Point From(int edge) => Vertices[origins[edge]];

    public Point To(int edge) => From(Next(edge));

    public Point Apex(int edge) => From(Previous(edge));

    public double Length(int edge) => (To(edge) - From(edge)).Length;

    public Triangle Shape(int triangle) => new(From(3 * triangle), From(3 * triangle + 1), From(3 * triangle + 2));

    /// <returns>The new triangle's first edge.</returns>
    public int Add(int a, int b, int c, int patch)
    {
        origins.AddRange([a, b, c]);
        twins.AddRange([None, None, None]);
        tags.AddRange([Free, Free, Free]);
        patches.Add(patch);
        Changed.Enqueue(Count - 1);
        return origins.Count - 3;
    }

    public void Join(int edge, int twin, int tag)
    {
        (twins[edge], tags[edge]) = (twin, tag);
        if (twin != None)
        {
            (twins[twin], tags[twin]) = (edge, tag);
        }
    }

    /// <summary>Adds a vertex inside a triangle, or on one of its free edges.</summary>
    public void Insert(int triangle, Point at)
    {
        Vertices.Add(at);
        var (vertex, first) = (Vertices.Count - 1, 3 * triangle);
        var second = Add(origins[first + 1], origins[first + 2], vertex, patches[triangle]);
        var third = Add(origins[first + 2], origins[first], vertex, patches[triangle]);
        Join(second, twins[first + 1], tags[first + 1]);
        Join(third, twins[first + 2], tags[first + 2]);
        origins[first + 2] = vertex;
        Join(first + 1, second + 2, Free);
        Join(second + 1, third + 2, Free);
        Join(third + 1, first + 2, Free);
        Changed.Enqueue(triangle);
        Legalise([first, second, third]);
    }

    /// <summary>Adds a vertex on a tagged edge, this share of the way along it.</summary>
    public void Split(int edge, double share)
    {
        Vertices.Add(From(edge) + share * (To(edge) - From(edge)));
        var (twin, tag) = (twins[edge], tags[edge]);
        var rest = Halve(edge);
        var twinRest = twin == None ? None : Halve(twin);
        Join(edge, twinRest, tag);
        Join(rest, twin, tag);
        if (twin != None)
        {
            suspects.Push(Previous(twin));
            suspects.Push(twinRest + 1);
        }

        Legalise([Previous(edge), rest + 1]);
    }

    /// <summary>Flips free edges, starting with these, until the triangles round them are Delaunay's (Lawson, 1977).</summary>
    public void Legalise(ReadOnlySpan<int> edges)
    {
        foreach (var edge in edges)
        {
            suspects.Push(edge);
        }

        while (suspects.TryPop(out var edge))
        {
            if (tags[edge] == Free && InCircle(edge, Apex(edge), Apex(twins[edge])))
            {
                Flip(edge);
            }
        }
    }

    /// <summary>Whether a point to the left of an edge is inside the circle through the edge and a point to its right.</summary>
    public bool InCircle(int edge, Point left, Point right)
    {
        // It is when the two angles that face the edge add up to more than a half turn.
        var (from, to) = (From(edge), To(edge));
        var (a, b, c, d) = (from - left, to - left, to - right, from - right);
        var sine = a.Cross(b) * c.Dot(d) + a.Dot(b) * c.Cross(d);
        return sine < 0 && sine * sine > FlipTolerance * FlipTolerance * a.Dot(a) * b.Dot(b) * c.Dot(c) * d.Dot(d);
    }

    /// <summary>Ends an edge at the newest vertex, and returns the rest of it, in a new triangle.</summary>
    private int Halve(int edge)
    {
        var (vertex, next) = (Vertices.Count - 1, Next(edge));
        var rest = Add(vertex, origins[next], origins[Previous(edge)], patches[edge / 3]);
        Join(rest + 1, twins[next], tags[next]);
        origins[next] = vertex;
        Join(next, rest + 2, Free);
        Changed.Enqueue(edge / 3);
        return rest;
    }

    private void Flip(int edge)
    {
        var twin = twins[edge];
        var (next, twinNext) = (Next(edge), Next(twin));
        var (outer, outerTag, twinOuter, twinOuterTag) = (twins[next], tags[next], twins[twinNext], tags[twinNext]);
        (origins[next], origins[twinNext]) = (origins[Previous(twin)], origins[Previous(edge)]);
        Join(edge, twinOuter, twinOuterTag);
        Join(twin, outer, outerTag);
        Join(next, twinNext, Free);
        foreach (var side in (ReadOnlySpan<int>)[edge, twin])
        {
            suspects.Push(side);
            suspects.Push(Previous(side));
            Changed.Enqueue(side / 3);
        }
    }
}
