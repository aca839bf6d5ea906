namespace Junctions.Engine;

/// <summary>The elements that one actor owns, which is one unless packing was asked for, and its place in the protocol.</summary>
internal sealed class Pack(int[] elements, int[] levels, Route route)
{
    /// <summary>In the order in which they advance.</summary>
    public int[] Elements { get; } = elements.Length == 1 ? elements : [.. elements.OrderBy(element => (levels[element], element))];

    public Route Route { get; } = route;

    /// <summary>Whether it needs the announcement, or will learn the tick from a reply before it can do anything.</summary>
    public bool Listens => !Route.RepliesDue.Any(level => level < LevelAt(0));

    /// <summary>Whether it reports its limit, or can send it with its offers.</summary>
    public bool Reports => Route.OffersDue > 0 || Route.OfferTo.Count == 0;

    public int MessagesPerStep => Route.OffersDue + Route.RepliesDue.Count + (Listens ? 1 : 0) + (Reports ? 1 : 0);

    public int LevelAt(int place) => levels[Elements[place]];
}
