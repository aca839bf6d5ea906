using System.Diagnostics;
using System.Text.Json;
using Junctions.Engine;
using Junctions.Monitor;
using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Tests;

/// <summary>A monitored run of the fork example in this process. It stands still at a time until it is let go on.</summary>
internal sealed class WatchedRun : IRunObserver, IDisposable
{
    private readonly CancellationTokenSource interrupt = new();
    private readonly RunMonitor monitor;
    private readonly RunWatch watch;
    private double heldAt;

    public WatchedRun(double holdAt, params string[] settings)
        : this(holdAt, port: 0, settings)
    {
    }

    public WatchedRun(double holdAt, int port, string[] settings)
    {
        var plan = Plan(settings);
        (heldAt, watch) = (holdAt, new(plan));
        monitor = new(MonitorAddress.Parse($"{port}")! with { Names = ["models.example.org"] }, plan, watch, "no folder");
        Client = new() { BaseAddress = new(monitor.Url), Timeout = CommandLine.Patience };
        Summary = Task.Factory.StartNew(
            () => Runner.Run(plan, new() { Threads = 1 }, [monitor.Observer, this], watch, interrupt.Token), TaskCreationOptions.LongRunning);
    }

    public HttpClient Client { get; }

    public string Url => monitor.Url;

    public Task<RunSummary> Summary { get; }

    /// <summary>A pause at each reading, which gives a page something to follow.</summary>
    public TimeSpan Pace { get; set; }

    public static NetworkPlan Plan(params string[] settings) => NetworkPlanner.Plan(ScenarioFile.Load(CommandLine.Example("fork.yaml"), settings));

    public void Release() => Volatile.Write(ref heldAt, double.PositiveInfinity);

    public Task<RunSummary> Finish()
    {
        Pace = TimeSpan.Zero;
        Release();
        return Summary.WaitAsync(CommandLine.Patience);
    }

    public async Task<JsonElement> Json(string route) => JsonElement.Parse(await Client.GetStringAsync(route));

    public async Task<JsonElement> StatusOnce(Func<JsonElement, bool> condition)
    {
        for (var waiting = Stopwatch.StartNew(); ; await Task.Delay(50))
        {
            var status = await Json("api/status");
            if (condition(status))
            {
                return status;
            }

            Assert.True(waiting.Elapsed < CommandLine.Patience, $"What was awaited never came: {status}");
        }
    }

    public void Gauges(double time, ReadOnlySpan<Reading> readings)
    {
        Thread.Sleep(Pace);
        while (time >= Volatile.Read(ref heldAt))
        {
            Thread.Sleep(10);
        }
    }

    /// <summary>Takes the server away with the run unfinished, as a kill does.</summary>
    public void Vanish() => monitor.Dispose();

    public void Dispose()
    {
        interrupt.Cancel();
        Finish().Wait();
        monitor.Dispose();
        Client.Dispose();
        interrupt.Dispose();
    }
}
