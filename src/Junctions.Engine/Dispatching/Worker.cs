using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Akka.Actor;
using Akka.Configuration;
using Akka.Dispatch;

namespace Junctions.Engine;

/// <summary>
/// An Akka dispatcher with one thread: whichever calls <see cref="Run"/>. Only that thread touches its actors' queues, so
/// they need no locks. Messages from other threads wait in its inbox.
/// </summary>
internal sealed class Worker : MessageDispatcher
{
    [ThreadStatic]
    private static Worker? current;
    private static int made;

    private readonly Queue<Job> ready = new();
    private readonly ConcurrentQueue<Delivery> inbox = new();
    private readonly Idler idler;
    private bool pausing;
    private volatile bool retired;

    private Worker(Registration registration, string id, TimeSpan longestSpin)
        : base(registration)
    {
        Id = id;
        ShutdownTimeout = TimeSpan.FromSeconds(1);
        idler = new(() => !inbox.IsEmpty, longestSpin);
    }

    /// <summary>What an actor system's configuration needs for workers.</summary>
    public static string Hocon { get; } = $"worker-mailbox.mailbox-type = \"{typeof(WorkerMailbox).AssemblyQualifiedName}\"\n";

    public TimeSpan Computing => idler.Computing;

    public TimeSpan Waiting => idler.Waiting;

    public static Worker AddTo(ActorSystem system, TimeSpan longestSpin) =>
        new Registration(system, $"worker-{Interlocked.Increment(ref made)}", longestSpin).Worker;

    /// <summary>Tells an actor once those that are ready on this thread have had their turn.</summary>
    public static void TellAfterOthers(IActorRef actor, object message)
    {
        if (current is null)
        {
            actor.Tell(message, ActorRefs.NoSender);
        }
        else
        {
            current.ready.Enqueue(new(actor, message));
        }
    }

    public Props Hosting(Props props) => props.WithDispatcher(Id).WithMailbox("worker-mailbox");

    /// <summary>Runs its actors on this thread until <see cref="Pause"/>.</summary>
    public void Run()
    {
        current = this;
        idler.Begin();
        try
        {
            for (pausing = false; !pausing;)
            {
                if (inbox.TryDequeue(out var delivery))
                {
                    Accept(delivery);
                }
                else if (!ready.TryDequeue(out var job))
                {
                    idler.Wait();
                }
                else if (job.Actor is null)
                {
                    Unsafe.As<IRunnable>(job.Work).Run();
                }
                else
                {
                    job.Actor.Tell(job.Work, ActorRefs.NoSender);
                }
            }
        }
        finally
        {
            idler.End();
            current = null;
        }
    }

    /// <summary>Runs until retired, then lets go of what is left, because Akka never forgets a dispatcher.</summary>
    public void RunToEnd()
    {
        while (!retired)
        {
            Run();
        }

        inbox.Clear();
        ready.Clear();
        ready.TrimExcess();
    }

    /// <summary>Makes <see cref="RunToEnd"/> return. From any thread.</summary>
    public void Retire() => Post(() => pausing = retired = true);

    /// <summary>Makes <see cref="Run"/> return. From any thread.</summary>
    public void Pause() => Post(() => pausing = true);

    /// <summary>Has its thread do something between two actors' turns. From any thread.</summary>
    public void Post(Action work) => ExecuteTask(new ActionRunnable(work));

    public override void Dispatch(ActorCell cell, Envelope envelope)
    {
        if (current == this)
        {
            base.Dispatch(cell, envelope);
        }
        else
        {
            Deliver(new(cell, envelope, null));
        }
    }

    protected override void ExecuteTask(IRunnable run)
    {
        if (current == this)
        {
            ready.Enqueue(new(null, run));
        }
        else
        {
            Deliver(new(null, default, run));
        }
    }

    protected override void Shutdown()
    {
    }

    private void Deliver(in Delivery delivery)
    {
        if (!retired)
        {
            inbox.Enqueue(delivery);
            idler.Wake();
        }
    }

    private void Accept(in Delivery delivery)
    {
        if (delivery.Work is null)
        {
            base.Dispatch(delivery.Cell!, delivery.Envelope);
        }
        else
        {
            ready.Enqueue(new(null, delivery.Work));
        }
    }

    /// <summary>A message for an actor, or with no actor, something to run.</summary>
    private readonly record struct Job(IActorRef? Actor, object Work);

    private readonly record struct Delivery(ActorCell? Cell, Envelope Envelope, IRunnable? Work);

    private sealed class Registration : MessageDispatcherConfigurator
    {
        public Registration(ActorSystem system, string id, TimeSpan longestSpin)
            : base(ConfigurationFactory.ParseString($"id = {id}"), system.Dispatchers.Prerequisites)
        {
            Worker = new(this, id, longestSpin);
            system.Dispatchers.RegisterConfigurator(id, this);
        }

        public Worker Worker { get; }

        public override MessageDispatcher Dispatcher() => Worker;
    }
}
