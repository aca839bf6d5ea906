namespace Junctions.Networks;

/// <summary>
/// Which elements of a plan are neighbours, and what each costs, for one thread at a time.
/// A cohort cannot be divided, so its head stands for it, with all its work and links.
/// </summary>
internal sealed class ElementGraph
{
    /// <summary>The cost of one message between actors, in updates of a channel cell.</summary>
    public const double MessageWork = 15;

    private readonly int[] starts;
    private readonly int[] neighbours;
    private readonly double[] weights;
    private readonly int[] heads;
    private readonly Dictionary<int, int[]> cohorts;

    public ElementGraph(NetworkPlan plan)
    {
        var count = plan.Elements.Count;
        heads = [.. Enumerable.Range(0, count)];
        weights = [.. plan.Elements.Select(element => Math.Max(1, element.Work))];
        cohorts = plan.Cohorts.ToDictionary(cohort => cohort.Members[0], cohort => cohort.Members);
        foreach (var cohort in plan.Cohorts)
        {
            Array.ForEach(cohort.Members, member => heads[member] = cohort.Members[0]);
            weights[cohort.Members[0]] = cohort.Work;
        }

        var links = plan.Links.Select(link => (Feeder: heads[link.Feeder], Owner: heads[link.Owner])).Where(link => link.Feeder != link.Owner);
        starts = new int[count + 1];
        foreach (var link in links)
        {
            starts[link.Feeder + 1]++;
            starts[link.Owner + 1]++;
        }

        for (var element = 0; element < count; element++)
        {
            weights[element] += MessageWork * starts[element + 1];
            starts[element + 1] += starts[element];
        }

        neighbours = new int[starts[count]];
        var next = starts[..count];
        foreach (var link in links)
        {
            neighbours[next[link.Feeder]++] = link.Owner;
            neighbours[next[link.Owner]++] = link.Feeder;
        }

        Places = new int[count];
        Array.Fill(Places, -1);
    }

    public int Count => weights.Length;

    /// <summary>Scratch for <see cref="Subgraph"/>, which leaves it full of -1.</summary>
    internal int[] Places { get; }

    /// <summary>Those of these elements that stand for themselves or a cohort. Only they may be partitioned.</summary>
    public int[] Heads(IEnumerable<int> elements) => [.. elements.Where(element => heads[element] == element)];

    /// <summary>All the elements that these heads stand for.</summary>
    public int[] Whole(int[] part) => cohorts.Count == 0 ? part : [.. part.SelectMany(head => cohorts.GetValueOrDefault(head) ?? [head])];

    /// <summary>The cost of one step of an element, with that of its messages.</summary>
    public double Weight(int element) => weights[element];

    /// <summary>One for each link, so a neighbour may come twice.</summary>
    public ReadOnlySpan<int> Neighbours(int element) => neighbours.AsSpan(starts[element]..starts[element + 1]);
}
