using System.Globalization;
using Akka.Actor;
using Junctions.Networks;

namespace Junctions.Engine;

/// <summary>Makes and connects a process's actors: the coordinator, a reducer for the member and for each thread, and the packs.</summary>
internal sealed class ActorTree
{
    private const int Epoch = 0;

    private readonly Worker[] workers;
    private readonly Workplace[] places;
    private readonly int[] partyOf;
    private readonly IActorRef[] parties;
    private readonly ElementActor?[] actors;
    private Pack[][] packs;

    public ActorTree(NetworkPlan plan, Holdings holdings, Placement placement, Worker[] workers)
    {
        this.workers = workers;
        partyOf = new int[plan.Elements.Count];
        foreach (var pack in placement.Packs)
        {
            Array.ForEach(pack, element => partyOf[element] = Actors);
            Actors++;
        }

        var levels = Routing.Levels(plan);
        var routes = Routing.Routes(plan, holdings, levels, partyOf, Actors);
        packs = Array.ConvertAll(placement.Threads, thread => thread.Select(pack => new Pack(pack, levels, routes[partyOf[pack[0]]])).ToArray());
        parties = new IActorRef[routes.Length];
        actors = new ElementActor?[Actors];
        places = Array.ConvertAll(workers, _ => new Workplace(Epoch, holdings, parties));
        Hint = HintFor(plan, [.. packs.SelectMany(thread => thread)]);
    }

    /// <summary>Those that own elements.</summary>
    public int Actors { get; }

    public string? Hint { get; }

    public IActorRef Coordinator { get; private set; } = ActorRefs.Nobody;

    public long Steps => actors.FirstOrDefault()?.Steps ?? 0;

    public int[] Busy => [.. places.Select(place => place.Busy).Where(element => element >= 0)];

    public Activity ActivityOf(int element) =>
        new(0, partyOf[element], actors[partyOf[element]]?.Messages ?? 0, actors[partyOf[element]]?.Steps ?? 0);

    /// <summary>No actor is constructed until this returns, so each may look up any other's address.</summary>
    public void Grow(IActorContext context)
    {
        var threads = new IActorRef[workers.Length];
        var member = Spawn(0, "member", () => new ReducerActor(Epoch, threads, threads.Length, Coordinator));
        Coordinator = Spawn(0, "coordinator", () => new CoordinatorActor(Epoch, [member]));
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
            place.Reducer = threads[thread] = Spawn(thread, $"thread-{thread}", () => new ReducerActor(Epoch, listeners, reports, member));
        }

        packs = [];

        IActorRef Spawn<T>(int thread, string name, Func<T> make)
            where T : ActorBase => context.ActorOf(workers[thread].Hosting(Spawning.PropsOf(make)), name);
    }

    private static string? HintFor(NetworkPlan plan, Pack[] packs)
    {
        var arithmetic = packs.Sum(pack => pack.Elements.Sum(element => plan.Elements[element].Work));
        var messages = packs.Sum(pack => pack.MessagesPerStep * ElementGraph.MessageWork);
        return messages > arithmetic && packs.All(pack => pack.Elements.Length == 1)
            ? "Messages between actors cost more than the arithmetic here. --pack auto gives the same result with fewer of them."
            : null;
    }
}
