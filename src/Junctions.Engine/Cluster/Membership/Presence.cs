using Akka;
using Akka.Actor;
using Akka.Cluster;

namespace Junctions.Engine;

/// <summary>One life of a process in the cluster: its actor system, from binding the address to letting it go.</summary>
internal sealed class Presence : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private readonly ExtendedActorSystem system;
    private readonly TaskCompletionSource<Done> leaving = new();

    /// <param name="settings">Its address, seeds and certificates.</param>
    /// <param name="contacts">Kept from one life to the next.</param>
    /// <param name="listener">Hears how it stands with the cluster.</param>
    /// <param name="host">Takes invitations. Null for a coordinator, which gives them.</param>
    /// <exception cref="IOException">The address cannot be bound.</exception>
    public Presence(ClusterSettings settings, Contacts contacts, IMembershipListener listener, IHost? host)
    {
        system = ClusterSystem.Start(settings, coordinates: host is null);

        // Akka leaves the cluster whenever a TLS handshake that it began fails, even if the other side only died halfway.
        // So its shutdown is held at the first phase until this member means to leave.
        CoordinatedShutdown.Get(system).AddTask(CoordinatedShutdown.PhaseBeforeServiceUnbind, "await-leaving", () => leaving.Task);

        var addresses = new Addresses(system);
        Post = new(addresses.Self, member => addresses.Actor(member, PostActor.Name), settings.LostAfter);
        system.ActorOf(Props.Create(() => new PostActor(Post, host)), PostActor.Name);
        system.ActorOf(Props.Create(() => new MembershipActor(settings, contacts, addresses, listener)), MembershipActor.Name);
    }

    public PostOffice Post { get; }

    public Endpoint Address => Endpoint.Parse(Post.Self)!.Value;

    /// <summary>Tells the others, so that they need not find out by its silence.</summary>
    public void Leave()
    {
        var cluster = Cluster.Get(system);
        if (!cluster.IsTerminated && cluster.State.Members.Count > 1)
        {
            var left = cluster.LeaveAsync();
            leaving.TrySetResult(Done.Instance);
            left.Wait(Patience);
        }
    }

    public void Dispose() => system.Terminate().Wait(Patience);
}
