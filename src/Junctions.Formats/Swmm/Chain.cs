namespace Junctions.Formats.Swmm;

/// <summary>Open conduits that follow one another with nothing between them, and so make one channel.</summary>
internal sealed class Chain(List<Conduit> conduits)
{
    /// <summary>Inverts this close, in metres, are one level.</summary>
    private const double LevelTolerance = 0.001;

    /// <summary>The share of a conduit's length, at each end, over which it blends into its neighbour.</summary>
    private const double Transition = 0.01;

    /// <summary>A conduit with less than this share of the area of both its neighbours is a narrows.</summary>
    private const double Narrowing = 0.7;

    public IReadOnlyList<Conduit> Conduits => conduits;

    public ModelNode From => conduits[0].From;

    public ModelNode To => conduits[^1].To;

    /// <summary>The length of the shortest narrows, such as a bridge, which longer cells could step over.</summary>
    public double? ShortestNarrows => conduits.Where((_, i) => conduits.Count > 1 && IsNarrower(i, i - 1) && IsNarrower(i, i + 1))
        .Min(conduit => (double?)conduit.Length);

    /// <summary>In the order of their first conduits.</summary>
    public static List<Chain> Link(IReadOnlyList<Conduit> all)
    {
        var chains = new List<Chain>();
        var taken = new HashSet<Conduit>();

        // What the first pass leaves are rings, and the last conduits of loops.
        foreach (var first in all.Where(conduit => Next(conduit.From) != conduit).Concat(all).Where(conduit => !taken.Contains(conduit)))
        {
            List<Conduit> chain = [first];
            while (Next(chain[^1].To) is { } next && next.To != first.From && !taken.Contains(next))
            {
                chain.Add(next);
            }

            taken.UnionWith(chain);
            chains.Add(new(chain));
        }

        return [.. chains.OrderBy(chain => chain.Conduits[0].Row.Line)];
    }

    public Channel ToChannel(MapLayout map)
    {
        List<double> ends = [0];
        conduits.ForEach(conduit => ends.Add(ends[^1] + conduit.Length));
        var sections = Sections(ends);
        return new(conduits[0].Row.Name, From.Name, To.Name)
        {
            Sections = sections,
            Length = ends[^1],
            Via = [.. conduits.SelectMany(conduit => map.Line(conduit).Skip(1)).SkipLast(1)],
            Bed = [new(0, conduits[0].FromBed), .. conduits.Select((conduit, i) => new TableRow(ends[i + 1], conduit.ToBed))],
            Manning = conduits[0].Manning,
            Barrels = conduits[0].Barrels,
            Flap = conduits[^1].Flap,
            Losses = Losses(ends),
            Initial = InitialWater.Along(conduits, ends),
            Reaches = conduits.Count == 1 ? [] : [.. conduits.Select((conduit, i) => Reach(conduit, ends[i + 1]))],
        };
    }

    /// <summary>The conduit that carries on from a node, if the node is only a point along a channel.</summary>
    private static Conduit? Next(ModelNode node)
    {
        if (node is not { IsPlain: true, Inflow: null, Conduits: [var one, var other] })
        {
            return null;
        }

        var (before, after) = one.To == node ? (one, other) : (other, one);

        // A manhole between pipes stores, surcharges and floods, which a pool does far better than a cell of the pipe.
        var open = !before.Shape.IsClosed && !after.Shape.IsClosed;
        var level = Math.Abs(before.ToBed - after.FromBed) <= LevelTolerance;
        return before.To == node && after.From == node && open && level && !before.Flap && !after.Flap && before.Barrels == after.Barrels
            ? after
            : null;
    }

    private static bool Same(Section one, Section other) => one is TableSection first && other is TableSection second
        ? first.Points.SequenceEqual(second.Points) && first.Roughness.SequenceEqual(second.Roughness)
        : one == other;

    private bool IsNarrower(int index, int neighbour)
    {
        if (conduits.ElementAtOrDefault(neighbour)?.Shape is not { } other)
        {
            return true;
        }

        var own = conduits[index].Shape;
        var depth = Math.Min(own.Height, other.Height);
        return own.Geometry.At(depth).Area < Narrowing * other.Geometry.At(depth).Area;
    }

    private Reach Reach(Conduit conduit, double until) => new(conduit.Row.Name, until)
    {
        Node = conduit == conduits[^1] ? null : conduit.To.Name,
        Rim = conduit == conduits[^1] ? null : conduit.To.Rim,
        Manning = conduit.Manning == conduits[0].Manning ? null : conduit.Manning,
    };

    private List<Section> Sections(List<double> ends)
    {
        var sections = new List<Section>();
        for (var i = 1; i < conduits.Count; i++)
        {
            var (before, after) = (conduits[i - 1], conduits[i]);
            if (!Same(before.Shape.Section, after.Shape.Section))
            {
                sections.Add(before.Shape.Section with { At = ends[i] - Transition * before.Length });
                sections.Add(after.Shape.Section with { At = ends[i] + Transition * after.Length });
            }
        }

        return sections.Count > 0 ? sections : [conduits[0].Shape.Section];
    }

    private TableRow[] Losses(List<double> ends) =>
    [
        .. conduits
            .SelectMany((conduit, i) => new TableRow[]
            {
                new(ends[i] + Transition * conduit.Length, conduit.Losses.Entry), new(ends[i] + conduit.Length / 2, conduit.Losses.Middle),
                new(ends[i + 1] - Transition * conduit.Length, conduit.Losses.Exit),
            })
            .Where(loss => loss.Value > 0),
    ];
}
