using Akka.Actor;

namespace Junctions.Engine;

/// <summary>Passes announcements down and the least limit up, for one thread or one member.</summary>
internal sealed class ReducerActor(int epoch, IActorRef[] listeners, int reportsDue, IActorRef superior) : ActorBase
{
    // Announcing to a few at a time lets each neighbourhood finish its round while it is still in the cache.
    private const int Batch = 16;

    private readonly Announcement announcement = new() { Epoch = epoch };
    private readonly Report report = new() { Epoch = epoch };
    private readonly object carryOn = new();
    private Limit limit = Limit.None;
    private long round;
    private int reportsHeard;
    private int told = -1;

    protected override bool Receive(object message)
    {
        switch (message)
        {
            case Report heard when heard.Epoch == epoch && heard.Round == round:
                reportsHeard++;
                limit = Limit.Min(limit, heard.Limit);
                break;
            case Announcement heard when heard.Epoch == epoch && heard.Round == round:
                (announcement.Round, announcement.Tick, told) = (round, heard.Tick, 0);
                Announce();
                break;
            case var _ when message == carryOn:
                Announce();
                break;
            default:
                return message is StepMessage;
        }

        if (reportsHeard == reportsDue && told == listeners.Length)
        {
            (report.Round, report.Limit) = (round, limit);
            (round, reportsHeard, told, limit) = (round + 1, 0, -1, Limit.None);
            superior.Tell(report, ActorRefs.NoSender);
        }

        return true;
    }

    private void Announce()
    {
        for (var end = Math.Min(told + Batch, listeners.Length); told < end; told++)
        {
            listeners[told].Tell(announcement, ActorRefs.NoSender);
        }

        if (told < listeners.Length)
        {
            Worker.TellAfterOthers(Self, carryOn);
        }
    }
}
