using Junctions.Engine;
using Junctions.Formats.Results;
using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Monitor;

/// <summary>Keeps the gauges and the latest frame for pages. The run only copies numbers here; packing them is left to the server's threads.</summary>
internal sealed class LiveView : IRunObserver
{
    // A larger map is refreshed less often, so that it costs no more.
    private const double TilesInASecond = 30_000;

    private readonly RunWatch watch;
    private readonly string folder;
    private readonly Lazy<Atlas> atlas;
    private volatile Lazy<byte[]>? latest;
    private volatile bool wanted;
    private TileFrame? filling;
    private long nextFrameDue;

    public LiveView(NetworkPlan plan, RunWatch watch, string folder)
    {
        (this.watch, this.folder, atlas) = (watch, folder, new(() => Atlas.Of(plan)));
        var places = GaugePositions.Of(plan.Scenario);
        Gauges = new(
            [.. plan.Scenario.Gauges.Select((gauge, index) => new StoredGauge(gauge.Name, places[index], gauge.Observed))],
            plan.Scenario.Time.End, plan.GaugeInterval);
        var run = Guid.NewGuid();
        Setting = new(() => JsonWriting.Object(json =>
        {
            json.WriteString("run", run);
            json.Object("network", atlas.Value.Write);
            json.Object("gauges", Gauges.WriteGauges);
        }));
    }

    public GaugeHistory Gauges { get; }

    /// <summary>What never changes, as JSON. No frame is taken until a page has asked for this.</summary>
    public Lazy<byte[]> Setting { get; }

    /// <summary>As JSON, packed once for all pages.</summary>
    public Lazy<byte[]>? LatestFrame => latest;

    public void AskForFrame()
    {
        var now = Environment.TickCount64;
        if (now >= Volatile.Read(ref nextFrameDue))
        {
            Volatile.Write(ref nextFrameDue, now + (long)(1000 * Math.Max(0.5, atlas.Value.Tiles / TilesInASecond)));
            wanted = true;
        }

        if (wanted)
        {
            watch.RequestFrame();
        }
    }

    void IRunObserver.Gauges(double time, ReadOnlySpan<Reading> readings) => Gauges.Add(time, readings);

    public bool BeginFrame(Frame frame)
    {
        filling = atlas.IsValueCreated && (wanted || frame.Final) ? new(atlas.Value) { Time = frame.Time } : null;
        return filling is not null;
    }

    public void FrameCells(int element, ReadOnlySpan<CellState> cells) => filling!.Take(element, cells);

    public void EndFrame()
    {
        var frame = filling!;
        (wanted, filling) = (false, null);
        latest = new(() => JsonWriting.Object(frame.Write));
    }

    public void Rewind(double time)
    {
        filling = null;
        if (Gauges.IsEmpty && time >= 0)
        {
            RecallGauges();
        }

        Gauges.Time = Math.Max(time, 0);
    }

    // A resumed run does not repeat the readings from before its checkpoint.
    private void RecallGauges()
    {
        try
        {
            using var results = ResultReader.Open(folder);
            Gauges.AddAll(results);
        }
        catch (IOException)
        {
            // The charts then begin at the checkpoint, which is no reason to stop the run.
        }
    }
}
