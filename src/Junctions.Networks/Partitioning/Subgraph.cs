namespace Junctions.Networks;

/// <summary>Some of a graph's elements as vertices numbered from zero, and the links among them.</summary>
internal sealed class Subgraph
{
    private readonly int[] starts;
    private readonly int[] neighbours;

    public Subgraph(ElementGraph graph, int[] elements)
    {
        Elements = elements;
        Weights = Array.ConvertAll(elements, graph.Weight);
        for (var vertex = 0; vertex < Count; vertex++)
        {
            graph.Places[elements[vertex]] = vertex;
        }

        starts = new int[Count + 1];
        var found = new List<int>();
        for (var vertex = 0; vertex < Count; vertex++)
        {
            foreach (var neighbour in graph.Neighbours(elements[vertex]))
            {
                if (graph.Places[neighbour] >= 0)
                {
                    found.Add(graph.Places[neighbour]);
                }
            }

            starts[vertex + 1] = found.Count;
        }

        neighbours = [.. found];
        Array.ForEach(elements, element => graph.Places[element] = -1);
    }

    public int[] Elements { get; }

    public double[] Weights { get; }

    public int Count => Elements.Length;

    public ReadOnlySpan<int> Neighbours(int vertex) => neighbours.AsSpan(starts[vertex]..starts[vertex + 1]);

    /// <summary>Every vertex, in the order in which a flood from the first reaches it. Separate pieces follow one another.</summary>
    public int[] BreadthFirst(int first)
    {
        var (order, seen) = (new List<int>(Count), new bool[Count]);
        foreach (var seed in Enumerable.Range(0, Count).Prepend(first))
        {
            Flood(seed, seen, order, _ => true);
        }

        return [.. order];
    }

    /// <summary>Every vertex, each branch of a tree in one stretch.</summary>
    public int[] DepthFirst(int first)
    {
        var (order, seen) = (new List<int>(Count), new bool[Count]);
        var stack = new Stack<int>(Enumerable.Range(0, Count).Append(first));
        while (stack.TryPop(out var vertex))
        {
            if (!seen[vertex])
            {
                seen[vertex] = true;
                order.Add(vertex);
                foreach (var neighbour in Neighbours(vertex))
                {
                    stack.Push(neighbour);
                }
            }
        }

        return [.. order];
    }

    /// <summary>Adds to a list the vertices that a flood from the seed reaches, passing over those already taken or refused.</summary>
    public void Flood(int seed, bool[] taken, List<int> reached, Func<int, bool> admit)
    {
        var next = reached.Count;
        Reach(seed);
        while (next < reached.Count)
        {
            foreach (var neighbour in Neighbours(reached[next++]))
            {
                Reach(neighbour);
            }
        }

        void Reach(int vertex)
        {
            if (!taken[vertex] && admit(vertex))
            {
                taken[vertex] = true;
                reached.Add(vertex);
            }
        }
    }
}
