using System.Diagnostics.Metrics;
using Junctions.Engine;
using Junctions.Formats.Yaml;
using Junctions.Networks;
using Microsoft.AspNetCore.Http;

namespace Junctions.Monitor;

/// <summary>Serves one run's live page, status and metrics until it is disposed.</summary>
internal sealed class RunMonitor : IDisposable
{
    private const double UnhealthyStallSeconds = 60;

    private readonly NetworkPlan plan;
    private readonly RunWatch watch;
    private readonly Meter meter = Instruments.NewMeter();
    private readonly TaskCompletionSource closing = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly MonitorServer server;

    /// <exception cref="IOException">The address cannot be had.</exception>
    public RunMonitor(MonitorAddress address, NetworkPlan plan, RunWatch watch, string folder)
    {
        (this.plan, this.watch) = (plan, watch);
        var (view, report) = (new LiveView(plan, watch, folder), new StatusReport(plan));
        Observer = view;
        meter.AddRun(watch.Snapshot, plan.Cells);
        watch.EventRaised += meter.AddEvents();

        // The first look makes the run survey its actors from the start.
        _ = watch.Actors;
        server = new(address, meter, new Dictionary<string, RequestDelegate>
        {
            ["/"] = ServePage,
            ["/api/status"] = context => MonitorServer.Json(context, json => report.Write(json, watch.Snapshot())),
            ["/api/actors"] = ServeActors,
            ["/healthz"] = ServeHealth,
            ["/feed"] = context => new LiveFeed(view, watch, report).Serve(context, closing.Task),
        });
    }

    /// <summary>Must be among the run's observers.</summary>
    public IRunObserver Observer { get; }

    public string Url => server.Url;

    public void Dispose()
    {
        closing.TrySetResult();
        server.Dispose();
        meter.Dispose();
    }

    private static async Task ServePage(HttpContext context)
    {
        using var page = new MemoryStream();
        Page.Live.Write(page, "{}"u8);
        context.Response.ContentType = "text/html; charset=utf-8";
        await context.Response.Body.WriteAsync(page.ToArray());
    }

    private Task ServeActors(HttpContext context) => ActorQuery.Parse(context.Request.Query) is { } query
        ? MonitorServer.Json(context, json => query.Write(json, plan, watch.Actors))
        : MonitorServer.Text(context, StatusCodes.Status400BadRequest, ActorQuery.Usage);

    private Task ServeHealth(HttpContext context) => watch.Snapshot() switch
    {
        { Stall.Seconds: >= UnhealthyStallSeconds } => MonitorServer.Text(context, StatusCodes.Status503ServiceUnavailable, "stalled"),
        { State: RunState.Failed } => MonitorServer.Text(context, StatusCodes.Status503ServiceUnavailable, "failed"),
        var status => MonitorServer.Text(context, StatusCodes.Status200OK, Keywords.Of(status.State)),
    };
}
