using Akka.Actor;

namespace Junctions.Engine;

/// <summary>The actor system of every run's elements in this process. It starts on first use, and its threads never keep a process alive.</summary>
internal static class LocalSystem
{
    /// <summary>The engines tell their own errors, and the program decides how it ends.</summary>
    public const string Quiet = """
        akka {
          loggers = []
          loglevel = off
          stdout-loglevel = off
          log-dead-letters = off
          log-dead-letters-during-shutdown = off
          coordinated-shutdown.run-by-clr-shutdown-hook = off
        }

        """;

    public static readonly string Hocon = Worker.Hocon + Quiet + "akka.scheduler.tick-duration = 50ms\n";

    private static readonly Lazy<ActorSystem> Shared = new(() => ActorSystem.Create("junctions", Hocon));

    public static ActorSystem Instance => Shared.Value;
}
