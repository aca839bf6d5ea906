using System.Text.Json;
using Junctions.Formats.Yaml;

namespace Junctions.Monitor;

/// <summary>A gauge's observations, and how far its readings are from them. The readings are taken as linear between their times.</summary>
internal sealed class ObservedFit(Observations observed)
{
    private readonly TableRow[] rows = [.. observed.Rows.Where(row => row.Key >= 0 && double.IsFinite(row.Value)).OrderBy(row => row.Key)];
    private (double Time, double Value)? previous;
    private int count;
    private double errors, squaredErrors, worstError, mean, squaredDeviations;

    public void Add(double time, double value)
    {
        var before = previous ?? (time, value);
        while (count < rows.Length && rows[count].Key <= time)
        {
            var (at, measured) = rows[count++];
            var share = time > before.Time ? (at - before.Time) / (time - before.Time) : 1;
            var error = before.Value + share * (value - before.Value) - measured;
            (errors, squaredErrors, worstError) = (errors + error, squaredErrors + error * error, Math.Max(worstError, Math.Abs(error)));

            // Welford's recurrence, since levels vary little about a large mean.
            var deviation = measured - mean;
            mean += deviation / count;
            squaredDeviations += deviation * (measured - mean);
        }

        previous = (time, value);
    }

    /// <summary>Those within the run. Of too many, each stretch gives its lowest and its highest.</summary>
    public void WritePoints(Utf8JsonWriter json, double end, int most)
    {
        TableRow[] shown = [.. rows.TakeWhile(row => row.Key <= end)];
        if (shown.Length > most)
        {
            shown = [.. shown.Chunk(2 * shown.Length / most + 1)
                .SelectMany(stretch => new[] { stretch.MinBy(row => row.Value), stretch.MaxBy(row => row.Value) }.OrderBy(row => row.Key))];
        }

        json.WriteString("quantity", Keywords.Of(observed.Quantity));
        json.Packed("x", Array.ConvertAll(shown, row => (float)row.Key));
        json.Packed("y", Array.ConvertAll(shown, row => (float)row.Value));
    }

    public void WriteError(Utf8JsonWriter json)
    {
        json.WriteNumber("count", count);
        json.Number("rmse", Math.Sqrt(squaredErrors / count));
        json.Number("bias", errors / count);
        json.Number("worst", worstError);
        json.Number("nse", 1 - squaredErrors / squaredDeviations);
    }
}
