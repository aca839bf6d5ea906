namespace Junctions.Engine;

/// <summary>
/// One of the four messages of a step. A sender keeps its own and fills it in afresh each round. That is safe because no
/// round is announced until every message of the one before has been handled.
/// </summary>
internal abstract class StepMessage
{
    /// <summary>Changes whenever the network is shared out anew.</summary>
    public int Epoch { get; init; }

    /// <summary>Counts the ticks of this epoch from zero.</summary>
    public long Round { get; set; }
}

/// <summary>From the coordinator, down the tree of reducers: take this tick.</summary>
internal sealed class Announcement : StepMessage
{
    public Tick Tick { get; set; }
}

/// <summary>From owner to feeder: the replies are on our ports. It carries the tick, so the feeder needs no announcement.</summary>
internal sealed class Reply : StepMessage
{
    public Tick Tick { get; set; }

    /// <summary>Of the elements that reply. See <see cref="Routing"/>.</summary>
    public int Level { get; init; }
}

/// <summary>From feeder to owner: the offers are on our ports. It carries the feeder's limit, so the feeder need not report.</summary>
internal sealed class Offer : StepMessage
{
    public Limit Limit { get; set; }
}

/// <summary>Up the tree of reducers: this round is done here, and this limits the next.</summary>
internal sealed class Report : StepMessage
{
    public Limit Limit { get; set; }
}
