namespace Junctions.Engine;

/// <summary>How one process takes part in a cluster.</summary>
internal sealed record ClusterSettings
{
    public const int CurrentProtocol = 1;

    public Endpoint Bind { get; init; } = Endpoint.Private;

    /// <summary>The address that the others use, if it is not the one bound. A port below one is the bound port.</summary>
    public Endpoint? Advertise { get; init; }

    /// <summary>Members to ask for the cluster. With none, or with itself among them, it may found one.</summary>
    public IReadOnlyList<Endpoint> Seeds { get; init; } = [];

    public Credentials? Tls { get; init; }

    /// <summary>About how long a member may be silent before it is given up.</summary>
    public TimeSpan LostAfter { get; init; } = TimeSpan.FromSeconds(10);

    public int Protocol { get; init; } = CurrentProtocol;
}

/// <summary>A process cannot take its place in a cluster. The message says why, and what to do.</summary>
internal sealed class ClusterException(string message) : Exception(message);
