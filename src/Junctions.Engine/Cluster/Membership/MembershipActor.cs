using Akka.Actor;
using Akka.Cluster;
using Akka.Remote;
using Junctions.Engine.Wire;

namespace Junctions.Engine;

/// <summary>
/// Finds the cluster, and settles what silence means. The side of a cut that has a coordinator downs the rest, however few it
/// is. Any other side stands down, since it cannot tell a cut from a death, and looks for the cluster afresh. Clusters that
/// form apart find each other by greeting, and the idle or younger one stands down to join the other.
/// </summary>
internal sealed class MembershipActor(ClusterSettings settings, Contacts contacts, Addresses addresses, IMembershipListener listener)
    : ActorBase, IWithTimers
{
    public const string Name = "membership";

    // Time is counted in looks, so that a process that was frozen itself does not blame the others for the gap.
    private const int LooksPerSecond = 5;
    private const int Patience = 2 * LooksPerSecond;

    private static readonly object Look = new();

    private readonly Cluster cluster = Cluster.Get(Context.System);
    private readonly HashSet<string> refused = [];
    private HashSet<UniqueAddress> unreachable = [];
    private int looks;
    private int unreachableSince;
    private int askedToJoin = -Patience;
    private int deferred;
    private long founded;
    private bool joined;
    private bool hasCoordinator;
    private bool over;

    public ITimerScheduler Timers { get; set; } = null!;

    private bool Coordinates => cluster.SelfRoles.Contains(ClusterSystem.CoordinatorRole);

    private bool MayFound => contacts.Seeds.Count == 0 || (!Coordinates && (contacts.HasBelonged || contacts.Seeds.Contains(addresses.Self)));

    protected override void PreStart()
    {
        Context.System.EventStream.Subscribe(Self, typeof(ThisActorSystemQuarantinedEvent));
        Timers.StartPeriodicTimer(Look, Look, TimeSpan.Zero, TimeSpan.FromSeconds(1.0 / LooksPerSecond));
    }

    protected override bool Receive(object message)
    {
        switch (message)
        {
            case var _ when over:
                break;
            case Greeting greeting when Endpoint.Parse(greeting.From) is { Port: > 0 } && greeting.From != addresses.Self:
                Hear(greeting);
                break;
            case ThisActorSystemQuarantinedEvent when joined && !Coordinates:
                StandDown("the others gave it up");
                break;
            case var _ when message == Look:
                looks++;
                LookAround(cluster.State);
                break;
        }

        return true;
    }

    private static bool IsCoordinator(Member member) => member.HasRole(ClusterSystem.CoordinatorRole);

    private static Peer PeerOf(Member member) => new(Addresses.NameOf(member.Address), member.UniqueAddress.Uid);

    private void LookAround(ClusterEvent.CurrentClusterState state)
    {
        Member[] members = [.. state.Members.Where(member => member.Status != Akka.Cluster.MemberStatus.Down)];
        var self = Array.Find(members, member => member.UniqueAddress == cluster.SelfUniqueAddress);
        if (self is null && !joined && !cluster.IsTerminated)
        {
            Seek();
            return;
        }

        if (self is null || cluster.IsTerminated)
        {
            StandDown("the others gave it up");
            return;
        }

        joined = contacts.HasBelonged = true;
        Member[] others = [.. members.Where(member => member.UniqueAddress != self.UniqueAddress)];
        foreach (var other in others)
        {
            var leaves = other.Status is Akka.Cluster.MemberStatus.Leaving or Akka.Cluster.MemberStatus.Exiting;
            (leaves ? contacts.Forget : (Action<string>)contacts.Meet)(PeerOf(other).Name);
        }

        listener.See(new(
            self.Status == Akka.Cluster.MemberStatus.Up,
            others.Select(PeerOf).ToHashSet(),
            [.. others.Where(other => other.Status == Akka.Cluster.MemberStatus.Up && !IsCoordinator(other)).Select(PeerOf)]));
        Judge(others, state);
        if (looks % Patience == 0)
        {
            Array.ForEach(contacts.Except(members.Select(member => PeerOf(member).Name)), contact => Greet(contact, isAnswer: false));
        }
    }

    private void Seek()
    {
        var others = contacts.Except([addresses.Self]);
        Array.ForEach(others, contact => Greet(contact, isAnswer: false));
        if (MayFound && (others.Length == 0 || looks > Math.Max(deferred, askedToJoin) + Patience))
        {
            Join(addresses.Self, DateTime.UtcNow.Ticks);
        }
    }

    private void Join(string member, long itsFounding)
    {
        if (looks >= askedToJoin + Patience)
        {
            (askedToJoin, founded) = (looks, itsFounding);
            cluster.Join(addresses.Of(member));
        }
    }

    private void Judge(Member[] others, ClusterEvent.CurrentClusterState state)
    {
        HashSet<UniqueAddress> silent =
        [
            .. others.Where(other => other.Status != Akka.Cluster.MemberStatus.Exiting && state.Unreachable.Contains(other)).Select(other => other.UniqueAddress),
        ];
        hasCoordinator = Coordinates || others.Any(other => IsCoordinator(other) && !silent.Contains(other.UniqueAddress));
        if (!silent.SetEquals(unreachable))
        {
            (unreachable, unreachableSince) = (silent, looks);
        }

        // The failure detector has had the rest of the time. This much lets both sides of a cut see the whole of it.
        if (silent.Count == 0 || looks - unreachableSince < settings.LostAfter.TotalSeconds * LooksPerSecond / 4)
        {
            return;
        }

        if (Coordinates)
        {
            silent.ToList().ForEach(member => cluster.Down(member.Address));
        }
        else if (!hasCoordinator)
        {
            StandDown($"it cannot reach {Addresses.NameOf(silent.First().Address)}, nor any coordinator");
        }
    }

    private void Hear(Greeting greeting)
    {
        if (!greeting.IsAnswer)
        {
            Greet(greeting.From, isAnswer: true);
        }

        if ((greeting.Protocol, greeting.Release) != (settings.Protocol, Release.Number))
        {
            Refuse(greeting);
        }
        else if (joined)
        {
            var outranks = greeting.Founded != 0 && greeting.Founded != founded && (greeting.HasCoordinator || greeting.Founded < founded);
            if (outranks && !hasCoordinator)
            {
                contacts.Meet(greeting.From);
                StandDown($"{greeting.From} is in a cluster that comes first");
            }
        }
        else if (greeting.Founded != 0)
        {
            Join(greeting.From, greeting.Founded);
        }
        else if (greeting.MayFound && string.CompareOrdinal(greeting.From, addresses.Self) < 0)
        {
            deferred = looks;
        }
    }

    private void Refuse(Greeting greeting)
    {
        if (refused.Add(greeting.From))
        {
            listener.Refuse(
                $"{greeting.From} is release {greeting.Release} with protocol version {greeting.Protocol}, and this is release {Release.Number} "
                + $"with protocol version {settings.Protocol}, so they cannot work together. Install the same release on every machine.",
                isSeed: !contacts.HasBelonged && contacts.Seeds.Contains(greeting.From));
        }
    }

    // A cluster that is about to stand down does not offer itself, or it would take each newcomer down with it.
    private void Greet(string member, bool isAnswer) => addresses.Actor(member, Name).Tell(
        new Greeting
        {
            Protocol = settings.Protocol,
            Release = Release.Number,
            From = addresses.Self,
            IsAnswer = isAnswer,
            Founded = joined && (hasCoordinator || unreachable.Count == 0) ? founded : 0,
            HasCoordinator = hasCoordinator,
            MayFound = MayFound,
        },
        ActorRefs.NoSender);

    private void StandDown(string reason)
    {
        over = true;
        listener.See(Roll.Empty);
        listener.StandDown(reason);
    }
}
