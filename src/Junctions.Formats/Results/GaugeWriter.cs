using System.Globalization;
using System.Text;
using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Formats.Results;

/// <summary>Streams <c>gauges.csv</c>.</summary>
internal sealed class GaugeWriter(string path, NetworkPlan plan) : IRunObserver, IDisposable
{
    private const int FlushMilliseconds = 1000;

    private readonly ResultStream file = new(path);
    private readonly byte[][] names = [.. plan.Scenario.Gauges.Select(gauge => Encoding.UTF8.GetBytes("," + CsvText.Cell(gauge.Name)))];
    private long flushDue;

    public static ReadOnlySpan<byte> Header => "time,gauge,depth,level,velocity,discharge\n"u8;

    public void Gauges(double time, ReadOnlySpan<Reading> readings)
    {
        if (file.Position == 0)
        {
            file.Cut(0);
            file.Write(Header);
        }

        for (var i = 0; i < readings.Length; i++)
        {
            file.WriteNumber(time);
            file.Write(names[i]);
            file.WriteCell(readings[i].Depth);
            file.WriteCell(readings[i].Level);
            file.WriteCell(readings[i].Velocity);
            file.WriteCell(readings[i].Discharge);
            file.Write("\n"u8);
        }

        // So that the file can be followed, and a killed run leaves its rows.
        if (Environment.TickCount64 >= flushDue)
        {
            file.Flush();
            flushDue = Environment.TickCount64 + FlushMilliseconds;
        }
    }

    public void Flush() => file.FlushToDisk();

    public void Rewind(double time)
    {
        file.Flush();
        var (length, rows, last) = time < 0 ? default : RowsUpTo(time);
        if (time >= 0 && names.Length > 0 && (rows == 0 || rows % names.Length != 0 || last + plan.GaugeInterval * (1 + 1e-6) <= time))
        {
            throw new IOException($"'{path}' lacks rows from before the checkpoint. Put the file back, or start again with --force.");
        }

        file.Cut(length);
        if (length == 0)
        {
            file.Write(Header);
        }
    }

    public void Finish(RunSummary summary)
    {
        if (file.Position == 0 && file.Length == 0)
        {
            file.Write(Header);
        }

        file.Flush();
    }

    public void Dispose() => file.Dispose();

    // Stops at the first line that is torn, damaged or too late.
    private (long Length, long Rows, double Last) RowsUpTo(double time)
    {
        var block = new byte[1 << 16];
        if (!block.AsSpan(0, file.Read(block, 0)).StartsWith(Header))
        {
            return default;
        }

        var (length, rows, last) = ((long)Header.Length, 0L, 0.0);
        while (block.AsSpan(0, file.Read(block, length)) is var rest && rest.Contains((byte)'\n'))
        {
            for (int end; (end = rest.IndexOf((byte)'\n')) >= 0; rest = rest[(end + 1)..])
            {
                var comma = Math.Max(0, rest[..end].IndexOf((byte)','));
                if (!double.TryParse(rest[..comma], CultureInfo.InvariantCulture, out var rowTime) || rowTime > time)
                {
                    return (length, rows, last);
                }

                (length, rows, last) = (length + end + 1, rows + 1, rowTime);
            }
        }

        return (length, rows, last);
    }
}
