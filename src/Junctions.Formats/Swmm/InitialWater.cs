namespace Junctions.Formats.Swmm;

/// <summary>Spreads SWMM's initial depths, which it holds at nodes, along the conduits.</summary>
internal static class InitialWater
{
    private const int MostPieces = 16;
    private const double Gravity = 9.81;

    /// <summary>The greatest jump between pieces, as a share of the depth.</summary>
    private const double Jump = 0.03;

    /// <summary>As in SWMM, a node with no depth of its own takes the mean of its conduits' normal depths.</summary>
    public static double Depth(ModelNode node)
    {
        if (node.InitialDepth > 0 || node.Row.Section == "STORAGE" || node.Conduits.Count == 0)
        {
            return node.InitialDepth;
        }

        return node.Conduits.Average(conduit => conduit.InitialFlow == 0
            ? 0
            : conduit.BedAt(node) - node.Invert + FlowDepth(conduit, overfall: node.Outfall is not (null or NormalBoundary)));
    }

    /// <summary>Whether the node above a conduit is given more water than the conduit starts with.</summary>
    public static bool StartsShallower(Conduit conduit) =>
        conduit.From.InitialDepth > 0 && End(conduit, conduit.From).Depth > (1 + Jump) * SupercriticalDepth(conduit);

    public static List<InitialState> Along(IReadOnlyList<Conduit> conduits, IReadOnlyList<double> ends)
    {
        var states = new List<InitialState>();
        for (var i = 0; i < conduits.Count; i++)
        {
            foreach (var piece in Pieces(conduits[i]))
            {
                if (states.Count > 0 && states[^1] with { Until = null } == piece with { Until = null })
                {
                    states.RemoveAt(states.Count - 1);
                }

                states.Add(piece with { Until = double.Lerp(ends[i], ends[i + 1], piece.Until ?? 1) });
            }
        }

        states[^1] = states[^1] with { Until = null };
        return states is [{ Depth: 0 }] ? [] : states;
    }

    /// <summary>
    /// Steps of a surface that runs straight between the two ends, or lies flat if the higher end is dry. Each holds until a
    /// share of the length.
    /// </summary>
    private static List<InitialState> Pieces(Conduit conduit)
    {
        var (from, to) = (End(conduit, conduit.From), End(conduit, conduit.To));
        var (deep, shallow) = from.Depth > to.Depth ? (from, to) : (to, from);
        var flowing = new InitialState { Discharge = conduit.InitialFlow == 0 || deep.Depth == 0 ? null : conduit.InitialFlow };
        if (SupercriticalDepth(conduit) is { } normal)
        {
            // Nodes cannot hold up the water on a steep slope. It runs at normal depth into whatever stands at its foot.
            var foot = Math.Clamp((conduit.FromBed + normal - to.Level) / (conduit.FromBed - conduit.ToBed), 0, 1);
            InitialState[] parts = [flowing with { Depth = normal, Until = foot }, flowing with { Level = to.Level }];
            return foot < 0.01 ? [parts[1]] : foot > 0.99 ? [parts[0] with { Until = null }] : [.. parts];
        }

        if (shallow.Depth == 0 && deep.Depth > 0 && deep.Level <= shallow.Level)
        {
            return [new() { Level = deep.Level }];
        }

        var (levels, depths) = (Math.Abs(from.Level - to.Level), deep.Depth - shallow.Depth);
        var count = deep.Depth > 0 ? (int)Math.Min(Math.Min(levels, depths) / (Jump * deep.Depth) + 1, MostPieces) : 1;
        var middles = Enumerable.Range(0, count).Select(piece => (piece + 0.5) / count);
        return [.. middles.Select(share => levels < depths
            ? flowing with { Level = from.Level + share * (to.Level - from.Level), Until = share + 0.5 / count }
            : flowing with { Depth = from.Depth + share * (to.Depth - from.Depth), Until = share + 0.5 / count })];
    }

    /// <summary>The normal depth of the initial flow, if that is supercritical.</summary>
    private static double? SupercriticalDepth(Conduit conduit) =>
        conduit.InitialFlow > 0 && conduit.FromBed > conduit.ToBed && FlowDepth(conduit, overfall: false) is var normal
        && normal < conduit.Shape.Geometry.CriticalDepth(conduit.InitialFlow / conduit.Barrels, Gravity)
            ? normal
            : null;

    private static (double Depth, double Level) End(Conduit conduit, ModelNode node)
    {
        var depth = Math.Max(0, Depth(node) - (conduit.BedAt(node) - node.Invert));
        return (depth, conduit.BedAt(node) + depth);
    }

    /// <summary>The normal depth of the initial flow or, at an overfall, the critical depth if that is less.</summary>
    private static double FlowDepth(Conduit conduit, bool overfall)
    {
        var section = conduit.Shape.Geometry;
        var flow = Math.Abs(conduit.InitialFlow) / conduit.Barrels;
        var (low, high) = (0.0, conduit.Shape.Height);
        for (var round = 0; round < 40; round++)
        {
            var depth = (low + high) / 2;
            var area = section.At(depth).Area;
            var uniform = Math.Pow(area / section.Perimeter(depth), 2 / 3.0) * Math.Sqrt(conduit.Slope) / conduit.Manning;
            var speed = overfall ? Math.Max(uniform, section.Celerity(depth, Gravity)) : uniform;
            (low, high) = area * speed < flow ? (depth, high) : (low, depth);
        }

        return high;
    }
}
