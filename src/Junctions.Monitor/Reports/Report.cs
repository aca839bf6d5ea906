using System.Text.Json;
using Junctions.Formats.Results;
using Junctions.Formats.Text;

namespace Junctions.Monitor;

/// <summary>Makes <c>report.html</c> from the other files of a run's or a comparison's folder, and from nothing else.</summary>
internal static class Report
{
    // The frames get what the map and the gauges leave of this.
    private const long MostBytes = 17_000_000;

    /// <returns>The path of the report.</returns>
    /// <exception cref="IOException">The results cannot be read, or the report cannot be written.</exception>
    public static string Write(string folder)
    {
        var (page, data) = File.Exists(Path.Combine(folder, ResultFolder.Comparison))
            ? (Page.Comparison, Comparison.Data(folder))
            : (Page.Report, Data(folder));
        var path = Path.Combine(folder, ResultFolder.Report);
        WholeFile.Write(path, stream => page.Write(stream, data));
        return path;
    }

    public static byte[] Data(string folder, long mostBytes = MostBytes)
    {
        using var results = ResultReader.Open(folder);
        var summary = StoredSummary.Read(folder);
        var atlas = new Atlas(results.Elements, results.Channels);
        return JsonWriting.Object(json =>
        {
            json.WriteString("name", results.Title);
            json.WriteString("crs", results.Crs);
            json.Optional("summary", summary, stored => stored.Write(json));
            json.Object("network", atlas.Write);
            WriteGauges(json, results, summary);
            WriteFrames(json, results, atlas, mostBytes - json.BytesCommitted - json.BytesPending);
        });
    }

    public static void WriteGauges(Utf8JsonWriter json, ResultReader results, StoredSummary? summary, int runsOnPage = 1)
    {
        var end = summary?.SimulatedSeconds ?? results.ReadGauges().Select(row => row.Time).LastOrDefault(double.IsFinite);
        var history = new GaugeHistory(results.Gauges, end, summary?.GaugeInterval ?? 0, runsOnPage);
        history.AddAll(results);
        json.Object("gauges", history.WriteGauges);
        json.Object("readings", _ => history.WriteReadings(json));
    }

    private static void WriteFrames(Utf8JsonWriter json, ResultReader results, Atlas atlas, long room)
    {
        // Peaks and arrival times come after the frames, and take at most eight bytes a tile.
        var (frame, reel) = (new TileFrame(atlas), new FrameReel(results.Times.Count, atlas.Tiles, room - 8L * atlas.Tiles));
        Arrivals? arrivals = null;
        for (var index = 0; index < results.Times.Count; index++)
        {
            frame.Time = results.Times[index];
            results.ReadFrame(index, frame.Take);
            reel.Offer(index, frame);
            (arrivals ??= new(frame)).Add(frame);
        }

        reel.Write(json);
        if (arrivals is not null)
        {
            json.Number("greatest_depth", frame.GreatestPeak);
            frame.WritePeaks(json);
            json.Packed("arrival", arrivals.Times, digits: 15);
        }
    }
}
