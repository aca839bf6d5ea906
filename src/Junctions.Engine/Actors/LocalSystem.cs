using Akka.Actor;

namespace Junctions.Engine;

/// <summary>The actor system that every run without a cluster shares. It starts on first use, and its threads never keep a process alive.</summary>
internal static class LocalSystem
{
    /// <summary>The engines tell their own errors, and the program decides how it ends.</summary>
    public static readonly string Hocon = Worker.Hocon + """
        akka {
          loggers = []
          loglevel = off
          stdout-loglevel = off
          log-dead-letters = off
          log-dead-letters-during-shutdown = off
          coordinated-shutdown.run-by-clr-shutdown-hook = off
          scheduler.tick-duration = 50ms
        }

        """;

    private static readonly Lazy<ActorSystem> Shared = new(() => ActorSystem.Create("junctions", Hocon));

    public static ActorSystem Instance => Shared.Value;
}
