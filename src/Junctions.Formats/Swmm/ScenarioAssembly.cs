using Junctions.Formats.Text;

namespace Junctions.Formats.Swmm;

/// <summary>Decides what each node of a model becomes: a point along a channel, an end, a 2D junction or a level pool.</summary>
internal sealed class ScenarioAssembly(Model model, MapLayout map, string path)
{
    /// <summary>A 2D junction reaches about a width into each arm, so a shorter arm would be all junction.</summary>
    private const double WidthsPerArm = 2;

    /// <summary>The rise over which a node's area becomes its ponded area.</summary>
    private const double PondStep = 0.001;

    private const int CellsInAModel = 200;

    /// <summary>In metres. SWMM models describe nothing much smaller.</summary>
    private const double FinestUseful = 10;

    public Scenario Assemble(IReadOnlyList<ModelNode> nodes, IReadOnlyList<Chain> chains, IReadOnlyList<Structure> structures)
    {
        foreach (var node in nodes.Where(node => node.Conduits.Count == 0 && !node.HasStructure && node.Inflow is null))
        {
            model.Findings.Note(node.Row.Problem("No link meets this node, so it is left out."));
        }

        foreach (var conduit in chains.SelectMany(chain => chain.Conduits).Where(InitialWater.StartsShallower))
        {
            model.Findings.Note(conduit.Row.Problem(
                "This steep conduit starts at the normal depth of its InitFlow. SWMM also spreads its inlet node's InitDepth over half of it."));
        }

        var ends = chains.SelectMany(chain => new[] { chain.From, chain.To }).ToHashSet();
        var kept = nodes.Where(node => ends.Contains(node) || node.HasStructure || node.Inflow is not null).ToList();
        ReportJunctions([.. kept.Where(node => node.IsPlain && node.Conduits.Count > 1)]);
        var title = model.File["TITLE"] is [var first, ..] ? string.Join(' ', first.Fields) : "";
        double? cellSize = chains.Count > 0 ? CellSize(chains) : null;
        return new()
        {
            Name = title.Length > 0 ? title : Path.GetFileNameWithoutExtension(path),
            Crs = map.Crs,

            // One short culvert under pressure would otherwise set the step of the whole model.
            Time = new() { End = model.Options.Duration, Start = model.Options.Start, Stepping = Stepping.Local },
            Numerics = new() { CellSize = cellSize },
            Output = new() { Every = Math.Min(model.Options.ReportStep, model.Options.Duration) },
            Nodes = [.. kept.Select(ToNode)],
            Channels = [.. chains.Select(chain => chain.ToChannel(map) with { CellSize = chain.ShortestNarrows < cellSize ? chain.ShortestNarrows : null })],
            Structures = structures,
            Gauges = [.. kept.Where(node => node.Outfall is not null).Select(node => new Gauge(node.Name) { Node = node.Name })],
        };
    }

    /// <summary>
    /// A small model gets up to twenty cells in a typical conduit. A large one is already divided finely, and gets as few as
    /// one, or two in a typical channel.
    /// </summary>
    private static double CellSize(IReadOnlyList<Chain> chains)
    {
        List<double> lengths = [.. chains.SelectMany(chain => chain.Conduits).Select(conduit => conduit.Length)];
        var conduit = Median(lengths);
        var channel = Median(chains.Select(chain => chain.Conduits.Sum(part => part.Length)));
        var wanted = Math.Max(lengths.Sum() / CellsInAModel, FinestUseful);
        return Numbers.TwoFigures(Math.Min(Math.Clamp(wanted, conduit / 20, conduit), channel / 2));

        static double Median(IEnumerable<double> values) => values.Order().ElementAt(values.Count() / 2);
    }

    private Node ToNode(ModelNode node)
    {
        var plain = new Node(node.Name, map[node]) { Bed = node.Invert, Inflow = node.Inflow, Rim = node.Rim, Boundary = Outfall(node) };
        if (node is { Outfall: not null, HasStructure: false, Inflow: null, Conduits.Count: 1 })
        {
            return plain;
        }

        var wet = plain with { Initial = new() { Depth = InitialWater.Depth(node) } };
        return IsJunction(node) ? wet : wet with { Storage = Storage(node) };
    }

    private bool IsJunction(ModelNode node) =>
        node is { IsPlain: true, Conduits.Count: > 1 }
        && node.Conduits.TrueForAll(conduit => !conduit.Shape.IsClosed && !conduit.Flap)
        && node.Conduits.Min(conduit => conduit.Length) >= WidthsPerArm * node.Conduits.Max(conduit => conduit.TopWidth)
        && map.HasBearings(node);

    private List<TableRow> Storage(ModelNode node)
    {
        var areas = node.Storage ?? [new(node.Invert, model.Options.NodeArea)];
        if (node.PondedArea == 0)
        {
            return areas;
        }

        var ground = node.Invert + node.MaxDepth + PondStep;
        return [areas[0], areas[0] with { Key = ground }, new(ground + PondStep, Math.Max(node.PondedArea, areas[0].Value))];
    }

    /// <summary>SWMM holds a normal depth only where the conduit ends at the outfall's invert.</summary>
    private static Boundary? Outfall(ModelNode node) => node.Outfall is NormalBoundary
        ? node is { HasStructure: false, Conduits: [var last, ..] } && last.BedAt(node) - last.Shape.Fill <= node.Invert + 0.001
            ? new NormalBoundary(last.Slope)
            : new FreeBoundary()
        : node.Outfall;

    private void ReportJunctions(List<ModelNode> junctions)
    {
        if (junctions.Count > 0)
        {
            var message = map.IsToScale
                ? $"The map is to scale. Junctions shaped in 2D by its bearings: {junctions.Count(IsJunction)} of {junctions.Count}. "
                    + "Those with pipes, parallel links or very short arms have one water level, as in SWMM."
                : "The map is missing or not to scale, so its bearings are not used: each junction has one water level, as in SWMM.";
            model.Findings.Note(new Problem("[COORDINATES]", $"{message} Lengths come from [CONDUITS].") { File = path });
        }
    }
}
