using Akka.Actor;

namespace Junctions.Engine;

internal static class Spawning
{
    /// <summary>Props without reflection or expression trees, which would take most of the set-up of a large network.</summary>
    public static Props PropsOf<T>(Func<T> make)
        where T : ActorBase => Props.CreateBy(new Producer<T>(make));

    public static void TellAll(this IActorRef[] actors, object message)
    {
        foreach (var actor in actors)
        {
            actor.Tell(message, ActorRefs.NoSender);
        }
    }

    private sealed class Producer<T>(Func<T> make) : IIndirectActorProducer
        where T : ActorBase
    {
        private Func<T>? make = make;

        public Type ActorType => typeof(T);

        /// <summary>These actors are never restarted, so all that went into making one can be let go.</summary>
        public ActorBase Produce() => (Interlocked.Exchange(ref make, null) ?? throw new InvalidOperationException("It was made before."))();

        public void Release(ActorBase actor)
        {
        }
    }
}
