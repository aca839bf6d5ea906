using Akka.Actor;

namespace Junctions.Engine;

/// <summary>What the element actors of one thread share.</summary>
internal sealed class Workplace(int epoch, Holdings holdings, IActorRef[] parties)
{
    public int Epoch { get; } = epoch;

    public Holdings Holdings { get; } = holdings;

    public IActorRef[] Parties { get; } = parties;

    public IActorRef Reducer { get; set; } = ActorRefs.Nobody;

    /// <summary>The first element of the actor that is computing, or -1.</summary>
    public int Busy { get; set; } = -1;
}

/// <summary>
/// Owns a channel, a junction or a pack of them, and knows nothing of water. In each round it learns the tick, advances as the
/// replies come in, sends its own replies and offers, and once its neighbours' offers are in, reports its limit. Messages may
/// come in any order that the network allows: a halo's offer can even come before the tick.
/// </summary>
internal sealed class ElementActor : ActorBase
{
    private readonly Workplace place;
    private readonly int[] elements;
    private readonly Stage[] stages;
    private readonly IActorRef[] offerTo;
    private readonly Offer offer;
    private readonly Report? report;
    private readonly int offersDue;
    private int offersHeard;
    private int stagesDone;
    private long round;
    private Tick tick;
    private Limit limit = Limit.None;

    public ElementActor(Pack pack, Workplace place)
    {
        this.place = place;
        elements = [.. pack.Elements];
        stages = StagesOf(pack, place);
        offerTo = [.. pack.Route.OfferTo.Select(party => place.Parties[party])];
        offersDue = pack.Route.OffersDue;
        offer = new() { Epoch = place.Epoch };
        report = pack.Reports ? new() { Epoch = place.Epoch } : null;
    }

    public long Messages { get; private set; }

    public long Steps => tick.StepsDone;

    protected override bool Receive(object message)
    {
        Messages++;
        switch (message)
        {
            case Offer heard when IsCurrent(heard):
                offersHeard++;
                limit = Limit.Min(limit, heard.Limit);
                TryFinish();
                return true;
            case Reply heard when IsCurrent(heard):
                StageAfter(heard.Level).RepliesHeard++;
                Advance(heard.Tick);
                return true;
            case Announcement heard when IsCurrent(heard):
                Advance(heard.Tick);
                return true;
            default:
                return message is StepMessage;
        }
    }

    private static Stage[] StagesOf(Pack pack, Workplace place)
    {
        var stages = new List<Stage>(1);
        for (int start = 0, end = 0, below = 0; start < pack.Elements.Length; start = end)
        {
            var (level, lowest) = (pack.LevelAt(start), below);
            while (end < pack.Elements.Length && pack.LevelAt(end) == level)
            {
                end++;
            }

            IActorRef[] replyTo = [.. pack.Route.ReplyTo.Where(to => to.Level == level).Select(to => place.Parties[to.Party])];
            var reply = replyTo.Length == 0 ? null : new Reply { Epoch = place.Epoch, Level = level };
            stages.Add(new(level, start, end - start, pack.Route.RepliesDue.Count(from => from >= lowest && from < level), replyTo, reply));
            below = level;
        }

        return [.. stages];
    }

    private bool IsCurrent(StepMessage message) => message.Round == round && message.Epoch == offer.Epoch;

    private ref Stage StageAfter(int level)
    {
        var index = 0;
        while (stages[index].Level <= level)
        {
            index++;
        }

        return ref stages[index];
    }

    private void Advance(in Tick known)
    {
        while (stagesDone < stages.Length && stages[stagesDone].RepliesHeard == stages[stagesDone].RepliesDue)
        {
            ref var stage = ref stages[stagesDone++];
            stage.RepliesHeard = 0;
            tick = known;
            place.Busy = elements[stage.Start];
            limit = Limit.Min(limit, place.Holdings.Advance(elements.AsSpan(stage.Start, stage.Count), tick));
            place.Busy = -1;
            if (stage.Reply is { } reply)
            {
                (reply.Round, reply.Tick) = (round, tick);
                stage.ReplyTo.TellAll(reply);
            }

            if (stagesDone == stages.Length)
            {
                if (report is not null)
                {
                    SendOffers();
                }

                TryFinish();
                return;
            }
        }
    }

    private void SendOffers()
    {
        (offer.Round, offer.Limit) = (round, limit);
        offerTo.TellAll(offer);
    }

    private void TryFinish()
    {
        if (offersHeard < offersDue || stagesDone < stages.Length)
        {
            return;
        }

        place.Busy = elements[0];
        limit = Limit.Min(limit, place.Holdings.Prepare(elements, tick));
        place.Busy = -1;
        if (report is null)
        {
            SendOffers();
        }
        else
        {
            (report.Round, report.Limit) = (round, limit);
            place.Reducer.Tell(report, ActorRefs.NoSender);
        }

        (round, offersHeard, stagesDone, limit) = (round + 1, 0, 0, Limit.None);
    }

    /// <summary>The elements of one level, which advance together.</summary>
    private record struct Stage(int Level, int Start, int Count, int RepliesDue, IActorRef[] ReplyTo, Reply? Reply)
    {
        public int RepliesHeard { get; set; }
    }
}
