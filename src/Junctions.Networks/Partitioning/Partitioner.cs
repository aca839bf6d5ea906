namespace Junctions.Networks;

/// <summary>
/// Cuts a network into parts by repeated bisection. Parts are connected, unless that would spoil the balance, as it can in a
/// star or a tree.
/// </summary>
internal static class Partitioner
{
    // The imbalance that is worth accepting to keep the parts connected.
    private const double Tolerance = 0.08;

    /// <summary>One part for each share, with work in proportion. None is empty if there are enough elements.</summary>
    public static int[][] Split(ElementGraph graph, int[] elements, ReadOnlySpan<double> shares)
    {
        if (shares.Length == 1 || elements.Length <= 1)
        {
            return [elements, .. Enumerable.Repeat<int[]>([], shares.Length - 1)];
        }

        var half = shares.Length / 2;
        var (first, second) = (shares[..half].ToArray(), shares[half..].ToArray());
        var inFirst = Bisect(new Subgraph(graph, elements), first.Sum() / (first.Sum() + second.Sum()), first.Length, second.Length);
        return
        [
            .. Split(graph, [.. elements.Where((_, vertex) => inFirst[vertex])], first),
            .. Split(graph, [.. elements.Where((_, vertex) => !inFirst[vertex])], second),
        ];
    }

    /// <summary>Groups of neighbours within both limits, in an order that sweeps across the network.</summary>
    public static List<int[]> Pack(ElementGraph graph, int[] elements, int mostElements, double mostWork)
    {
        var (part, taken) = (new Subgraph(graph, elements), new bool[elements.Length]);
        var (packs, pack) = (new List<int[]>(), new List<int>());
        var work = 0.0;
        Func<int, bool> admit = vertex =>
        {
            var fits = pack.Count == 0 || (pack.Count < mostElements && work + part.Weights[vertex] <= mostWork);
            work += fits ? part.Weights[vertex] : 0;
            return fits;
        };
        foreach (var seed in elements.Length == 0 ? [] : part.BreadthFirst(0).Where(seed => !taken[seed]))
        {
            part.Flood(seed, taken, pack, admit);
            packs.Add([.. pack.Select(vertex => elements[vertex])]);
            pack.Clear();
            work = 0;
        }

        return packs;
    }

    private static bool[] Bisect(Subgraph part, double share, int firstParts, int secondParts)
    {
        var total = part.Weights.Sum();
        var oneEnd = part.BreadthFirst(0)[^1];
        var forth = part.BreadthFirst(oneEnd);
        int[][] orders = [forth, part.BreadthFirst(forth[^1]), part.DepthFirst(oneEnd)];

        var connected = orders.Select(order => Connected(part, order, (1 - share) * total)).Where(Fills).ToList();
        var prefixes = orders.Select(order => Prefix(part, order, share * total, firstParts, secondParts));
        var best = connected.MinBy(Cost);
        var fairest = prefixes.MinBy(Cost)!;
        return best is not null && Cost(best) <= Cost(fairest) + Tolerance ? best : fairest;

        bool Fills(bool[] inFirst) => inFirst.Count(first => first) >= firstParts && inFirst.Count(first => !first) >= secondParts;

        // The time of the slower side, with the cut links' messages, against that of a perfect split.
        double Cost(bool[] inFirst)
        {
            var (work, cut) = (0.0, 0);
            for (var vertex = 0; vertex < part.Count; vertex++)
            {
                work += inFirst[vertex] ? part.Weights[vertex] : 0;
                foreach (var neighbour in part.Neighbours(vertex))
                {
                    cut += inFirst[vertex] != inFirst[neighbour] ? 1 : 0;
                }
            }

            return (Math.Max(work / share, (total - work) / (1 - share)) + 4 * ElementGraph.MessageWork * cut) / total;
        }
    }

    private static bool[] Prefix(Subgraph part, int[] order, double target, int firstParts, int secondParts)
    {
        var (inFirst, work) = (new bool[part.Count], 0.0);
        var most = Math.Max(1, part.Count - secondParts);
        for (var place = 0; place < most && (place < firstParts || work + part.Weights[order[place]] / 2 <= target); place++)
        {
            inFirst[order[place]] = true;
            work += part.Weights[order[place]];
        }

        return inFirst;
    }

    /// <summary>
    /// The second side is one connected piece of a tail of the order. Every head of the order is connected and touches the
    /// tail's other pieces, so the first side is connected too.
    /// </summary>
    private static bool[] Connected(Subgraph part, int[] order, double secondTarget)
    {
        var (roots, pieces, inTail) = (Enumerable.Range(0, part.Count).ToArray(), part.Weights[..], new bool[part.Count]);
        var (bestPlace, bestMiss) = (0, double.PositiveInfinity);
        for (var place = order.Length - 1; place > 0; place--)
        {
            var vertex = order[place];
            inTail[vertex] = true;
            foreach (var neighbour in part.Neighbours(vertex))
            {
                if (inTail[neighbour] && Root(neighbour) is var root && root != vertex)
                {
                    pieces[vertex] += pieces[root];
                    roots[root] = vertex;
                }
            }

            var miss = Math.Abs(pieces[vertex] - secondTarget);
            (bestPlace, bestMiss) = miss < bestMiss ? (place, miss) : (bestPlace, bestMiss);
        }

        var (taken, second) = (new bool[part.Count], new List<int>());
        Array.ForEach(order[..bestPlace], vertex => taken[vertex] = true);
        part.Flood(order[bestPlace], taken, second, _ => true);
        Array.Fill(taken, true);
        second.ForEach(vertex => taken[vertex] = false);
        return taken;

        int Root(int vertex)
        {
            while (roots[vertex] != vertex)
            {
                vertex = roots[vertex] = roots[roots[vertex]];
            }

            return vertex;
        }
    }
}
