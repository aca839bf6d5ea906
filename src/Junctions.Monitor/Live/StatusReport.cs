using System.Collections.Concurrent;
using System.Text.Json;
using Junctions.Engine;
using Junctions.Formats.Results;
using Junctions.Formats.Yaml;
using Junctions.Networks;

namespace Junctions.Monitor;

/// <summary>The body of <c>/api/status</c>.</summary>
internal sealed class StatusReport(NetworkPlan plan)
{
    private const int MostWarnings = 100;
    private const int MostPlacesKept = 1000;

    private readonly long cells = plan.Cells;
    private readonly string[] planWarnings = [.. plan.Warnings.Take(MostWarnings).Select(warning => warning.ToString())];

    // Finding one cell lays out its whole element, and the same few cells are asked for again and again.
    private readonly ConcurrentDictionary<(int Element, int Cell), Point?> places = [];
    private readonly ConcurrentDictionary<int, string> advice = [];

    public static void WriteMember(Utf8JsonWriter json, MemberStatus member)
    {
        json.WriteString("name", member.Name);
        json.WriteString("state", Keywords.Of(member.State));
        json.WriteNumber("threads", member.Threads);
        json.WriteNumber("actors", member.Actors);
        json.WriteNumber("cells", member.Cells);
        json.WriteNumber("step", member.Step);
        json.Number("computing_seconds", member.ComputingSeconds);
        json.Number("waiting_seconds", member.WaitingSeconds);
        json.WriteNumber("memory_bytes", member.MemoryBytes);
        json.WriteNumber("bytes_sent", member.BytesSent);
        json.WriteNumber("bytes_received", member.BytesReceived);
    }

    public void Write(Utf8JsonWriter json, RunStatus status)
    {
        json.WriteString("status", Keywords.Of(status.State));
        json.WriteString("name", plan.Scenario.Name);
        json.WriteString("method", Keywords.Of(plan.Scenario.Numerics.Method));
        json.WriteNumber("order", plan.Scenario.Numerics.Order);
        json.WriteNumber("cells", cells);
        json.WriteNumber("cell_updates", status.CellUpdates);
        WriteProgress(json, status.Progress);
        SummaryWriter.WriteVolume(json, status.Volume);
        json.Objects("members", status.Members, member => WriteMember(json, member));
        json.Objects("limiters", status.Limiters, limiter => WriteLimiter(json, limiter));
        json.Optional("stall", status.Stall, stall =>
        {
            json.Number("seconds", stall.Seconds);
            json.Texts("waiting_for", stall.WaitingFor);
        });
        json.Optional("failure", status.Summary?.Failure, failure =>
        {
            json.WriteString("message", failure.Message);
            json.Number("time", failure.Time);
            WritePlace(json, failure.Element, failure.Cell);
        });
        json.Texts("warnings", status.Summary?.Warnings.Take(MostWarnings) ?? planWarnings);
        json.Objects("events", status.Events, happening =>
        {
            json.WriteNumber("number", happening.Number);
            json.WriteString("at", happening.At);
            json.Number("time", happening.Time);
            json.WriteString("kind", Keywords.Of(happening.Kind));
            json.WriteString("message", happening.Message);
        });
    }

    private static void WriteProgress(Utf8JsonWriter json, RunProgress progress)
    {
        json.Number("simulated_seconds", progress.Time);
        json.Number("end_seconds", progress.End);
        json.Number("progress", progress.Time / progress.End);
        json.WriteNumber("steps", progress.Steps);
        json.Number("step_seconds", progress.StepLength);
        json.Number("steps_per_second", progress.StepsPerSecond);
        json.Number("cell_updates_per_second", progress.CellUpdatesPerSecond);
        json.Number("elapsed_seconds", progress.ElapsedSeconds);
        json.Number("remaining_seconds", progress.SecondsLeft);
    }

    private void WriteLimiter(Utf8JsonWriter json, Limiter limiter)
    {
        WritePlace(json, limiter.Element, limiter.Cell);
        json.WriteString("kind", Keywords.Of(plan.Elements[limiter.Element].Kind));
        json.WriteString("place", limiter.Place);
        json.WriteNumber("steps", limiter.Steps);
        json.Number("share", limiter.Share);
        json.WriteString("advice", advice.GetOrAdd(limiter.Element, element => StepAdvice.For(plan, element)));
    }

    private void WritePlace(Utf8JsonWriter json, int? index, int cell)
    {
        if (places.Count > MostPlacesKept)
        {
            places.Clear();
        }

        var element = index is null ? null : plan.Elements[index.Value];
        var at = element is null ? null : places.GetOrAdd((index!.Value, cell), _ => element.Shape().Centre(Math.Max(cell, 0)));
        json.WriteString("element", element?.Name);
        json.Number("x", at?.X);
        json.Number("y", at?.Y);
    }
}
