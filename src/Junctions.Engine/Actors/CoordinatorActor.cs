using Akka.Actor;

namespace Junctions.Engine;

/// <summary>Steps until the clock stops, then calls back with the limit on the step after.</summary>
/// <param name="Clock">Lent to the coordinator for the leg.</param>
/// <param name="Limit">On the first step, or null to have the elements publish and no more.</param>
/// <param name="Done">Called once the network is at rest.</param>
internal sealed record TakeLeg(Clock Clock, Limit? Limit, Action<Limit> Done);

/// <summary>Sets the global step: hears one report from each member, and announces the clock's next tick.</summary>
internal sealed class CoordinatorActor(int epoch, IActorRef[] members) : ActorBase
{
    private readonly Announcement announcement = new() { Epoch = epoch, Round = -1 };
    private TakeLeg? leg;
    private Limit limit;
    private int reportsHeard;

    protected override bool Receive(object message)
    {
        switch (message)
        {
            case Report report when leg is not null && report.Epoch == epoch && report.Round == announcement.Round:
                limit = Limit.Min(limit, report.Limit);
                if (++reportsHeard == members.Length)
                {
                    GoOn(leg);
                }

                return true;
            case TakeLeg { Limit: { } first } next:
                (leg, limit) = (next, first);
                GoOn(next);
                return true;
            case TakeLeg next:
                leg = next;
                Announce(next.Clock.Standstill);
                return true;
            default:
                return message is StepMessage;
        }
    }

    private void GoOn(TakeLeg current)
    {
        if (current.Limit is not null && current.Clock.TryTick(limit, out var tick))
        {
            Announce(tick);
        }
        else
        {
            leg = null;
            current.Done(limit);
        }
    }

    private void Announce(in Tick tick)
    {
        (announcement.Round, announcement.Tick) = (announcement.Round + 1, tick);
        (reportsHeard, limit) = (0, Limit.None);
        members.TellAll(announcement);
    }
}
