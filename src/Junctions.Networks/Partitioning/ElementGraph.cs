namespace Junctions.Networks;

/// <summary>Which elements of a plan are neighbours, and what each costs. For one thread at a time.</summary>
internal sealed class ElementGraph
{
    /// <summary>The cost of one message between actors, in updates of a channel cell.</summary>
    public const double MessageWork = 15;

    private readonly int[] starts;
    private readonly int[] neighbours;
    private readonly double[] weights;

    public ElementGraph(NetworkPlan plan)
    {
        var count = plan.Elements.Count;
        starts = new int[count + 1];
        foreach (var link in plan.Links)
        {
            starts[link.Feeder + 1]++;
            starts[link.Owner + 1]++;
        }

        weights = new double[count];
        for (var element = 0; element < count; element++)
        {
            weights[element] = Math.Max(1, plan.Elements[element].Work) + MessageWork * starts[element + 1];
            starts[element + 1] += starts[element];
        }

        neighbours = new int[starts[count]];
        var next = starts[..count];
        foreach (var link in plan.Links)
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

    /// <summary>The cost of one step of an element, with that of its messages.</summary>
    public double Weight(int element) => weights[element];

    /// <summary>One for each link, so a neighbour may come twice.</summary>
    public ReadOnlySpan<int> Neighbours(int element) => neighbours.AsSpan(starts[element]..starts[element + 1]);
}
