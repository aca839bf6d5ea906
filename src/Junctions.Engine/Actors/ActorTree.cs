using System.Globalization;
using Akka.Actor;
using Junctions.Engine.Wire;
using Junctions.Networks;

namespace Junctions.Engine;

/// <summary>
/// Makes and connects a process's actors: the packs, a reducer for each thread and for the member, the coordinator, and the
/// gateways and relays that stand for other members.
/// </summary>
internal sealed class ActorTree
{
    private readonly IPeers? peers;
    private readonly int epoch;
    private readonly Worker[] workers;
    private readonly Workplace[] places;
    private readonly int[] partyOf;
    private readonly IActorRef[] parties;
    private readonly ElementActor?[] actors;
    private readonly IActorRef[] relays;
    private Pack[][] packs;
    private (int Member, Func<GatewayActor> Make)[] gateways;

    public ActorTree(NetworkPlan plan, Holdings holdings, Placement placement, Worker[] workers, IPeers? peers)
    {
        (this.workers, this.peers, epoch) = (workers, peers, peers?.Epoch ?? 0);
        relays = new IActorRef[peers?.Count ?? 1];
        partyOf = new int[plan.Elements.Count];
        foreach (var pack in placement.Packs)
        {
            Array.ForEach(pack, element => partyOf[element] = Actors);
            Actors++;
        }

        // Each other member is one party, numbered after the packs.
        foreach (var element in Enumerable.Range(0, partyOf.Length).Where(element => !holdings.Holds(element)))
        {
            partyOf[element] = Actors + peers!.MemberOf[element];
        }

        var levels = Routing.Levels(plan);
        var routes = Routing.Routes(plan, holdings, levels, partyOf, Actors + relays.Length);
        packs = Array.ConvertAll(placement.Threads, thread => thread.Select(pack => new Pack(pack, levels, routes[partyOf[pack[0]]])).ToArray());
        parties = new IActorRef[routes.Length];
        actors = new ElementActor?[Actors];
        places = Array.ConvertAll(workers, _ => new Workplace(epoch, holdings, parties));
        gateways =
        [
            .. plan.Links.Where(link => holdings.Holds(link.Feeder) != holdings.Holds(link.Owner))
                .GroupBy(link => Math.Max(partyOf[link.Feeder], partyOf[link.Owner]) - Actors)
                .Select(cut => (cut.Key, (Func<GatewayActor>)(() => new(cut, levels, routes[Actors + cut.Key], places[0], SendTo(cut.Key))))),
        ];
        Hint = HintFor(plan, [.. packs.SelectMany(thread => thread)]);
    }

    /// <summary>Those that own elements.</summary>
    public int Actors { get; }

    public string? Hint { get; }

    public bool Coordinates => peers is null or { Self: 0 };

    /// <summary>Or the relay that leads towards it.</summary>
    public IActorRef Coordinator { get; private set; } = ActorRefs.Nobody;

    public long Steps => actors.FirstOrDefault()?.Steps ?? 0;

    public int[] Busy => [.. places.Select(place => place.Busy).Where(element => element >= 0)];

    public Activity ActivityOf(int element) =>
        new(0, partyOf[element], actors[partyOf[element]]?.Messages ?? 0, actors[partyOf[element]]?.Steps ?? 0);

    public void Deliver(int member, Letter letter) =>
        (letter.Frame is null ? relays[member] : parties[Actors + member]).Tell(letter.Frame ?? (object)letter, ActorRefs.NoSender);

    /// <summary>No actor is constructed until this returns, so each may look up any other's address.</summary>
    public void Grow(IActorContext context)
    {
        var threads = new IActorRef[workers.Length];
        int[] subordinates = [.. Enumerable.Range(1, relays.Length - 1).Where(other => SuperiorOf(other) == peers!.Self)];

        // Other members hear first, since they have further to hear from.
        var member = Spawn(0, "member", () => new ReducerActor(
            epoch, [.. subordinates.Select(other => relays[other]), .. threads], subordinates.Length + threads.Length, Coordinator));
        Array.ForEach(subordinates, other => Relay(other));
        Coordinator = Coordinates ? Spawn(0, "coordinator", () => new CoordinatorActor(epoch, [member])) : Relay(SuperiorOf(peers!.Self));
        foreach (var (other, make) in gateways)
        {
            parties[Actors + other] = Spawn(0, $"gateway-{other}", make);
        }

        for (var thread = 0; thread < workers.Length; thread++)
        {
            var (place, own) = (places[thread], packs[thread]);
            foreach (var pack in own)
            {
                var party = partyOf[pack.Elements[0]];
                parties[party] = Spawn(thread, pack.Elements[0].ToString(CultureInfo.InvariantCulture), () => actors[party] = new ElementActor(pack, place));
            }

            IActorRef[] listeners = [.. own.Where(pack => pack.Listens).Select(pack => parties[partyOf[pack.Elements[0]]])];
            var reports = own.Count(pack => pack.Reports);
            place.Reducer = threads[thread] = Spawn(thread, $"thread-{thread}", () => new ReducerActor(epoch, listeners, reports, member));
        }

        (packs, gateways) = ([], []);

        IActorRef Relay(int other) => relays[other] = Spawn(0, $"relay-{other}", () => new RelayActor(epoch, member, SendTo(other)));

        IActorRef Spawn<T>(int thread, string name, Func<T> make)
            where T : ActorBase => context.ActorOf(workers[thread].Hosting(Spawning.PropsOf(make)), name);
    }

    // Members form a tree, so that none sends or hears more than a few of a step's announcements and reports.
    private int SuperiorOf(int member) => (member - 1) / peers!.FanOut;

    private Action<Letter> SendTo(int member) => letter => peers!.Send(member, letter);

    private static string? HintFor(NetworkPlan plan, Pack[] packs)
    {
        var arithmetic = packs.Sum(pack => pack.Elements.Sum(element => plan.Elements[element].Work));
        var messages = packs.Sum(pack => pack.MessagesPerStep * ElementGraph.MessageWork);
        return messages > arithmetic && packs.All(pack => pack.Elements.Length == 1)
            ? "Messages between actors cost more than the arithmetic here. --pack auto gives the same result with fewer of them."
            : null;
    }
}
