using System.Net;
using System.Net.Sockets;
using Akka.Actor;
using Akka.Actor.Setup;
using Akka.Remote.Transport.DotNetty;
using Junctions.Engine.Wire;
using static System.FormattableString;

namespace Junctions.Engine;

/// <summary>
/// Makes the actor system that talks to other members. The elements' actors live in another, so that this one can be
/// restarted, or put out of the cluster, without touching them.
/// </summary>
internal static class ClusterSystem
{
    public const string CoordinatorRole = "coordinator";

    /// <exception cref="IOException">The address cannot be bound.</exception>
    public static ExtendedActorSystem Start(ClusterSettings settings, bool coordinates)
    {
        try
        {
            var setup = ActorSystemSetup.Create(BootstrapSetup.Create().WithConfig(Hocon(settings, coordinates)));
            if (settings.Tls is { } tls)
            {
                setup = setup.And(new DotNettySslSetup(
                    tls.Own, suppressValidation: false, requireMutualAuthentication: true, (certificate, _, _, _, _) => tls.Trusts(certificate)));
            }

            return (ExtendedActorSystem)ActorSystem.Create("junctions", setup);
        }
        catch (Exception error) when (CauseOf(error) is SocketException cause)
        {
            throw new IOException($"Cannot listen on {settings.Bind}: {cause.Message.TrimEnd('.')}. Give --bind an address of this machine and a free port.", error);
        }
    }

    private static Exception CauseOf(Exception error) => error.InnerException is { } inner ? CauseOf(inner) : error;

    // MembershipActor decides who is down, in place of a split-brain resolver, and the program decides when to end.
    // Untrusted mode refuses remote deployment and system messages, which nothing here needs.
    // Each direction has its own connection. On a shared one, two members that call each other at once can lose one direction for good.
    // The first phase of shutdown has no deadline to speak of, since Presence holds it.
    private static string Hocon(ClusterSettings settings, bool coordinates) => LocalSystem.Quiet + WireSerializer.Hocon + Invariant($$"""
        akka.actor.provider = cluster
        akka.scheduler.tick-duration = 20ms
        akka.coordinated-shutdown {
          terminate-actor-system = off
          run-by-actor-system-terminate = off
          phases.before-service-unbind.timeout = 36500d
        }
        akka.remote {
          untrusted-mode = on
          use-passive-connections = off
          trusted-selection-paths = ["/system/cluster/core/daemon", "/system/cluster/heartbeatReceiver"]
          retry-gate-closed-for = 500ms
          prune-quarantine-marker-after = 1m
          backoff-interval = 5ms
          flush-wait-on-shutdown = 500ms
          shutdown-timeout = 3s
          startup-timeout = 60s
          transport-failure-detector.heartbeat-interval = 1s
          transport-failure-detector.acceptable-heartbeat-pause = {{2 * settings.LostAfter.TotalMilliseconds:0}}ms
          dot-netty.tcp {
            hostname = "{{settings.Bind.Host.Trim('[', ']')}}"
            port = {{settings.Bind.Port}}
            public-hostname = "{{Advertised(settings).Trim('[', ']')}}"
            public-port = {{Math.Max(0, settings.Advertise?.Port ?? 0)}}
            enable-ssl = {{(settings.Tls is null ? "off" : "on")}}
            connection-timeout = 5s
            batching.enabled = false
            maximum-frame-size = {{2 * Line.ChunkBytes}}b
            send-buffer-size = {{4 * Line.ChunkBytes}}b
            receive-buffer-size = {{4 * Line.ChunkBytes}}b
          }
        }
        akka.cluster {
          roles = [{{(coordinates ? CoordinatorRole : "")}}]
          downing-provider-class = ""
          run-coordinated-shutdown-when-down = off
          allow-weakly-up-members = off
          periodic-tasks-initial-delay = 100ms
          gossip-interval = 200ms
          leader-actions-interval = 100ms
          unreachable-nodes-reaper-interval = 250ms
          failure-detector.heartbeat-interval = 500ms
          failure-detector.acceptable-heartbeat-pause = {{0.6 * settings.LostAfter.TotalMilliseconds:0}}ms
        }
        """);

    private static string Advertised(ClusterSettings settings) =>
        settings.Advertise?.Host
        ?? (settings.Bind.IsEveryInterface ? settings.Seeds.Select(AddressTowards).FirstOrDefault(host => host is not null) ?? HostName : settings.Bind.Host);

    private static string HostName => Dns.GetHostName().ToLowerInvariant();

    // Connecting a datagram socket only chooses a route: nothing is sent.
    private static string? AddressTowards(Endpoint seed)
    {
        try
        {
            var address = seed.Address ?? Dns.GetHostAddresses(seed.Host, AddressFamily.InterNetwork).FirstOrDefault() ?? throw new SocketException();
            using var socket = new Socket(address.AddressFamily, SocketType.Dgram, ProtocolType.Udp);
            socket.Connect(address, seed.Port);
            return Endpoint.Spell(((IPEndPoint)socket.LocalEndPoint!).Address);
        }
        catch (SocketException)
        {
            return null;
        }
    }
}
