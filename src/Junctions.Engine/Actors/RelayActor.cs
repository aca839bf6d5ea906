using Akka.Actor;
using Junctions.Engine.Wire;

namespace Junctions.Engine;

/// <summary>Stands for the member above this one in the tree of reducers, or for one below.</summary>
/// <param name="epoch">Of the letters that it is given.</param>
/// <param name="principal">The actor here that it speaks for.</param>
/// <param name="send">To the other member.</param>
internal sealed class RelayActor(int epoch, IActorRef principal, Action<Letter> send) : ActorBase
{
    protected override bool Receive(object message)
    {
        switch (message)
        {
            case Announcement own:
                send(new() { Announcement = own.Tick.ToWire(own.Round) });
                return true;
            case Report own:
                send(new() { Report = own.Limit.ToWire(own.Round) });
                return true;
            case Letter { Announcement: { } heard }:
                principal.Tell(new Announcement { Epoch = epoch, Round = heard.Round, Tick = heard.Tick.ToTick() }, ActorRefs.NoSender);
                return true;
            case Letter { Report: { } heard }:
                principal.Tell(new Report { Epoch = epoch, Round = heard.Round, Limit = heard.ToLimit() }, ActorRefs.NoSender);
                return true;
            default:
                return false;
        }
    }
}
