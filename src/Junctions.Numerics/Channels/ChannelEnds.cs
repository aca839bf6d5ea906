namespace Junctions.Numerics;

/// <summary>One end of a row of cells.</summary>
/// <param name="inward">1 at the first cell, -1 at the last.</param>
internal abstract class ChannelEnd(int inward)
{
    public int Inward { get; } = inward;

    /// <summary>The ports that an engine connects.</summary>
    public abstract IEnumerable<Port> Ports { get; }

    /// <summary>An <see cref="EndReply"/> for this step, or null at a seam.</summary>
    public abstract double[]? Reply { get; }

    public int Cell(ChannelCells cells) => Inward > 0 ? 0 : cells.Count - 1;

    public abstract void Offer(ChannelCells cells);

    protected EndOffer OfferOf(ChannelCells cells)
    {
        var (cell, next) = (Cell(cells), Cell(cells) + Inward);
        return new(
            cells.Scale * cells.Area[cell], cells.Depth[cell], Inward * cells.Velocity[cell], cells.Drag[cell],
            cells.Depth[next], Inward * cells.Velocity[next]);
    }
}

/// <summary>An end whose flux another element computes.</summary>
internal sealed class PortEnd(int inward) : ChannelEnd(inward)
{
    private readonly Port port = new(PortRole.Feeder, Packing.Length<EndOffer>(), Packing.Length<EndReply>());

    public override IEnumerable<Port> Ports => [port];

    public override double[] Reply => port.Reply;

    public override void Offer(ChannelCells cells) => port.Offer.As<EndOffer>() = OfferOf(cells);
}

/// <summary>Where a long channel is split. Both parts hold the cells on either side, and so find the same flux.</summary>
internal sealed class Seam(int inward) : ChannelEnd(inward)
{
    private const int Halo = 4;
    private const int PerCell = 4;

    private readonly Port outgoing = new(PortRole.Feeder, Halo * PerCell, 0);
    private readonly Port incoming = new(PortRole.Owner, Halo * PerCell, 0);

    public override IEnumerable<Port> Ports => [outgoing, incoming];

    public override double[]? Reply => null;

    public override void Offer(ChannelCells cells)
    {
        var first = Inward > 0 ? 0 : cells.Count - Halo;
        var offer = outgoing.Offer.AsSpan();
        foreach (var row in (ReadOnlySpan<Row>)[cells.Area, cells.Depth, cells.Velocity, cells.Drag])
        {
            Packing.PutAll(ref offer, (row + first).Span(Halo));
        }
    }

    public void Accept(ChannelCells cells)
    {
        var first = Inward > 0 ? -Halo : cells.Count;
        ReadOnlySpan<double> offer = incoming.Offer;
        foreach (var row in (ReadOnlySpan<Row>)[cells.Area, cells.Depth, cells.Velocity, cells.Drag])
        {
            Packing.TakeAll(ref offer, (row + first).Span(Halo));
        }
    }
}
