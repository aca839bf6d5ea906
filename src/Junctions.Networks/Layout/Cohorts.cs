using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>Chooses, for local stepping, the cell length that the global step will suit, and groups the finer channels.</summary>
internal sealed class Cohorts
{
    // Shorter global steps are more accurate at junctions, so they are kept where they cost no more than this.
    private const double NearlyBest = 1.1;

    private const double BetweenCandidates = 1.1;
    private const double GreatestRatio = 1024;

    // One actor steps a cohort, so in a large network none may take more than this share of a step's work.
    private const double LargestShare = 1.0 / 16;
    private const double SmallWork = 500_000;

    private readonly IReadOnlyList<ElementPlan> elements;
    private readonly IReadOnlyList<Link> links;

    /// <summary>A channel's own cell length; for a junction, that of its finest arm.</summary>
    private readonly double[] finest;

    private Cohorts(IReadOnlyList<ElementPlan> elements, IReadOnlyList<Link> links)
    {
        (this.elements, this.links) = (elements, links);
        finest = [.. elements.Select(element => element.CellLength)];
        foreach (var link in links)
        {
            finest[link.Owner] = Math.Min(finest[link.Owner], elements[link.Feeder].CellLength);
        }
    }

    public static CohortPlan[] Choose(IReadOnlyList<ElementPlan> elements, IReadOnlyList<Link> links)
    {
        var network = new Cohorts(elements, links);
        var costs = network.Candidates().Select(length => (Length: length, Cost: network.Cost(length))).ToList();
        var chosen = costs.Find(candidate => candidate.Cost <= NearlyBest * costs.Min(other => other.Cost)).Length;
        return [.. network.FinerThan(chosen)];
    }

    /// <summary>Cell lengths, upwards. Parts of a split channel or mesh exchange halos, and so must keep to the global step.</summary>
    private IEnumerable<double> Candidates()
    {
        var longest = links.Where(link => link.Owner > link.Feeder).SelectMany(link => new[] { finest[link.Owner], finest[link.Feeder] })
            .Append(GreatestRatio * finest.Min()).Min();
        var last = 0.0;
        foreach (var length in finest.Where(length => length <= longest && double.IsFinite(length)).Order())
        {
            if (length > BetweenCandidates * last)
            {
                yield return last = length;
            }
        }
    }

    /// <summary>The work for each metre that a wave travels.</summary>
    private double Cost(double length)
    {
        var total = Enumerable.Range(0, finest.Length).Sum(element => Work(element, length));
        var largest = FinerThan(length).Select(cohort => cohort.Work).DefaultIfEmpty().Max();
        return largest > Math.Max(SmallWork, LargestShare * total) ? double.PositiveInfinity : total / length;
    }

    private double Work(int element, double length) => elements[element].Work * Cohort.Substeps(Math.Min(finest[element] / length, 1));

    private IEnumerable<CohortPlan> FinerThan(double length)
    {
        var sets = new DisjointSets(finest.Length);
        foreach (var link in links.Where(link => elements[link.Feeder].CellLength < length))
        {
            sets.Join(link.Feeder, link.Owner);
        }

        return Enumerable.Range(0, finest.Length).Where(element => finest[element] < length).GroupBy(sets.Find)
            .Select(members => new CohortPlan([.. members], length, members.Sum(member => Work(member, length))));
    }
}
