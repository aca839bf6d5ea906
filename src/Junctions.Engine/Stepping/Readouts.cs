using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Engine;

/// <summary>Figures for the whole of a paused network. Each is summed in the plan's order, wherever the elements are.</summary>
internal static class Readouts
{
    public static void GatherAll(this IEngine engine, Aspect aspect, Action<Row> visit) =>
        engine.Gather(aspect, engine.Holdings.Rows.All(aspect), visit);

    public static Reading[] ReadSensors(this IEngine engine, Aspect aspect, IReadOnlyList<Sensor> sensors)
    {
        var parts = new List<Reading>();
        engine.GatherAll(aspect, row => parts.Add(row.As<Reading>()[0]));
        var (readings, next) = (new Reading[sensors.Count], 0);
        for (var sensor = 0; sensor < readings.Length; sensor++)
        {
            for (var part = 0; part < sensors[sensor].Parts.Count; part++, next++)
            {
                readings[sensor] = part == 0 ? parts[next] : readings[sensor] + parts[next];
            }
        }

        return readings;
    }

    public static Tally Total(this IEngine engine)
    {
        var (total, volume, inflow, outflow) = (Tally.Empty, default(RunningSum), default(RunningSum), default(RunningSum));
        engine.GatherAll(Aspect.Tally, row =>
        {
            var tally = row.As<Tally>()[0];
            total += tally;
            volume.Add(tally.Volume);
            inflow.Add(tally.Inflow);
            outflow.Add(tally.Outflow);
        });
        return total with { Volume = volume.Value, Inflow = inflow.Value, Outflow = outflow.Value };
    }

    public static VolumeBalance Since(this Tally now, double initialVolume) => new(initialVolume, now.Volume, now.Inflow, now.Outflow);

    public static int LimitingCell(this IEngine engine, int element)
    {
        var cell = 0;
        engine.Gather(Aspect.LimitingCell, element..(element + 1), row => cell = (int)row.Numbers[0]);
        return cell;
    }

    public static string StateSha256(this IEngine engine)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var (block, filled) = (new double[4096], 0);
        engine.GatherAll(Aspect.State, row =>
        {
            foreach (var number in row.Numbers)
            {
                // Processors differ in the zero that a minimum picks, and in the bits of the NaN that they make.
                block[filled++] = number == 0 ? 0 : double.IsNaN(number) ? double.NaN : number;
                if (filled == block.Length)
                {
                    hash.AppendData(MemoryMarshal.AsBytes(block.AsSpan()));
                    filled = 0;
                }
            }
        });
        hash.AppendData(MemoryMarshal.AsBytes(block.AsSpan(0, filled)));
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
