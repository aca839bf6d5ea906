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

    public Coordinate At { get; set; } = at;

    public List<Edge> Edges { get; } = [];
}

/// <summary>The part of a line between two vertices. Its start and end are shares of the whole line's length.</summary>
internal sealed record Edge(CentreLine Source, Vertex From, Vertex To, LineString Line, double Start, double End);

/// <summary>Joins lines into a network: ends that nearly meet become one, and a line is split where another meets it.</summary>
internal sealed class Topology
{
    /// <summary>A line shorter than this share of its width is a slip of the hand.</summary>
    private const double Sliver = 0.1;

    /// <summary>In metres. Coordinates are rounded to it.</summary>
    private const double Touching = 0.001;

    private readonly Quadtree<Vertex> index = new();
    private readonly List<Vertex> all = [];
    private readonly Layer layer;

    public Topology(Layer layer, IReadOnlyList<CentreLine> lines, double? snap)
    {
        this.layer = layer;
        Tolerance = snap ?? Suitable(lines);
        var ends = lines.Select(line => (From: VertexAt(line.Line.StartPoint.Coordinate), To: VertexAt(line.Line.EndPoint.Coordinate))).ToList();
        foreach (var point in SharedCrossings(lines))
        {
            VertexAt(point);
        }

        var sides = SideEntries(lines, ends, withinBanks: snap is null);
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
        var lengths = lines.Where(line => line.Line.Length > Sliver * line.Width).Select(line => line.Line.Length).Order().ToList();
        var length = lengths.ElementAtOrDefault(lengths.Count / 10);
        return Numbers.TwoFigures(Math.Max(Math.Min(width / 2, length / 10), Touching));
    }

    /// <summary>Points that two lines both pass through, which is how a map tells a crossroads from an aqueduct.</summary>
    private static IEnumerable<Coordinate> SharedCrossings(IReadOnlyList<CentreLine> lines) => lines
        .Select(line => line.Line.Coordinates)
        .SelectMany(points => points.Skip(1).SkipLast(1).Select((point, i) => (At: point, Before: points[i], After: points[i + 2])))
        .GroupBy(pass => pass.At)
        .Where(passes => passes.SelectMany(pass => new[] { pass.Before, pass.After }).Except([passes.Key]).Count() > 2)
        .Select(passes => passes.Key);

    private Vertex VertexAt(Coordinate at) =>
        index.Query(Around(at, Tolerance)).Where(vertex => vertex.At.Distance(at) <= Tolerance).MinBy(vertex => vertex.At.Distance(at))
        ?? NewVertex(at);

    private Vertex NewVertex(Coordinate at)
    {
        all.Add(new($"n{all.Count + 1}", at));
        index.Insert(new Envelope(at), all[^1]);
        return all[^1];
    }

    /// <summary>By line, the vertices that lie beside it. Each joins those that it touches, or else the nearest, if that does not end there.</summary>
    private ILookup<int, (double Distance, Vertex Vertex)> SideEntries(
        IReadOnlyList<CentreLine> lines, List<(Vertex From, Vertex To)> ends, bool withinBanks)
    {
        var tree = new STRtree<int>();
        for (var i = 0; i < lines.Count; i++)
        {
            var bounds = lines[i].Line.EnvelopeInternal.Copy();
            bounds.ExpandBy(Math.Max(Tolerance, lines[i].Width / 2));
            tree.Insert(bounds, i);
        }

        var ending = ends.Index().SelectMany(line => new[] { (line.Index, At: line.Item.From), (line.Index, At: line.Item.To) })
            .ToLookup(end => end.At, end => lines[end.Index]);
        var entries = new List<(int Line, double Distance, Vertex Vertex)>();
        foreach (var vertex in all)
        {
            var loose = ending[vertex].ToList() is [var only] ? only : null;
            var near = tree.Query(new Envelope(vertex.At))
                .Where(i => ends[i].From != vertex && ends[i].To != vertex)
                .Select(i => Foot.On(lines[i].Line, i, vertex.At))
                .Where(foot => foot.Gap <= Tolerance || (withinBanks && loose is not null && ReachesBank(loose, lines[foot.Line], foot)))
                .OrderBy(foot => (foot.Gap, foot.Line)).ToList();
            entries.AddRange(near.Where((foot, rank) => rank == 0 || foot.Gap <= Touching).Select(foot => (foot.Line, foot.Distance, vertex)));
            if (loose is not null && near.Count > 0)
            {
                // The side channel gives way, so that the main one gets no kink.
                vertex.At = near[0].At;
            }
        }

        return entries.ToLookup(entry => entry.Line, entry => (entry.Distance, entry.Vertex));
    }

    /// <summary>A side channel is often drawn only to the bank of a wide one.</summary>
    private static bool ReachesBank(CentreLine side, CentreLine main, Foot foot) =>
        foot.Gap <= Math.Min(main.Width / 2, side.Line.Length / 10) && Math.Min(foot.Distance, main.Line.Length - foot.Distance) > foot.Gap;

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

    /// <summary>The point of a line that is nearest to a vertex.</summary>
    private sealed record Foot(int Line, double Distance, Coordinate At, double Gap)
    {
        public static Foot On(LineString line, int number, Coordinate vertex)
        {
            var along = new LengthIndexedLine(line);
            var distance = along.Project(vertex);
            var at = along.ExtractPoint(distance);
            return new(number, distance, at, at.Distance(vertex));
        }
    }
}
