using Akka.Actor;
using Akka.Configuration;
using Akka.Dispatch;
using Akka.Dispatch.MessageQueues;

namespace Junctions.Engine;

/// <summary>The mailbox of an actor on a <see cref="Worker"/>. It takes two cache lines, where Akka's own takes twenty.</summary>
internal sealed class WorkerMailbox(Settings settings, Config config) : MailboxType(settings, config)
{
    public override IMessageQueue Create(IActorRef owner, ActorSystem system) => new Ring();

    private sealed class Ring : IMessageQueue
    {
        private Envelope[] slots = new Envelope[4];
        private int head;

        public int Count { get; private set; }

        public bool HasMessages => Count > 0;

        public void Enqueue(IActorRef receiver, Envelope envelope)
        {
            if (Count == slots.Length)
            {
                (slots, head) = ([.. slots.AsSpan(head), .. slots.AsSpan(0, head), .. new Envelope[Count]], 0);
            }

            slots[(head + Count++) & (slots.Length - 1)] = envelope;
        }

        public bool TryDequeue(out Envelope envelope)
        {
            if (Count == 0)
            {
                envelope = default;
                return false;
            }

            (envelope, slots[head]) = (slots[head], default);
            head = --Count == 0 ? 0 : (head + 1) & (slots.Length - 1);
            return true;
        }

        public void CleanUp(IActorRef owner, IMessageQueue deadletters)
        {
            while (TryDequeue(out var envelope))
            {
                deadletters.Enqueue(owner, envelope);
            }
        }
    }
}
