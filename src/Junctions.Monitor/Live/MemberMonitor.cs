using System.Diagnostics.Metrics;
using Junctions.Engine;
using Junctions.Formats.Yaml;
using Microsoft.AspNetCore.Http;

namespace Junctions.Monitor;

/// <summary>Serves the health, status and metrics of a cluster member until it is disposed.</summary>
internal sealed class MemberMonitor : IDisposable
{
    private readonly ClusterMember member;
    private readonly Meter meter = Instruments.NewMeter();
    private readonly MonitorServer server;

    /// <exception cref="IOException">The address cannot be had.</exception>
    public MemberMonitor(MonitorAddress address, ClusterMember member)
    {
        this.member = member;
        meter.AddStates("member.state", "One for the state that this member is in.", () => Now);
        meter.AddMembers(() => member.Name is null ? [] : [Status]);
        server = new(address, meter, new Dictionary<string, RequestDelegate>
        {
            ["/api/status"] = context => MonitorServer.Json(context, json =>
            {
                json.WriteString("status", Keywords.Of(Now));
                json.Optional("member", member.Name is null ? null : Status, status => StatusReport.WriteMember(json, status));
            }),
            ["/healthz"] = ServeHealth,
        });
    }

    private enum State
    {
        Joining,
        Idle,
        Working,
    }

    public string Url => server.Url;

    private State Now => !member.IsUp ? State.Joining : member.Work is null ? State.Idle : State.Working;

    private MemberStatus Status => (member.Work ?? new() { MemoryBytes = Environment.WorkingSet }) with { Name = member.Name! };

    public void Dispose()
    {
        server.Dispose();
        meter.Dispose();
    }

    private Task ServeHealth(HttpContext context)
    {
        var state = Now;
        return MonitorServer.Text(context, state == State.Joining ? StatusCodes.Status503ServiceUnavailable : StatusCodes.Status200OK, Keywords.Of(state));
    }
}
