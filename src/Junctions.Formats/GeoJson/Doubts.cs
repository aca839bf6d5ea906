using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using static System.FormattableString;

namespace Junctions.Formats.GeoJson;

/// <summary>Reports where a network may not be joined as its author meant.</summary>
internal static class Doubts
{
    /// <summary>An end within this many tolerances of another line is a near miss.</summary>
    private const double NearMiss = 5;

    private const int MostOfAKind = 20;

    public static void Report(Layer layer, Topology network)
    {
        var tree = new STRtree<Edge>();
        network.Edges.ForEach(edge => tree.Insert(edge.Line.EnvelopeInternal, edge));
        Note("near misses", NearMisses(network, tree));
        Note("crossings", Crossings(network, tree));
        Note("loose pieces", LoosePieces(network));

        void Note(string kind, IEnumerable<(Edge Edge, string Message)> doubts)
        {
            var first = doubts.Take(MostOfAKind + 1).ToList();
            first.Take(MostOfAKind).ToList().ForEach(doubt => layer.Note(doubt.Message, doubt.Edge.Source.Feature));
            if (first.Count > MostOfAKind)
            {
                layer.Note($"There are more {kind} than the {MostOfAKind} listed.");
            }
        }
    }

    private static IEnumerable<(Edge, string)> NearMisses(Topology network, STRtree<Edge> tree)
    {
        foreach (var end in network.Vertices.Where(vertex => vertex.Edges.Count == 1))
        {
            var (own, reach) = (end.Edges[0], NearMiss * network.Tolerance);
            var other = own.From == end ? own.To : own.From;
            var near = tree.Query(Topology.Around(end.At, reach))
                .Where(edge => edge != own)
                .Select(edge => (Edge: edge, Gap: edge.Line.Distance(new NetTopologySuite.Geometries.Point(end.At))))
                .Where(near => near.Gap <= reach && (!other.Edges.Contains(near.Edge) || near.Gap < end.At.Distance(other.At) / 2));
            foreach (var (edge, gap) in near.OrderBy(near => near.Gap).Take(1))
            {
                yield return (own, Invariant($"Near miss: the end {end.Name} at {Place(end.At)} stops {gap:G3} m short of feature ")
                    + Invariant($"{edge.Source.Feature.Number}. If they should join, extend the line or raise --snap."));
            }
        }
    }

    private static IEnumerable<(Edge, string)> Crossings(Topology network, STRtree<Edge> tree) =>
        from edge in network.Edges
        from other in tree.Query(edge.Line.EnvelopeInternal)
        where edge.Source.Feature.Number < other.Source.Feature.Number && edge.Line.Crosses(other.Line)
        select (edge, $"This line crosses feature {other.Source.Feature.Number} without joining it. If they join, split one at the crossing.");

    private static IEnumerable<(Edge, string)> LoosePieces(Topology network)
    {
        var (pieces, seen) = (new List<List<Edge>>(), new HashSet<Edge>());
        foreach (var first in network.Edges.Where(seen.Add))
        {
            List<Edge> piece = [first];
            for (var i = 0; i < piece.Count; i++)
            {
                piece.AddRange(piece[i].From.Edges.Concat(piece[i].To.Edges).Where(seen.Add));
            }

            pieces.Add(piece);
        }

        return pieces.OrderByDescending(piece => piece.Sum(edge => edge.Line.Length)).Skip(1).Select(piece => (piece[0],
            $"Loose piece: {piece.Count} of the channels, from {Place(piece[0].From.At)}, do not reach the main network. Join or delete them."));
    }

    private static string Place(Coordinate at) => Invariant($"({at.X:0.#}, {at.Y:0.#})");
}
