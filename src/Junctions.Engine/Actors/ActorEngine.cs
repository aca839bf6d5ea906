using System.Runtime.ExceptionServices;
using Akka.Actor;
using Junctions.Engine.Wire;
using Junctions.Networks;

namespace Junctions.Engine;

/// <summary>
/// The actors of one process and their threads. Where the coordinator is, the first thread is the caller's own, lent for each
/// leg, so that output between legs costs no sleep and wake.
/// </summary>
internal sealed class ActorEngine : IEngine
{
    private readonly ActorSystem system;
    private readonly Worker[] workers;
    private readonly ActorTree tree;
    private readonly IActorRef root;
    private readonly Action<Limit> legDone;
    private readonly long cells;
    private readonly IPeers? peers;
    private readonly TaskCompletionSource stopped = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile Exception? abandoned;
    private Limit? result;

    public ActorEngine(ActorSystem system, NetworkPlan plan, RunOptions options, IPeers? peers = null)
    {
        (this.system, this.peers) = (system, peers);
        int[] elements = [.. Enumerable.Range(0, plan.Elements.Count).Where(element => peers is null || peers.MemberOf[element] == peers.Self)];
        var placement = new Placement(plan, elements, options);
        Holdings = new(plan, placement.SteppingOrder(plan));
        cells = elements.Sum(element => (long)plan.Elements[element].Cells);

        var longestSpin = TimeSpan.FromMicroseconds(placement.Threads.Length <= Environment.ProcessorCount ? 200 : 0);
        workers = Array.ConvertAll(placement.Threads, _ => Worker.AddTo(system, longestSpin));
        tree = new(plan, Holdings, placement, workers, peers);
        Holdings.ActivityOf = tree.ActivityOf;
        legDone = limit =>
        {
            result = limit;
            workers[0].Pause();
        };

        root = system.ActorOf(workers[0].Hosting(Spawning.PropsOf(() => new RootActor(this))));
        workers[0].Run();
        Residence.Tidy(elements.Length);

        // Only now that every actor has its address may any be constructed.
        Array.ForEach(tree.Coordinates ? workers[1..] : workers, StartThread);
    }

    public Holdings Holdings { get; }

    public int Actors => tree.Actors;

    public string? Hint => tree.Hint;

    /// <summary>Ends once it has been disposed, and its actors are gone.</summary>
    public Task Stopped => stopped.Task;

    /// <summary>Hands a step's letter from another member to the actor that stands for it. From any thread.</summary>
    public void Deliver(int member, Letter letter) => tree.Deliver(member, letter);

    public Limit Publish(Clock clock) => Take(new(clock, null, legDone));

    public Limit Advance(Clock clock, Limit limit) => Take(new(clock, limit, legDone));

    public IReadOnlyList<MemberStatus> Members() =>
    [
        new()
        {
            Threads = workers.Length,
            Actors = Actors,
            Cells = cells,
            Step = tree.Steps,
            ComputingSeconds = workers.Sum(worker => worker.Computing.TotalSeconds),
            WaitingSeconds = workers.Sum(worker => worker.Waiting.TotalSeconds),
            MemoryBytes = Environment.WorkingSet,
            Busy = tree.Busy,
        },
    ];

    /// <summary>Ends the leg, and any later one, with this error. From any thread.</summary>
    public void Abandon(Exception error)
    {
        abandoned ??= error;
        peers?.Fail(error);
        workers[0].Pause();
    }

    /// <summary>Stops the actors in the background, since a large network's take seconds.</summary>
    public void Dispose()
    {
        system.Stop(root);
        if (tree.Coordinates)
        {
            StartThread(workers[0]);
        }
    }

    private static void StartThread(Worker worker) => new Thread(worker.RunToEnd) { IsBackground = true, Name = worker.Id }.Start();

    private Limit Take(TakeLeg leg)
    {
        result = null;
        tree.Coordinator.Tell(leg, ActorRefs.NoSender);
        while (abandoned is null && result is null)
        {
            workers[0].Run();
        }

        if (abandoned is not null)
        {
            ExceptionDispatchInfo.Throw(abandoned);
        }

        return result!.Value;
    }

    /// <summary>The parent of all the rest. Any actor that throws ends the run, for its neighbours could never go on.</summary>
    private sealed class RootActor(ActorEngine engine) : ActorBase
    {
        protected override void PreStart()
        {
            try
            {
                engine.tree.Grow(Context);
                engine.workers[0].Pause();
            }
            catch (Exception error)
            {
                engine.Abandon(error);
            }
        }

        protected override void PostStop()
        {
            Array.ForEach(engine.workers, worker => worker.Retire());
            engine.stopped.SetResult();
        }

        protected override SupervisorStrategy SupervisorStrategy() => new OneForOneStrategy(error =>
        {
            engine.Abandon(error);
            return Directive.Stop;
        });

        protected override bool Receive(object message) => false;
    }
}
