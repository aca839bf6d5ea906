using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using Junctions.Formats.Text;
using Junctions.Formats.Yaml;
using Junctions.Networks;

namespace Junctions.Formats.Results;

/// <summary>Writes <c>summary.json</c>. A number that is not finite is null.</summary>
internal sealed class SummaryWriter(string path, NetworkPlan plan) : IRunObserver
{
    public static string Version { get; } =
        typeof(SummaryWriter).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    /// <summary>The summary of the run so far no longer describes the folder.</summary>
    public void Rewind(double time) => WholeFile.Guard(path, () => File.Delete(path));

    public void Finish(RunSummary summary) => WholeFile.Write(path, stream =>
    {
        var options = new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var json = new Utf8JsonWriter(stream, options))
        {
            json.WriteStartObject();
            WriteRun(json, summary);
            WriteVolume(json, summary.Volume);
            WriteFailure(json, summary.Failure);
            WriteSettings(json);
            json.WriteEndObject();
        }

        stream.Write("\n"u8);
    });

    private static void Number(Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number && double.IsFinite(number))
        {
            json.WriteNumber(name, number);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    public static void WriteVolume(Utf8JsonWriter json, VolumeBalance volume)
    {
        json.WriteStartObject("volume");
        Number(json, "initial", volume.Initial);
        Number(json, "final", volume.Final);
        Number(json, "inflow", volume.Inflow);
        Number(json, "outflow", volume.Outflow);
        Number(json, "error", volume.Error);
        json.WriteEndObject();
    }

    private void WriteRun(Utf8JsonWriter json, RunSummary summary)
    {
        json.WriteNumber("format", ResultFolder.Format);
        json.WriteString("status", Keywords.Of(summary.Outcome));
        json.WriteString("name", plan.Scenario.Name);
        json.WriteString("version", Version);
        json.WriteString("method", Keywords.Of(plan.Scenario.Numerics.Method));
        json.WriteNumber("order", plan.Scenario.Numerics.Order);
        json.WriteString("engine", summary.Engine);
        json.WriteNumber("nodes", summary.Members);
        json.WriteNumber("actors", summary.Actors);
        json.WriteNumber("cells", plan.Cells);
        json.WriteNumber("steps", summary.Steps);
        json.WriteNumber("cell_updates", summary.CellUpdates);
        Number(json, "simulated_seconds", summary.SimulatedSeconds);
        Number(json, "setup_seconds", summary.SetupSeconds);
        Number(json, "solve_seconds", summary.SolveSeconds);
        Number(json, "min_depth", summary.MinDepth);
        json.WriteNumber("recoveries", summary.Recoveries);
        Number(json, "resumed_from", summary.ResumedFrom);
        json.WriteStartArray("warnings");
        foreach (var warning in summary.Warnings)
        {
            json.WriteStringValue(warning);
        }

        json.WriteEndArray();
        json.WriteString("state_sha256", summary.StateSha256);
    }

    private void WriteFailure(Utf8JsonWriter json, RunFailure? failure)
    {
        if (failure is null)
        {
            json.WriteNull("failure");
            return;
        }

        var element = failure.Element is { } index ? plan.Elements.ElementAtOrDefault(index) : null;
        var at = element?.Shape().Centre(Math.Clamp(failure.Cell, 0, Math.Max(0, element.Cells - 1)));
        json.WriteStartObject("failure");
        json.WriteString("message", failure.Message);
        Number(json, "time", failure.Time);
        json.WriteString("element", element?.Name);
        Number(json, "x", at?.X);
        Number(json, "y", at?.Y);
        json.WriteEndObject();
    }

    private void WriteSettings(Utf8JsonWriter json)
    {
        var scenario = plan.Scenario;
        json.WriteStartObject("settings");
        Number(json, "end", scenario.Time.End);
        Number(json, "cfl", scenario.Time.Cfl);
        json.WriteString("stepping", Keywords.Of(scenario.Time.Stepping));
        Number(json, "cell_size", scenario.Numerics.CellSize);
        Number(json, "mesh_size", scenario.Numerics.MeshSize);
        json.WriteBoolean("low_froude", scenario.Numerics.LowFroude);
        json.WriteString("transverse", Keywords.Of(scenario.Numerics.Transverse));
        Number(json, "gravity", scenario.Physics.Gravity);
        Number(json, "manning", scenario.Physics.Manning);
        json.WriteString("friction", Keywords.Of(scenario.Physics.Friction));
        Number(json, "every", plan.GaugeInterval);
        Number(json, "fields_every", plan.FrameInterval);
        json.WriteEndObject();
    }
}
