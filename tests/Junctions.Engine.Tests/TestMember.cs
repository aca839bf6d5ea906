using System.Collections.Concurrent;
using Junctions.Networks;

namespace Junctions.Engine.Tests;

/// <summary>A cluster member on a thread of the test's own process, so that it can be given networks of tanks.</summary>
internal sealed class TestMember : IDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly CancellationTokenSource leave = new();
    private readonly ClusterMember member;

    public TestMember(ClusterSettings settings, Func<Scenario, NetworkPlan>? planner = null, int threads = 1)
    {
        member = new(settings, threads, Log.Enqueue, planner);
        Serving = Task.Factory.StartNew(() => member.Serve(leave.Token), TaskCreationOptions.LongRunning);
        Await(() => member.Name is not null);
    }

    public ConcurrentQueue<string> Log { get; } = [];

    public Task Serving { get; }

    public bool IsUp => member.IsUp;

    public int Others => member.Others;

    public Endpoint Address => Endpoint.Parse(member.Name!)!.Value;

    public static void Await(Func<bool> condition) => Assert.True(SpinWait.SpinUntil(condition, Patience), "What was awaited never came.");

    public void Leave()
    {
        leave.Cancel();
        Await(() => Serving.IsCompleted);
    }

    public void Dispose()
    {
        Leave();
        member.Dispose();
        leave.Dispose();
    }
}
