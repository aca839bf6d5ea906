using Junctions.Numerics;
using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;

namespace Junctions.Formats.GeoJson;

/// <summary>A scenario made from another kind of file, what the user should know about it, and what is left to do, by key path.</summary>
internal sealed record ImportedScenario(Scenario Scenario, IReadOnlyList<Problem> Notes, IReadOnlyDictionary<string, string> Comments);

/// <summary>Turns a GeoJSON layer of centre lines into a scenario of rectangular channels.</summary>
internal static class GeoJsonImporter
{
    /// <summary>Points this near to a straight line, as a share of the width, are dropped to keep the scenario readable.</summary>
    private const double Straightness = 0.01;

    /// <exception cref="ScenarioException">The file is not a usable layer.</exception>
    public static ImportedScenario Read(string path, GeoJsonOptions options)
    {
        var layer = new Layer(path);
        var reader = new LineReader(layer, options);
        var lines = reader.Read();
        var network = new Topology(layer, lines, options.Snap);
        if (network.Edges.Count == 0)
        {
            throw layer.Refusal("Every line is shorter than the distance within which ends are joined. Check --snap and --crs.");
        }

        var banks = options.Snap is null ? " So were side channels that end within a line's banks." : "";
        layer.Note(FormattableString.Invariant($"Ends within {network.Tolerance} m of each other, or of a line, were joined.{banks} --snap changes that."));
        Doubts.Report(layer, network);
        var nodes = network.Vertices.ToDictionary(vertex => vertex, ToNode);
        var names = new Dictionary<string, int>();
        var scenario = new Scenario
        {
            Name = Path.GetFileNameWithoutExtension(path),
            Crs = reader.Crs,
            Time = new() { End = 3600 },
            Physics = new() { Manning = 0.03 },
            Initial = new() { Depth = 1 },
            Nodes = [.. nodes.Values],
            Channels = [.. network.Edges.Select(edge => ToChannel(edge, Unique(edge.Source.Name, names), nodes[edge.From], nodes[edge.To]))],
        };
        return new(scenario, layer.Notes, Comments(network, hasBeds: lines[0].Bed is not null));
    }

    private static Dictionary<string, string> Comments(Topology network, bool hasBeds)
    {
        var comments = network.Vertices.Where(vertex => vertex.Edges.Count == 1).ToDictionary(
            end => $"nodes.{end.Name}",
            end => end.Edges[0].From == end
                ? "TO DO: a line starts here. It is a wall until you add, say, boundary: {type: discharge, value: 10}"
                : "TO DO: a line ends here. It is a wall until you add, say, boundary: {type: level, value: 1}");
        comments["time"] = "TO DO: set how long to simulate";
        comments["physics"] = "TO DO: check this roughness, which holds for channels that have none of their own";
        comments["initial"] = "TO DO: set the water at the start, as a depth or a level";
        if (!hasBeds)
        {
            comments["nodes"] = "TO DO: the layer gave no bed levels, so every bed is at 0";
        }

        return comments;
    }

    private static string Unique(string name, Dictionary<string, int> taken)
    {
        var unique = name;
        while (!taken.TryAdd(unique, 1))
        {
            unique = $"{name}-{++taken[name]}";
        }

        return unique;
    }

    private static Node ToNode(Vertex vertex) => new(vertex.Name, ToPoint(vertex.At))
    {
        Bed = vertex.Edges.Min(edge => BedAt(edge, edge.From == vertex ? edge.Start : edge.End)),
    };

    private static Channel ToChannel(Edge edge, string name, Node from, Node to)
    {
        var line = DouglasPeuckerSimplifier.Simplify(edge.Line, Straightness * edge.Source.Width);
        var between = (edge.Source.Bed ?? []).Where(row => row.Key > edge.Start && row.Key < edge.End).Select(row => row.Key);
        var end = Math.Floor(line.Length * 1000) / 1000;
        TableRow[] bed = [.. between.Prepend(edge.Start).Append(edge.End)
            .Select(share => new TableRow(Math.Round(end * (share - edge.Start) / (edge.End - edge.Start + double.Epsilon), 3), BedAt(edge, share)))
            .DistinctBy(row => row.Key)];
        return new(name, from.Name, to.Name)
        {
            Width = Math.Max(Math.Round(edge.Source.Width, 3), 0.001),
            Manning = edge.Source.Manning,
            Via = [.. line.Coordinates.Skip(1).SkipLast(1).Select(ToPoint)],
            Bed = bed.Length <= 2 && bed[0].Value == from.Bed && bed[^1].Value == to.Bed ? null : bed,
        };
    }

    private static double BedAt(Edge edge, double share) => Math.Round(edge.Source.Bed?.At(share) ?? 0, 4);

    private static Point ToPoint(Coordinate at) => new(Math.Round(at.X, 3), Math.Round(at.Y, 3));
}
