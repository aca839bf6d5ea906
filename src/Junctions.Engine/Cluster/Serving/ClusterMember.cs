using Junctions.Networks;

namespace Junctions.Engine;

/// <summary>A process that serves run after run. Whenever it must stand down, it restarts its actor system and rejoins.</summary>
internal sealed class ClusterMember(ClusterSettings settings, int? threads, Action<string> say, Func<Scenario, NetworkPlan>? planner = null)
    : IMembershipListener, IDisposable
{
    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(50);
    private const long WorryMilliseconds = 15_000;

    private readonly Contacts contacts = new(settings.Seeds);
    private readonly Service service = new(threads, planner ?? NetworkPlanner.Plan, say);
    private volatile Roll roll = Roll.Empty;
    private volatile string? stoodDown;
    private volatile string? refusal;
    private volatile string? name;

    /// <summary>Its host and port, once it has bound them.</summary>
    public string? Name => name;

    /// <summary>Whether it is fully in a cluster.</summary>
    public bool IsUp => roll.IsUp;

    /// <summary>How many others are in its cluster.</summary>
    public int Others => roll.Others.Count;

    /// <summary>Its part in the run that it serves, or null if it is idle. From any thread.</summary>
    public MemberStatus? Work => service.Current?.Status;

    /// <summary>Hears each time it comes fully into a cluster, or is no longer in one.</summary>
    public Action<bool>? Readied { get; init; }

    /// <summary>Returns once it has been asked to leave, and any run has let it go.</summary>
    /// <exception cref="IOException">The address cannot be bound.</exception>
    /// <exception cref="ClusterException">A seed is of another version.</exception>
    public void Serve(CancellationToken leave)
    {
        using var asked = leave.Register(() => service.IsLeaving = true);
        for (var own = settings; !leave.IsCancellationRequested;)
        {
            stoodDown = null;
            using var presence = Bind(own, leave);
            own = own.Advertise is { Port: > 0 } ? own : own with { Bind = own.Bind with { Port = presence.Address.Port } };
            name = presence.Post.Self;
            Live(presence);
            service.Current?.Quit("it stood down");
            if (refusal is not null)
            {
                throw new ClusterException(refusal);
            }

            if (stoodDown is { } reason)
            {
                say($"Starting over, because {reason}.");
            }
            else
            {
                presence.Leave();
                say("Left the cluster.");
            }
        }
    }

    public void Dispose() => service.Dispose();

    void IMembershipListener.See(Roll seen)
    {
        if (service.Current is { } shift && roll.Others.Any(peer => peer.Name == shift.Coordinator && !seen.Others.Contains(peer)))
        {
            say($"Dropped the run of {shift.Coordinator}, which is gone.");
            shift.Quit("it took the coordinator for gone");
        }

        roll = seen;
    }

    void IMembershipListener.StandDown(string reason) => stoodDown = reason;

    void IMembershipListener.Refuse(string message, bool isSeed)
    {
        if (isSeed)
        {
            refusal = message;
        }
        else
        {
            say($"Refused a member: {message}");
        }
    }

    // After a restart, the last life may not have let the port go yet, or the network may still be down.
    private Presence Bind(ClusterSettings own, CancellationToken leave)
    {
        while (true)
        {
            try
            {
                return new(own, contacts, this, service);
            }
            catch (IOException error) when (name is not null && !leave.IsCancellationRequested)
            {
                say(error.Message);
                leave.WaitHandle.WaitOne(TimeSpan.FromSeconds(5));
            }
        }
    }

    private void Live(Presence presence)
    {
        say($"Listening as {presence.Address}{(settings.Tls is null ? "" : ", with mutual TLS")}.");
        var (wasUp, worry) = (false, Environment.TickCount64 + WorryMilliseconds);
        while (stoodDown is null && refusal is null && !(service.IsLeaving && service.Current is null))
        {
            if (!wasUp && roll.IsUp)
            {
                wasUp = true;
                say($"Up, in a cluster of {Others + 1}.");
                Readied?.Invoke(true);
            }
            else if (!wasUp && Environment.TickCount64 > worry)
            {
                worry = long.MaxValue;
                say($"Still waiting for {string.Join(" or ", settings.Seeds)}. It must name itself by exactly that address, reach this one at {presence.Address}, and have the same certificates.");
            }

            Thread.Sleep(Glance);
        }

        Readied?.Invoke(false);
    }
}
