using Akka.Actor;
using Junctions.Engine.Wire;
using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Engine;

/// <summary>
/// Stands for all of another member's elements. It holds back what its neighbours here send until the last has spoken, and
/// sends the contents of their ports as one frame. A frame from there it spreads over the ports, and then tells the neighbours.
/// </summary>
internal sealed class GatewayActor : ActorBase
{
    private readonly int epoch;
    private readonly Action<Letter> send;
    private readonly RowWriter writer = new();
    private readonly Crossing offers;
    private readonly Dictionary<int, Crossing> replies = [];
    private Limit limit = Limit.None;

    /// <param name="links">Those between the two members, in the plan's order.</param>
    /// <param name="levels">Of each element.</param>
    /// <param name="route">The other member's.</param>
    /// <param name="place">Where the neighbours are found.</param>
    /// <param name="send">To the other member.</param>
    public GatewayActor(IEnumerable<Link> links, int[] levels, Route route, Workplace place, Action<Letter> send)
    {
        (epoch, this.send) = (place.Epoch, send);
        offers = new(route.OffersDue, [.. route.OfferTo.Select(party => place.Parties[party])]);
        foreach (var link in links)
        {
            var (port, feeds, level) = (place.Holdings.PortOf(link), place.Holdings.Holds(link.Feeder), levels[link.Owner]);
            (feeds ? offers.Outward : offers.Inward).Add(port);
            if (port.Reply.Length > 0)
            {
                var crossing = replies[level] = replies.GetValueOrDefault(level) ?? new(
                    route.RepliesDue.Count(due => due == level),
                    [.. route.ReplyTo.Where(to => to.Level == level).Select(to => place.Parties[to.Party])]);
                (feeds ? crossing.Inward : crossing.Outward).Add(port);
            }
        }
    }

    protected override bool Receive(object message)
    {
        switch (message)
        {
            case Offer offer when offer.Epoch == epoch:
                limit = Limit.Min(limit, offer.Limit);
                if (offers.HearsLast())
                {
                    send(new() { Frame = new() { Offers = limit.ToWire(offer.Round), Ports = Collect(offers, port => port.Offer) } });
                    limit = Limit.None;
                }

                return true;
            case Reply reply when reply.Epoch == epoch:
                if (replies[reply.Level].HearsLast())
                {
                    var ports = Collect(replies[reply.Level], port => port.Reply);
                    send(new() { Frame = new() { Replies = reply.Tick.ToWire(reply.Round), Level = reply.Level, Ports = ports } });
                }

                return true;
            case PortFrame { Offers: { } heard } frame:
                Spread(frame, offers, port => port.Offer, new Offer { Epoch = epoch, Round = heard.Round, Limit = heard.ToLimit() });
                return true;
            case PortFrame { Replies: { } heard } frame:
                var passed = new Reply { Epoch = epoch, Round = heard.Round, Level = frame.Level, Tick = heard.Tick.ToTick() };
                Spread(frame, replies[frame.Level], port => port.Reply, passed);
                return true;
            default:
                return message is StepMessage;
        }
    }

    private static void Spread(PortFrame frame, Crossing crossing, Func<Port, double[]> side, StepMessage news)
    {
        var reader = new RowReader(frame.Ports);
        foreach (var port in crossing.Inward)
        {
            reader.Next().CopyTo(side(port));
        }

        crossing.Listeners.TellAll(news);
    }

    private Rows Collect(Crossing crossing, Func<Port, double[]> side)
    {
        foreach (var port in crossing.Outward)
        {
            writer.Add(side(port));
        }

        return writer.Take();
    }

    /// <summary>The ports of one phase in each direction, how many messages fill a frame, and who waits for one.</summary>
    private sealed class Crossing(int due, IActorRef[] listeners)
    {
        private int heard;

        public List<Port> Outward { get; } = [];

        public List<Port> Inward { get; } = [];

        public IActorRef[] Listeners => listeners;

        public bool HearsLast() => (heard = (heard + 1) % due) == 0;
    }
}
