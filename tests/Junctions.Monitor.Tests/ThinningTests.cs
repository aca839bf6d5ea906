using System.Text.Json;
using Junctions.Formats.Results;
using Junctions.Monitor;
using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Tests;

public sealed class ThinningTests
{
    [Fact]
    public void A_long_record_keeps_its_peak_and_its_trough()
    {
        var history = new GaugeHistory([new StoredGauge("g", default, null)], end: 100_000, interval: 1);
        for (var time = 0; time <= 100_000; time++)
        {
            history.Add(time, [new Reading(time switch { 31_337 => 9, 31_338 => 0.25, _ => 1 }, 0, 0, 0, 0)]);
        }

        var pairs = Written(json => history.WriteReadings(json)).Unpack("numbers").Chunk(2).ToArray();

        Assert.InRange(pairs.Length, 1000, 10_000);
        Assert.Contains([31_337, 9], pairs);
        Assert.Contains([31_338, 0.25f], pairs);
    }

    [Fact]
    public void Errors_are_taken_between_readings_and_count_once_after_a_recovery()
    {
        // The level is 2t. The observations miss it by -1, +1 and -3, and the last lies beyond the run.
        var observed = new Observations(Quantity.Level, [new(0.5, 0), new(1.25, 3.5), new(3, 3), new(9, 0)]);
        var history = new GaugeHistory([new StoredGauge("g", default, observed)], end: 4, interval: 1);
        foreach (var time in new[] { 0, 1, 2, 1, 2, 3, 4 })
        {
            history.Add(time, [new Reading(7, 2 * time, 7, 7, 7)]);
        }

        var fit = Written(json => history.WriteReadings(json)).List("errors").Single();

        Assert.Equal((3, 1), (fit.Number("count"), fit.Number("bias")));
        Assert.Equal(Math.Sqrt(11.0 / 3), fit.Number("rmse"), 1e-12);
        Assert.Equal(1 - 11 / (21.25 - 6.5 * 6.5 / 3), fit.Number("nse"), 1e-12);
    }

    [Fact]
    public void A_thinned_mesh_still_covers_its_area()
    {
        var plan = WatchedRun.Plan("numerics.method=full-2d", "numerics.mesh_size=0.02");
        StoredElement[] elements = [.. plan.Elements.Select(element => new StoredElement(element.Name, element.Kind, element.Shape()))];
        var whole = new Atlas(elements, ["stem", "north", "south"]);
        var thinned = new Atlas(elements, ["stem", "north", "south"], whole.Tiles / 4);

        Assert.InRange(thinned.Tiles, whole.Tiles / 6, whole.Tiles / 3);
        Assert.InRange(Area(thinned) / Area(whole), 0.9, 1.01);
    }

    [Fact]
    public void A_thinned_channel_keeps_its_ends_and_the_greatest_depth()
    {
        const int Cells = 50_000;
        Point[] faces = [.. Enumerable.Range(0, Cells + 1).Select(face => new Point(face, 0))];
        var line = new LineShape(new double[Cells], 0, 0, 1, faces, faces[1..], new double[Cells + 1]);
        var atlas = new Atlas([new StoredElement("long", ElementKind.Channel, line)], ["long"]);
        var (frame, cells) = (new TileFrame(atlas), new CellState[Cells]);
        cells[1] = cells[1] with { PeakDepth = 3 };
        frame.Take(0, cells);
        var along = Written(atlas.Write).Unpack("face_x");

        Assert.InRange(atlas.Tiles, 1000, 2000);
        Assert.Equal(Cells, along[^1] - along[0]);
        Assert.Equal((0, 3), (frame.PeakDepth.Max(), frame.GreatestPeak));
    }

    private static JsonElement Written(Action<Utf8JsonWriter> write) => JsonElement.Parse(JsonWriting.Object(write));

    private static double Area(Atlas atlas)
    {
        var data = Written(atlas.Write);
        var (x, y) = (data.Unpack("vertex_x"), data.Unpack("vertex_y"));
        return data.Unpack("corners").Select(corner => (int)corner).Chunk(3)
            .Sum(at => Math.Abs((x[at[1]] - x[at[0]]) * (y[at[2]] - y[at[0]]) - (y[at[1]] - y[at[0]]) * (x[at[2]] - x[at[0]])) / 2.0);
    }
}
