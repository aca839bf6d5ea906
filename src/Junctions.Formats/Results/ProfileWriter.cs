using System.Text;
using Junctions.Formats.Text;
using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Formats.Results;

/// <summary>Streams the final frame into <c>profile.csv</c>, with the plan's stations in their places among the cells.</summary>
internal sealed class ProfileWriter(string path, NetworkPlan plan) : IRunObserver, IDisposable
{
    private readonly Queue<(Station Station, Reading Reading)> stations = [];
    private ResultStream? file;
    private (int Channel, byte[] Cell) name = (-1, []);

    public bool BeginFrame(Frame frame)
    {
        if (!frame.Final)
        {
            return false;
        }

        Dispose();
        file = new ResultStream(path);
        file.Cut(0);
        file.Write("channel,distance,x,y,bed,depth,level,velocity,discharge\n"u8);
        stations.Clear();
        foreach (var pair in plan.Stations.Zip(frame.Stations).OrderBy(pair => (pair.First.Channel, pair.First.Distance)))
        {
            stations.Enqueue(pair);
        }

        return true;
    }

    public void FrameCells(int element, ReadOnlySpan<CellState> cells)
    {
        if (plan.Elements[element] is not { Kind: ElementKind.Channel } channel || channel.Shape() is not LineShape line)
        {
            return;
        }

        for (var i = 0; i < cells.Length; i++)
        {
            var cell = cells[i];
            WriteStationsBefore(line.Channel, line.Distance(i));
            WriteRow(line.Channel, line.Distance(i), line.Centres[i], line.Beds[i], new(cell.Depth, line.Beds[i] + cell.Depth, cell.VelocityX, cell.Discharge, 0));
        }
    }

    public void EndFrame()
    {
        WriteStationsBefore(int.MaxValue, 0);
        file!.Flush();
        Dispose();
    }

    public void Rewind(double time) => Discard();

    // Half a profile would pass for a whole one.
    public void Finish(RunSummary summary)
    {
        if (file is not null)
        {
            Discard();
        }
    }

    public void Dispose()
    {
        file?.Dispose();
        file = null;
    }

    private void Discard()
    {
        Dispose();
        WholeFile.Guard(path, () => File.Delete(path));
    }

    private void WriteStationsBefore(int channel, double distance)
    {
        while (stations.TryPeek(out var next) && (next.Station.Channel, next.Station.Distance).CompareTo((channel, distance)) < 0)
        {
            var (station, reading) = stations.Dequeue();
            WriteRow(station.Channel, station.Distance, station.At, station.Bed, reading);
        }
    }

    private void WriteRow(int channel, double distance, Point at, double bed, Reading water)
    {
        if (name.Channel != channel)
        {
            name = (channel, Encoding.UTF8.GetBytes(CsvText.Cell(plan.Scenario.Channels[channel].Name)));
        }

        file!.Write(name.Cell);
        foreach (var value in (ReadOnlySpan<double>)[distance, at.X, at.Y, bed, water.Depth, water.Level, water.Velocity, water.Discharge])
        {
            file.WriteCell(value);
        }

        file.Write("\n"u8);
    }
}
