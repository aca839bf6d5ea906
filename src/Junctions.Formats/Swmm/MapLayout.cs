using Junctions.Formats.GeoJson;
using Junctions.Numerics;

namespace Junctions.Formats.Swmm;

/// <summary>Puts a model on a map in metres. SWMM never uses its coordinates, so they may be a sketch, or missing.</summary>
internal sealed class MapLayout
{
    /// <summary>A conduit is drawn to scale if its length on the map is within this factor of its stated length.</summary>
    private const double Slack = 2;

    /// <summary>The map is to scale if this share of its conduits are.</summary>
    private const double Majority = 0.75;

    /// <summary>Arms less than 20° apart are parallel links, which the map draws apart only so that both can be seen.</summary>
    private const double ParallelCosine = 0.94;

    private const double StructureLength = 10;

    private readonly Dictionary<ModelNode, Point> places;
    private readonly HashSet<Conduit> drawn;
    private readonly ILookup<string, Point> vertices;
    private readonly double scale = 1;

    public MapLayout(Model model, IReadOnlyList<ModelNode> nodes, IReadOnlyList<Conduit> conduits, IReadOnlyList<Structure> structures)
    {
        var coordinates = model.Findings.Read(model.LastByName("COORDINATES").Values, Position);
        var inDegrees = model.File["MAP"].Any(row => row.Is(0, "UNITS") && row.Is(1, "DEGREES"));
        var zone = inDegrees && coordinates.Count > 0 && coordinates.TrueForAll(pair => UtmZone.CouldBeDegrees(pair.At))
            ? UtmZone.Around(coordinates[0].At)
            : null;
        Point Projected((string Name, Point At) pair) => zone is not null && UtmZone.CouldBeDegrees(pair.At) ? zone.Project(pair.At) : pair.At;

        var named = coordinates.DistinctBy(pair => pair.At).ToDictionary(pair => pair.Name, Projected, StringComparer.OrdinalIgnoreCase);
        vertices = model.Findings.Read(model.File["VERTICES"], Position).ToLookup(pair => pair.Name, Projected, StringComparer.OrdinalIgnoreCase);
        places = nodes.Where(node => named.ContainsKey(node.Name)).ToDictionary(node => node, node => named[node.Name]);
        drawn = [.. conduits.Where(conduit => places.ContainsKey(conduit.From) && places.ContainsKey(conduit.To))];

        scale = MetresPerUnit([.. drawn.Select(conduit => 1 / Stretch(conduit)).Where(double.IsFinite).Order()]);
        IsToScale = conduits.Count > 0 && conduits.Count(IsTrue) >= Majority * conduits.Count;
        Crs = scale == 1 ? zone?.Name : null;
        PlaceTheRest(nodes, conduits, structures);
    }

    public bool IsToScale { get; }

    public string? Crs { get; }

    public Point this[ModelNode node] => scale * places[node];

    /// <summary>From its first node to its second, with no point repeated.</summary>
    public List<Point> Line(Conduit conduit)
    {
        var between = drawn.Contains(conduit) ? vertices[conduit.Row.Name].Select(point => scale * point) : [];
        List<Point> points = [this[conduit.From], .. between, this[conduit.To]];
        return [.. points.Where((point, i) => i == 0 || point != points[i - 1])];
    }

    /// <summary>Whether the map can be trusted for the angles at which conduits meet here.</summary>
    public bool HasBearings(ModelNode node)
    {
        if (!IsToScale || !node.Conduits.TrueForAll(IsTrue))
        {
            return false;
        }

        var arms = node.Conduits.Select(conduit => ((conduit.From == node ? Line(conduit)[1] : Line(conduit)[^2]) - this[node]).Unit).ToList();
        var neighbours = node.Conduits.Select(conduit => conduit.From == node ? conduit.To : conduit.From).Distinct().Count();
        return neighbours == arms.Count && !arms.Where((arm, i) => arms.Take(i).Any(other => arm.Dot(other) > ParallelCosine)).Any();
    }

    private static (string Name, Point At) Position(Row row) => (row.Name, new(row.Number(1, "X"), row.Number(2, "Y")));

    /// <summary>The median, or exactly a metre or a foot if it is near one, so that a real map stays where it is.</summary>
    private static double MetresPerUnit(double[] ratios)
    {
        var median = ratios.Length > 0 ? ratios[ratios.Length / 2] : 1;
        return new[] { 1, ModelOptions.Foot }.FirstOrDefault(unit => Math.Abs(median / unit - 1) < 0.25, median);
    }

    private bool IsTrue(Conduit conduit) => drawn.Contains(conduit) && Stretch(conduit) is >= 1 / Slack and <= Slack;

    private double Stretch(Conduit conduit)
    {
        var line = Line(conduit);
        return line.Zip(line.Skip(1), (from, to) => (to - from).Length).Sum() / (conduit.Length * conduit.Shape.Meander);
    }

    /// <summary>Grows the network outwards from the nodes that have a place, or from an outfall, fanning out at each node.</summary>
    private void PlaceTheRest(IReadOnlyList<ModelNode> nodes, IReadOnlyList<Conduit> conduits, IReadOnlyList<Structure> structures)
    {
        var byName = nodes.ToDictionary(node => node.Name);
        var links = conduits.Select(conduit => (conduit.From, conduit.To, conduit.Length))
            .Concat(structures.Select(structure => (From: byName[structure.From], To: byName[structure.To], Length: StructureLength)))
            .SelectMany(link => new[] { link, (From: link.To, To: link.From, link.Length) })
            .ToLookup(link => link.From);
        var queue = new Queue<(ModelNode Node, double Heading, double Fan)>(places.Keys.Select(node => (node, 2.0, 1.0)));
        var east = places.Count > 0 ? places.Values.MaxBy(point => point.X) : default;
        Grow();
        foreach (var seed in nodes.OrderBy(node => node.Outfall is null).Where(node => !places.ContainsKey(node)))
        {
            var gap = links[seed].Select(link => link.Length).DefaultIfEmpty(StructureLength).Max() / scale;
            places[seed] = east += new Point(gap, 0);
            queue.Enqueue((seed, 0, Math.PI));
            Grow();
        }

        void Grow()
        {
            while (queue.TryDequeue(out var at))
            {
                var fresh = links[at.Node].Where(link => !places.ContainsKey(link.To)).DistinctBy(link => link.To).ToList();
                for (var i = 0; i < fresh.Count; i++)
                {
                    var heading = at.Heading + at.Fan * ((i + 0.5) / fresh.Count - 0.5);
                    var place = places[at.Node] + fresh[i].Length / scale * new Point(Math.Cos(heading), Math.Sin(heading));
                    places[fresh[i].To] = place;
                    east = east with { X = Math.Max(east.X, place.X) };
                    queue.Enqueue((fresh[i].To, heading, Math.Max(at.Fan / fresh.Count, 0.3)));
                }
            }
        }
    }
}
