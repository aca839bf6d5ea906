using Junctions.Networks;

namespace Junctions.Engine;

internal static class Runner
{
    /// <summary>Runs a plan to its end, on the calling thread among others. A failure is in the summary, not thrown.</summary>
    public static RunSummary Run(
        NetworkPlan plan, RunOptions options, IReadOnlyList<IRunObserver> observers, RunWatch? watch = null,
        CancellationToken interrupt = default) =>
        new RunLoop(plan, options, new Recorder(plan, observers), watch ?? new RunWatch(plan), interrupt).Run();

    public static IEngine StartEngine(NetworkPlan plan, RunOptions options) =>
        options.Engine == EngineKind.Direct ? new DirectEngine(plan) : new ActorEngine(LocalSystem.Instance, plan, options);

    /// <summary>Starts the actor system in the background, to overlap with reading a scenario.</summary>
    public static void WarmUp() => new Thread(() => _ = LocalSystem.Instance) { IsBackground = true }.Start();
}
