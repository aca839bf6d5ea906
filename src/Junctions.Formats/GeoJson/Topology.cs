using Junctions.Formats.Text;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Quadtree;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.LinearReferencing;

namespace Junctions.Formats.GeoJson;

/// <summary>A place where lines end.</summary>
internal sealed class Vertex(string name, Coordinate at)
{
    public string Name { get; } = name;

    public Coordinate At { get; } = at;

    public List<Edge> Edges { get; } = [];
}

/// <summary>The part of a line between two vertices. Its start and end are shares of the whole line's length.</summary>
internal sealed record Edge(CentreLine Source, Vertex From, Vertex To, LineString Line, double Start, double End);

/// <summary>Joins lines into a network: ends that nearly meet become one, and a line is split where another ends on it.</summary>
internal sealed class Topology
{
    private readonly Quadtree<Vertex> index = new();
    private readonly List<Vertex> all = [];
    private readonly Layer layer;

    public Topology(Layer layer, IReadOnlyList<CentreLine> lines, double? snap)
    {
        this.layer = layer;
        Tolerance = snap ?? Suitable(lines);
        var ends = lines.Select(line => (From: VertexAt(line.Line.StartPoint.Coordinate), To: VertexAt(line.Line.EndPoint.Coordinate))).ToList();
        var sides = SideEntries(lines, ends);
        for (var i = 0; i < lines.Count; i++)
        {
            Split(lines[i], [(0, ends[i].From), .. sides[i].OrderBy(stop => stop.Distance), (lines[i].Line.Length, ends[i].To)]);
        }
    }

    public double Tolerance { get; }

    public List<Edge> Edges { get; } = [];

    public IEnumerable<Vertex> Vertices => all.Where(vertex => vertex.Edges.Count > 0);

    public static Envelope Around(Coordinate at, double reach) => new(at.X - reach, at.X + reach, at.Y - reach, at.Y + reach);

    /// <summary>Within a typical channel's banks, and too small to swallow the short lines. Rounded to two figures.</summary>
    private static double Suitable(IReadOnlyList<CentreLine> lines)
    {
        var width = lines.Select(line => line.Width).Order().ElementAt(lines.Count / 2);
        var length = lines.Select(line => line.Line.Length).Order().ElementAt(lines.Count / 10);
        return Numbers.TwoFigures(Math.Max(Math.Min(width / 2, length / 10), 0.001));
    }

    private Vertex VertexAt(Coordinate at) =>
        index.Query(Around(at, Tolerance)).Where(vertex => vertex.At.Distance(at) <= Tolerance).MinBy(vertex => vertex.At.Distance(at))
        ?? NewVertex(at);

    private Vertex NewVertex(Coordinate at)
    {
        all.Add(new($"n{all.Count + 1}", at));
        index.Insert(new Envelope(at), all[^1]);
        return all[^1];
    }

    /// <summary>By line, the vertices that lie beside it. Each joins only the nearest line that does not end there already.</summary>
    private ILookup<int, (double Distance, Vertex Vertex)> SideEntries(IReadOnlyList<CentreLine> lines, List<(Vertex From, Vertex To)> ends)
    {
        var tree = new STRtree<int>();
        for (var i = 0; i < lines.Count; i++)
        {
            tree.Insert(lines[i].Line.EnvelopeInternal, i);
        }

        return all
            .SelectMany(vertex => tree.Query(Around(vertex.At, Tolerance))
                .Where(i => ends[i].From != vertex && ends[i].To != vertex)
                .Select(i => (Line: i, Gap: lines[i].Line.Distance(new NetTopologySuite.Geometries.Point(vertex.At)), Vertex: vertex))
                .Where(near => near.Gap <= Tolerance).OrderBy(near => (near.Gap, near.Line)).Take(1))
            .ToLookup(near => near.Line, near => (new LengthIndexedLine(lines[near.Line].Line).Project(near.Vertex.At), near.Vertex));
    }

    private void Split(CentreLine source, List<(double Distance, Vertex Vertex)> stops)
    {
        var (along, length) = (new LengthIndexedLine(source.Line), source.Line.Length);
        if (stops is [var first, var last] && first.Vertex == last.Vertex)
        {
            if (length <= 4 * Tolerance)
            {
                layer.Note("Both ends of this short line snap to one node, so it was left out.", source.Feature);
                return;
            }

            // A channel needs two different nodes.
            stops.Insert(1, (length / 2, NewVertex(along.ExtractPoint(length / 2))));
        }

        foreach (var (from, to) in stops.Zip(stops.Skip(1)))
        {
            // Points that crowd a node would turn a snapped end sharply aside.
            var between = along.ExtractLine(from.Distance, to.Distance).Coordinates[1..^1]
                .SkipWhile(point => point.Distance(from.Vertex.At) <= Tolerance).Reverse()
                .SkipWhile(point => point.Distance(to.Vertex.At) <= Tolerance).Reverse();
            var line = new LineString([from.Vertex.At, .. between, to.Vertex.At]);
            if (from.Vertex.Edges.Find(other => other.Line.EqualsExact(line) || other.Line.EqualsExact(line.Reverse())) is { } twin)
            {
                layer.Note($"This line repeats feature {twin.Source.Feature.Number}, so it was left out.", source.Feature);
                continue;
            }

            Edges.Add(new(source, from.Vertex, to.Vertex, line, from.Distance / length, to.Distance / length));
            from.Vertex.Edges.Add(Edges[^1]);
            to.Vertex.Edges.Add(Edges[^1]);
        }
    }
}
