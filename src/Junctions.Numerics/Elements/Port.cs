namespace Junctions.Numerics;

internal enum PortRole
{
    /// <summary>Offers its state before the step is chosen, and waits for the reply, if the port has one.</summary>
    Feeder,

    /// <summary>Reads the offer, computes the flux through the port, and replies with it.</summary>
    Owner,
}

/// <summary>
/// One side of a link between two elements. Only they know what the numbers mean. Within a process, an engine may give
/// both sides the same arrays, since the protocol never has one side write while the other reads.
/// </summary>
internal sealed class Port(PortRole role, int offerLength, int replyLength)
{
    public PortRole Role { get; } = role;

    /// <summary>On the owner's side of a channel's end, where local stepping needs to reach it.</summary>
    public Mouth? Mouth { get; init; }

    public double[] Offer { get; set; } = new double[offerLength];

    /// <summary>Empty where the offer is a halo that needs no answer.</summary>
    public double[] Reply { get; set; } = replyLength == 0 ? [] : new double[replyLength];
}
