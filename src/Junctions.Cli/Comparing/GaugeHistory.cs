using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Cli;

/// <summary>How far one run's gauges are from another's. A share is null if nothing moved in the other.</summary>
/// <param name="Depth">Σ|depth - reference| / Σ|reference - reference at the start|, over all gauges and times.</param>
/// <param name="LargestDepth">The largest difference in depth, in metres.</param>
/// <param name="Discharge">Σ|discharge - reference| / Σ|reference|, leaving out gauges at a position: a triangle has no discharge.</param>
internal readonly record struct GaugeError(double? Depth, double LargestDepth, double? Discharge);

/// <summary>Every gauge's readings through a run.</summary>
internal sealed class GaugeHistory(IReadOnlyList<Gauge> gauges) : IRunObserver
{
    // Less than this, as a mean, is round-off in still water.
    private const double Nothing = 1e-10;

    public List<(double Time, Reading[] Readings)> Rows { get; } = [];

    public void Gauges(double time, ReadOnlySpan<Reading> readings) => Rows.Add((time, readings.ToArray()));

    /// <summary>Both must hold the same gauges and times.</summary>
    public GaugeError Against(GaugeHistory reference)
    {
        double depthError = 0, change = 0, largest = 0, dischargeError = 0, discharge = 0, count = 0;
        foreach (var (ours, theirs) in Rows.Zip(reference.Rows))
        {
            for (var gauge = 0; gauge < gauges.Count; gauge++)
            {
                var (own, other, start) = (ours.Readings[gauge], theirs.Readings[gauge], reference.Rows[0].Readings[gauge]);
                depthError += Math.Abs(own.Depth - other.Depth);
                change += Math.Abs(other.Depth - start.Depth);
                largest = Math.Max(largest, Math.Abs(own.Depth - other.Depth));
                count++;
                if (gauges[gauge].At is null)
                {
                    dischargeError += Math.Abs(own.Discharge - other.Discharge);
                    discharge += Math.Abs(other.Discharge);
                }
            }
        }

        return new(change > Nothing * count ? depthError / change : null, largest, discharge > Nothing * count ? dischargeError / discharge : null);
    }
}
