using System.Text.Json;
using Junctions.Formats.Results;
using Junctions.Formats.Yaml;
using Junctions.Numerics;

namespace Junctions.Monitor;

/// <summary>
/// The gauges' readings in bounded room. Time is cut into slots, each of which keeps the lowest and the highest reading of each
/// series, so thinning loses no peak. One thread adds while others write it out: at worst they see a slot half filled, which
/// they send again.
/// </summary>
internal sealed class GaugeHistory
{
    private const int MostGauges = 5_000;
    private const int MostSlots = 1_000;
    private const int MostNumbers = 800_000;
    private const int MostObservedPoints = 100_000;
    private const int Quantities = 4;

    // The time and value of the lowest reading, then those of the highest.
    private const int NumbersInSeries = 4;

    private readonly IReadOnlyList<StoredGauge> gauges;
    private readonly ObservedFit?[] fits;
    private readonly float[] numbers;
    private readonly double end;
    private readonly int slots;
    private readonly int slotLength;
    private double furthest = double.NegativeInfinity;

    /// <param name="gauges">Only the first few thousand are kept.</param>
    /// <param name="end">The latest time that will be added.</param>
    /// <param name="interval">Between readings, or zero if it is not known.</param>
    /// <param name="runsOnPage">How many histories share the room.</param>
    public GaugeHistory(IReadOnlyList<StoredGauge> gauges, double end, double interval, int runsOnPage = 1)
    {
        (this.gauges, this.end) = (gauges, Math.Max(end, double.Epsilon));
        fits = [.. gauges.Take(MostGauges).Select(gauge => gauge.Observed is { } observed ? new ObservedFit(observed) : null)];
        slotLength = fits.Length * Quantities * NumbersInSeries;
        var readings = interval > 0 ? Math.Ceiling(this.end / interval) + 1 : MostSlots;
        slots = (int)Math.Min(readings, Math.Min(MostSlots, MostNumbers / Math.Max(1, runsOnPage / 2) / Math.Max(slotLength, 1)));
        numbers = new float[slots * slotLength];
        Array.Fill(numbers, float.NaN);
    }

    public bool IsEmpty => furthest < 0;

    /// <summary>Where the run is now, which a recovery sets back.</summary>
    public double Time { get; set; }

    /// <summary>The slot that is being filled. Those before it are final.</summary>
    public int OpenSlot => SlotOf(Volatile.Read(ref furthest));

    public void AddAll(ResultReader results)
    {
        foreach (var (time, readings) in results.ReadGauges())
        {
            Add(time, readings);
        }
    }

    public void Add(double time, ReadOnlySpan<Reading> readings)
    {
        // A run that goes back to a checkpoint repeats the very same readings.
        Time = time;
        if (!(time > furthest))
        {
            return;
        }

        var slot = numbers.AsSpan(SlotOf(time) * slotLength, slotLength);
        for (var gauge = 0; gauge < fits.Length; gauge++)
        {
            var reading = readings[gauge];
            ReadOnlySpan<double> values = [reading.Depth, reading.Level, reading.Velocity, reading.Discharge];
            for (var quantity = 0; quantity < Quantities; quantity++)
            {
                Keep(slot[((gauge * Quantities + quantity) * NumbersInSeries)..], (float)time, (float)values[quantity]);
            }

            fits[gauge]?.Add(time, values[(int)gauges[gauge].Observed!.Quantity]);
        }

        Volatile.Write(ref furthest, time);
    }

    /// <summary>What is known before the run: names, places and observations.</summary>
    public void WriteGauges(Utf8JsonWriter json)
    {
        var mostPoints = Math.Clamp(MostObservedPoints / Math.Max(fits.Count(fit => fit is not null), 1), 2, 2 * MostSlots);
        json.WriteNumber("count", gauges.Count);
        json.WriteNumber("slots", slots);
        json.Number("end", end);
        json.Texts("quantities", Keywords.All<Quantity>());
        json.Objects("list", Enumerable.Range(0, fits.Length), index =>
        {
            json.WriteString("name", gauges[index].Name);
            json.Number("x", gauges[index].At.X);
            json.Number("y", gauges[index].At.Y);
            json.Optional("observed", fits[index], fit => fit.WritePoints(json, end, mostPoints));
        });
    }

    public void WriteReadings(Utf8JsonWriter json, int firstSlot = 0)
    {
        json.Number("time", Time);
        json.WriteNumber("first_slot", firstSlot);
        json.Packed("numbers", numbers.AsSpan((firstSlot * slotLength)..((OpenSlot + 1) * slotLength)));
        json.Objects("errors", Enumerable.Range(0, fits.Length).Where(index => fits[index] is not null), index =>
        {
            json.WriteNumber("gauge", index);
            fits[index]!.WriteError(json);
        });
    }

    // An empty series holds NaN, which fails both comparisons.
    private static void Keep(Span<float> series, float time, float value)
    {
        if (!(value >= series[1]))
        {
            (series[0], series[1]) = (time, value);
        }

        if (!(value <= series[3]))
        {
            (series[2], series[3]) = (time, value);
        }
    }

    private int SlotOf(double time) => (int)Math.Round(Math.Clamp(time / end, 0, 1) * (slots - 1));
}
