namespace Junctions.Engine;

/// <summary>One life of a member. A restart at the same address is another.</summary>
internal readonly record struct Peer(string Name, long Life);

/// <summary>Who is in the cluster, as one member sees it.</summary>
/// <param name="IsUp">Whether this member is fully in.</param>
/// <param name="Others">All the rest that have not been given up.</param>
/// <param name="Workers">Those of them that are fully in and coordinate no run.</param>
internal sealed record Roll(bool IsUp, IReadOnlySet<Peer> Others, IReadOnlyList<Peer> Workers)
{
    public static Roll Empty { get; } = new(false, new HashSet<Peer>(), []);
}

/// <summary>Hears how a member stands with the cluster, from one thread at a time.</summary>
internal interface IMembershipListener
{
    /// <summary>Several times a second, changed or not.</summary>
    void See(Roll roll);

    /// <summary>This life is over: the member can be in a cluster again only by restarting.</summary>
    void StandDown(string reason);

    /// <summary>A process of another version has been in touch. If it is a seed, there is no cluster to join.</summary>
    void Refuse(string message, bool isSeed);
}
