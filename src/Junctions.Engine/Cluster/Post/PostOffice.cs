using Akka.Actor;

namespace Junctions.Engine;

/// <summary>Knows where the other members' post goes, and which session gets this one's. A member is in one at a time.</summary>
internal sealed class PostOffice(string self, Func<string, IActorRef> postOf, TimeSpan lostAfter)
{
    public static readonly TimeSpan PulseInterval = TimeSpan.FromSeconds(0.5);

    private Session? current;

    public string Self => self;

    /// <summary>Longer than the cluster takes to give a member up, since its verdict is the better informed.</summary>
    public int MostUnanswered { get; } = (int)(1.5 * (lostAfter / PulseInterval));

    public Session? Current => Volatile.Read(ref current);

    public IActorRef Of(string member) => postOf(member);

    public void Open(Session session) => Volatile.Write(ref current, session);

    public void Close(Session session) => Interlocked.CompareExchange(ref current, null, session);
}
