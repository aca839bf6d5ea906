using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Junctions.Formats.NetCdf;
using Junctions.Formats.Yaml;
using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Formats.Results;

internal sealed record StoredGauge(string Name, Point At, Observations? Observed);

/// <summary>Gives back what a run's observers heard, from its folder alone. Every failure is an <see cref="IOException"/> for the user.</summary>
internal sealed class ResultReader : IDisposable
{
    private readonly string folder;
    private readonly FileStream file;
    private readonly NetCdfReader data;

    private ResultReader(string folder, FileStream file)
    {
        (this.folder, this.file, data) = (folder, file, new NetCdfReader(file));
        if (data.Header.Attributes.Find(attribute => attribute.Name == UgridHeader.FormatAttribute).Value is int and > ResultFolder.Format)
        {
            throw new IOException($"'{file.Name}' was written by a later release, in a format that this one cannot read. Update Junctions.");
        }

        Times = [.. Enumerable.Range(0, data.Records).Select(record => data.Whole<double>("time", record)[0])];
        Channels = data.Texts("channel_name");
        Elements = UgridElements.Read(data, Channels.Count, read => Guard(file.Name, read));
        var observed = data.Whole<int>("observed_gauge")
            .Zip(data.Whole<double>("observed_time"), data.Whole<double>("observed_value"))
            .ToLookup(row => row.First, row => new TableRow(row.Second, row.Third));
        var (x, y, quantities) = (data.Whole<double>("gauge_x"), data.Whole<double>("gauge_y"), data.Texts("gauge_observed"));
        Gauges = [.. data.Texts("gauge_name").Select((name, i) => new StoredGauge(
            name, new(x[i], y[i]), observed.Contains(i) ? new(Keywords.Parse<Quantity>(quantities[i]), [.. observed[i]]) : null))];
    }

    public string? Title => Attribute("title");

    public string? Crs => Attribute("crs");

    /// <summary>Of each frame, in seconds.</summary>
    public IReadOnlyList<double> Times { get; }

    /// <summary>The names that <see cref="LineShape.Channel"/> indexes.</summary>
    public IReadOnlyList<string> Channels { get; }

    /// <summary>In the plan's order.</summary>
    public IReadOnlyList<StoredElement> Elements { get; }

    public IReadOnlyList<StoredGauge> Gauges { get; }

    public static ResultReader Open(string folder)
    {
        var file = OpenFile(Path.Combine(folder, ResultFolder.Frames));
        try
        {
            return Guard(file.Name, () => new ResultReader(folder, file));
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Visits each element's cells in order. Peaks are those of the whole run, and only channels have discharges.</summary>
    public void ReadFrame(int frame, Action<int, ReadOnlySpan<CellState>> visit)
    {
        var (lines, areas) = Guard(file.Name, () => (new FrameColumns(data, frame, isLine: true), new FrameColumns(data, frame, isLine: false)));
        var cells = new CellState[Elements.Max(element => element.Cells)];
        foreach (var (index, element) in Elements.Index())
        {
            visit(index, cells.AsSpan(0, Guard(file.Name, () => (element.Channel is null ? areas : lines).ReadNext(cells.AsSpan(0, element.Cells)))));
        }
    }

    /// <summary>Streams <c>gauges.csv</c>, a time at once, as far as it is whole. The readings have no area.</summary>
    /// <exception cref="IOException">It was sorted, filtered or saved in another form, as by a spreadsheet.</exception>
    public IEnumerable<(double Time, Reading[] Readings)> ReadGauges()
    {
        var path = Path.Combine(folder, ResultFolder.Gauges);
        using var lines = new StreamReader(OpenFile(path));
        var (readings, time) = (new List<Reading>(), "");
        if (!GaugeWriter.Header.StartsWith(Encoding.UTF8.GetBytes(lines.ReadLine() ?? "")))
        {
            throw Edited();
        }

        // Only the name can hold a comma, so the numbers are counted from the two ends.
        while (Gauges.Count > 0 && lines.ReadLine()?.Split(',') is [var first, _, .., var depth, var level, var velocity, var discharge])
        {
            time = readings.Count == 0 || first == time ? first : throw Edited();
            readings.Add(new Reading(Number(depth), Number(level), Number(velocity), Number(discharge), 0));
            if (readings.Count == Gauges.Count)
            {
                yield return (Number(first), [.. readings]);
                readings.Clear();
            }
        }

        IOException Edited() => new($"'{path}' is not as the run wrote it. Undo any sorting or change of separator, or run the scenario again.");
    }

    public void Dispose() => file.Dispose();

    private static double Number(string text) => double.TryParse(text, CultureInfo.InvariantCulture, out var value) ? value : double.NaN;

    private static FileStream OpenFile(string path) => File.Exists(path)
        ? new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)
        : throw new IOException($"There is no '{path}'. Give the folder that a run wrote.");

    // Damage can show as any count or index that does not fit.
    private static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is InvalidDataException or InvalidOperationException or ArgumentException
            or IndexOutOfRangeException or EndOfStreamException or KeyNotFoundException or ArithmeticException)
        {
            throw new IOException($"'{path}' is damaged, or was not written by Junctions. Run the scenario again.", error);
        }
    }

    private string? Attribute(string name) => data.Header.Attributes.Find(attribute => attribute.Name == name).Value as string;

    /// <summary>One mesh's variables in one frame.</summary>
    private sealed class FrameColumns(NetCdfReader data, int frame, bool isLine)
    {
        private readonly NetCdfColumn<float>[] columns = Array.ConvertAll<string, NetCdfColumn<float>>(
            isLine ? ["depth", "froude", "peak_depth", "velocity", "discharge", "peak_discharge"] : ["depth", "froude", "peak_depth", "velocity_x", "velocity_y"],
            name => data.Column<float>($"{(isLine ? "mesh1d" : "mesh2d")}_{name}", frame));

        private int next;

        [MethodImpl(Hot.Loop)]
        public int ReadNext(Span<CellState> cells)
        {
            var count = cells.Length;
            ReadOnlySpan<float> depth = columns[0].Slice(next, count), froude = columns[1].Slice(next, count), peak = columns[2].Slice(next, count);
            ReadOnlySpan<float> velocity = columns[3].Slice(next, count), other = columns[4].Slice(next, count), last = columns[^1].Slice(next, count);
            for (var i = 0; i < count; i++)
            {
                cells[i] = isLine
                    ? new(depth[i], velocity[i], 0, other[i], froude[i], peak[i], last[i])
                    : new(depth[i], velocity[i], other[i], 0, froude[i], peak[i], 0);
            }

            next += count;
            return count;
        }
    }
}
