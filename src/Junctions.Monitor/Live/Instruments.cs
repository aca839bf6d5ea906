using System.Diagnostics.Metrics;
using Junctions.Engine;
using Junctions.Formats.Yaml;

namespace Junctions.Monitor;

/// <summary>The metrics, all read on demand. No label holds anything from a scenario, so their number does not grow with the network.</summary>
internal static class Instruments
{
    public static Meter NewMeter() => new("Junctions");

    public static void AddRun(this Meter meter, Func<RunStatus> status, long cells)
    {
        void Gauge(string name, string? unit, string help, Func<RunStatus, double?> read) =>
            meter.CreateObservableGauge($"junctions.{name}", () => read(status()) is { } value ? [new(value)] : Array.Empty<Measurement<double>>(), unit, help);

        meter.AddStates("run.state", "One for the state that the run is in.", () => status().State);
        Gauge("simulated", "s", "Simulated time reached.", run => run.Progress.Time);
        Gauge("end", "s", "Simulated time at which the run ends.", run => run.Progress.End);
        Gauge("progress", "1", "Share of the simulated time that is done.", run => run.Progress.Time / run.Progress.End);
        Gauge("remaining", "s", "Estimated wall time left.", run => run.Progress.SecondsLeft);
        Gauge("step", "s", "Length of the latest time step.", run => run.Progress.StepLength);
        Gauge("stalled", "s", "Wall time since the last step, or zero while steps are being taken.", run => run.Stall?.Seconds ?? 0);
        Gauge("cells", null, "Cells in the network.", _ => cells);
        Gauge("volume.cubic_meters", null, "Water in the network.", run => run.Volume.Final);
        Gauge("volume.error", "1", "Water gained from nowhere, as a share of all there has been.", run => run.Volume.Error);
        Gauge("limiter.share", "1", "Share of the steps set by the element that sets most.", run => run.Limiters is [var worst, ..] ? worst.Share : 0);
        meter.CreateObservableCounter("junctions.steps", () => status().Progress.Steps, null, "Time steps taken.");
        meter.CreateObservableCounter("junctions.cell_updates", () => status().CellUpdates, null, "Cell updates computed.");
        meter.CreateObservableGauge(
            "junctions.members", () => EachOf<MemberState>("state", state => status().Members.Count(member => member.State == state)), null, "Members in each state.");
        meter.AddMembers(() => status().Members.Where(member => member.State is not (MemberState.Left or MemberState.Lost)));
    }

    /// <returns>What counts each event.</returns>
    public static Action<RunEvent> AddEvents(this Meter meter)
    {
        var counts = new long[Enum.GetValues<RunEventKind>().Length];
        meter.CreateObservableCounter("junctions.events", () => EachOf<RunEventKind>("kind", kind => counts[(int)kind]), null, "Events of each kind.");
        return happening => Interlocked.Increment(ref counts[(int)happening.Kind]);
    }

    public static void AddStates<T>(this Meter meter, string name, string help, Func<T> current)
        where T : struct, Enum => meter.CreateObservableGauge(
            $"junctions.{name}",
            () =>
            {
                var now = current();
                return EachOf<T>("state", state => state.Equals(now) ? 1 : 0);
            },
            null, help);

    public static void AddMembers(this Meter meter, Func<IEnumerable<MemberStatus>> members)
    {
        Func<IEnumerable<Measurement<double>>> Each(Func<MemberStatus, double> read) =>
            () => members().Select(member => new Measurement<double>(read(member), new KeyValuePair<string, object?>("member", member.Name)));

        meter.CreateObservableGauge("junctions.member.actors", Each(member => member.Actors), null, "Actors that the member hosts.");
        meter.CreateObservableGauge("junctions.member.cells", Each(member => member.Cells), null, "Cells that the member holds.");
        meter.CreateObservableGauge("junctions.member.memory", Each(member => member.MemoryBytes), "By", "Memory that the member uses.");
        meter.CreateObservableCounter("junctions.member.computing", Each(member => member.ComputingSeconds), "s", "Time spent computing, summed over threads.");
        meter.CreateObservableCounter("junctions.member.waiting", Each(member => member.WaitingSeconds), "s", "Time spent waiting, summed over threads.");
        meter.CreateObservableCounter("junctions.member.sent", Each(member => member.BytesSent), "By", "Sent to other members.");
        meter.CreateObservableCounter("junctions.member.received", Each(member => member.BytesReceived), "By", "Received from other members.");
    }

    private static IEnumerable<Measurement<long>> EachOf<T>(string label, Func<T, long> read)
        where T : struct, Enum =>
        Enum.GetValues<T>().Select(choice => new Measurement<long>(read(choice), new KeyValuePair<string, object?>(label, Keywords.Of(choice))));
}
