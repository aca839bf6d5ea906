using Junctions.Networks;

namespace Junctions.Engine;

/// <summary>Which thread and which actor each of a process's elements goes to.</summary>
internal sealed class Placement
{
    // In updates of a channel cell. A thread with less to do spends longer passing on the step than taking it.
    private const double LeastThreadWork = 1500;

    // Enough to dwarf a pack's messages, and little enough for its cells to stay in the cache.
    private const double PackWork = 8000;

    public Placement(NetworkPlan plan, int[] elements, RunOptions options)
    {
        var graph = new ElementGraph(plan);
        elements = graph.Heads(elements);
        var threads = options.Threads ?? (int)Math.Min(options.MostThreads, elements.Sum(graph.Weight) / LeastThreadWork);
        var parts = Partitioner.Split(graph, elements, [.. Enumerable.Repeat(1.0, Math.Max(1, Math.Min(threads, elements.Length)))]);
        Threads = Array.ConvertAll(parts, part => BordersFirst(graph, part, options.Pack switch
        {
            null => Partitioner.Pack(graph, part, int.MaxValue, PackWork),
            1 => [.. Partitioner.Pack(graph, part, int.MaxValue, 4 * PackWork).SelectMany(patch => patch.Chunk(1))],
            _ => Partitioner.Pack(graph, part, options.Pack.Value, double.PositiveInfinity),
        }).ConvertAll(graph.Whole));
    }

    /// <summary>The packs of each thread, with neighbours near each other in the list.</summary>
    public List<int[]>[] Threads { get; }

    public IEnumerable<int[]> Packs => Threads.SelectMany(packs => packs);

    /// <summary>
    /// Nearly the order in which each thread will advance its elements: owners as they are told, and the feeders of each pack
    /// once its last reply is in.
    /// </summary>
    public int[] SteppingOrder(NetworkPlan plan)
    {
        var (packOf, lastReply) = (new int[plan.Elements.Count], new int[Threads.Sum(packs => packs.Count) + 1]);
        foreach (var (place, pack) in Packs.Index())
        {
            Array.ForEach(pack, element => packOf[element] = place + 1);
        }

        var feeds = new bool[packOf.Length];
        foreach (var link in plan.Links.Where(link => link.Owner < link.Feeder))
        {
            feeds[link.Feeder] = true;
            lastReply[packOf[link.Feeder]] = Math.Max(lastReply[packOf[link.Feeder]], packOf[link.Owner]);
        }

        return [.. Threads.SelectMany(packs => packs.SelectMany(pack => pack)
            .OrderBy(element => (feeds[element] ? lastReply[packOf[element]] + 1 : 0, packOf[element], element)))];
    }

    /// <summary>What other threads and members wait for goes first, so that it travels while the rest is computed.</summary>
    private static List<int[]> BordersFirst(ElementGraph graph, int[] part, List<int[]> packs)
    {
        var (inside, early) = (part.ToHashSet(), new HashSet<int>());
        foreach (var element in part)
        {
            if (graph.Neighbours(element).ToArray() is var neighbours && !neighbours.All(inside.Contains))
            {
                early.UnionWith([element, .. neighbours]);
            }
        }

        return [.. packs.OrderBy(pack => !pack.Any(early.Contains))];
    }
}
