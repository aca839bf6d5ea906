namespace Junctions;

/// <summary>What steps the network. Both engines give the same bits.</summary>
public enum EngineKind
{
    /// <summary>An actor for each channel and junction, on as many cores as the network can keep busy.</summary>
    Actors,

    /// <summary>A plain loop on the calling thread.</summary>
    Direct,
}
