using Junctions.Networks;

namespace Junctions.Engine;

/// <summary>Whom a party sends to in each round, and how much it hears. A party is a pack of elements, or another member.</summary>
internal sealed class Route
{
    public List<int> OfferTo { get; } = [];

    public int OffersDue { get; set; }

    public List<(int Level, int Party)> ReplyTo { get; } = [];

    /// <summary>The level of each reply that it gets.</summary>
    public List<int> RepliesDue { get; } = [];
}

/// <summary>
/// Merges the links between two parties into one offer, and one reply for each level. An element waits only for replies from
/// lower levels, so merging within a level cannot make two parties wait for each other.
/// </summary>
internal static class Routing
{
    /// <summary>Worked out from the plan alone, so that members agree without building each other's elements.</summary>
    public static int[] Levels(NetworkPlan plan)
    {
        var levels = new int[plan.Elements.Count];
        foreach (var link in plan.Links.Where(link => link.Owner < link.Feeder).OrderBy(link => link.Feeder))
        {
            levels[link.Feeder] = Math.Max(levels[link.Feeder], levels[link.Owner] + 1);
        }

        return levels;
    }

    public static Route[] Routes(NetworkPlan plan, Holdings holdings, int[] levels, int[] partyOf, int parties)
    {
        var routes = Enumerable.Range(0, parties).Select(_ => new Route()).ToArray();
        foreach (var link in plan.Links.Where(link => holdings.Holds(link.Feeder) || holdings.Holds(link.Owner)))
        {
            var (feeder, owner, level) = (partyOf[link.Feeder], partyOf[link.Owner], levels[link.Owner]);
            var replied = holdings.PortOf(link).Reply.Length > 0;
            if (replied && link.Owner >= link.Feeder)
            {
                throw new InvalidOperationException($"The plan puts {plan.Elements[link.Owner].Describe(0)} after one that it replies to.");
            }

            if (feeder != owner && !routes[feeder].OfferTo.Contains(owner))
            {
                routes[feeder].OfferTo.Add(owner);
                routes[owner].OffersDue++;
            }

            if (feeder != owner && replied && !routes[owner].ReplyTo.Contains((level, feeder)))
            {
                routes[owner].ReplyTo.Add((level, feeder));
                routes[feeder].RepliesDue.Add(level);
            }
        }

        return routes;
    }
}
