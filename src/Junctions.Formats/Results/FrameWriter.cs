using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using Junctions.Formats.NetCdf;
using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Formats.Results;

/// <summary>Streams <c>results.nc</c>. The header counts a frame only once it is whole, so the file can be opened at any time.</summary>
internal sealed class FrameWriter : IRunObserver, IDisposable
{
    /// <summary>In each frame.</summary>
    public const int BytesPerCell = 5 * sizeof(float);

    private const int CellsAtOnce = 512;

    private readonly NetworkPlan plan;
    private readonly NetCdfHeader header;
    private readonly byte[] emptyHeader;
    private readonly (bool IsLine, double[] Beds)[] elements;
    private readonly ResultStream file;
    private readonly List<(NetCdfVariable Variable, ResultStream Stream)> columns = [];
    private readonly MeshColumns? lines;
    private readonly MeshColumns? areas;
    private readonly ResultStream times;
    private bool ready;
    private bool scheduled;
    private int frames;

    /// <summary>An existing file is kept as it is until the first frame, since a rewind may come first and go on with it.</summary>
    public FrameWriter(string path, NetworkPlan plan)
    {
        var sizes = default(UgridSizes);
        elements = new (bool, double[])[plan.Elements.Count];
        for (var i = 0; i < elements.Length; i++)
        {
            var shape = plan.Elements[i].Shape();
            (sizes, elements[i]) = (sizes.With(shape), (shape is LineShape, shape.Beds));
        }

        (this.plan, header) = (plan, UgridHeader.Of(plan, sizes));
        emptyHeader = header.LayOut();
        file = new ResultStream(path);
        times = Column("time");
        lines = sizes.Edges == 0 ? null : Columns("mesh1d", "velocity", "discharge", Column("mesh1d_peak_discharge"));
        areas = sizes.Faces == 0 ? null : Columns("mesh2d", "velocity_x", "velocity_y", null);
        if (file.Length == 0)
        {
            Create();
        }
    }

    // The frame at which a run breaks off gives its peaks but no record, so a resumed run's file equals an unbroken one's.
    public bool BeginFrame(Frame frame)
    {
        if (!frame.Scheduled && !frame.Final)
        {
            return false;
        }

        if (!ready)
        {
            Create();
        }

        var record = frames * header.RecordBytes;
        columns.ForEach(column => column.Stream.Restart(column.Variable.Begin + (column.Variable.HasRecords ? record : 0)));
        scheduled = frame.Scheduled;
        if (scheduled)
        {
            times.WriteBinary(frame.Time);
        }

        return true;
    }

    public void FrameCells(int element, ReadOnlySpan<CellState> cells)
    {
        var (isLine, beds) = elements[element];
        for (var first = 0; first < cells.Length; first += CellsAtOnce)
        {
            var some = cells[first..Math.Min(first + CellsAtOnce, cells.Length)];
            WritePeaks((isLine ? lines : areas)!, some);
            if (scheduled)
            {
                WriteRecords((isLine ? lines : areas)!, some, beds.AsSpan(first), isLine);
            }
        }
    }

    public void EndFrame()
    {
        columns.ForEach(column => column.Stream.Flush());
        Count(frames + (scheduled ? 1 : 0));
    }

    public void Flush() => file.FlushToDisk();

    public void Rewind(double time)
    {
        if (time < 0)
        {
            Create();
            return;
        }

        var found = new byte[emptyHeader.Length];
        file.Read(found, 0);
        if (file.Length < header.FirstRecord || !found.AsSpan(8).SequenceEqual(emptyHeader.AsSpan(8)))
        {
            throw new IOException($"'{file.Path}' is damaged or from another run. Delete it to go on without its frames, or start again with --force.");
        }

        var (start, size) = (header.FirstRecord, header.RecordBytes);
        var whole = Math.Min(BinaryPrimitives.ReadInt32BigEndian(found.AsSpan(NetCdfHeader.RecordCountOffset)), (file.Length - start) / size);
        var kept = 0;
        while (kept < whole && file.Read(found.AsSpan(0, 8), start + kept * size) == 8 && BinaryPrimitives.ReadDoubleBigEndian(found) <= time)
        {
            kept++;
        }

        Count(kept);
        file.Cut(start + kept * size);
        ready = true;
    }

    public void Dispose() => file.Dispose();

    [MethodImpl(Hot.Loop)]
    private static void WritePeaks(MeshColumns mesh, ReadOnlySpan<CellState> cells)
    {
        var depth = new Floats(mesh.PeakDepth, cells.Length);
        var discharge = mesh.PeakDischarge is null ? default : new Floats(mesh.PeakDischarge, cells.Length);
        for (var i = 0; i < cells.Length; i++)
        {
            depth.Set(i, cells[i].PeakDepth);
            if (mesh.PeakDischarge is not null)
            {
                discharge.Set(i, cells[i].PeakDischarge);
            }
        }
    }

    [MethodImpl(Hot.Loop)]
    private static void WriteRecords(MeshColumns mesh, ReadOnlySpan<CellState> cells, ReadOnlySpan<double> beds, bool isLine)
    {
        Floats depth = new(mesh.Depth, cells.Length), level = new(mesh.Level, cells.Length), froude = new(mesh.Froude, cells.Length);
        Floats velocity = new(mesh.Velocity, cells.Length), last = new(mesh.DischargeOrNorthward, cells.Length);
        for (var i = 0; i < cells.Length; i++)
        {
            ref readonly var cell = ref cells[i];
            depth.Set(i, cell.Depth);

            // Rounded as in any frame but the last, so that a run that is taken further gives the same file.
            level.Set(i, beds[i] + (float)cell.Depth);
            froude.Set(i, cell.Froude);
            velocity.Set(i, cell.VelocityX);
            last.Set(i, isLine ? cell.Discharge : cell.VelocityY);
        }
    }

    private void Create()
    {
        file.Cut(0);
        file.Write(emptyHeader);
        file.Flush();
        UgridNetwork.Write(plan, header, file);
        file.Cut(header.FirstRecord);
        (frames, ready) = (0, true);
    }

    private void Count(int whole)
    {
        frames = whole;
        file.Restart(NetCdfHeader.RecordCountOffset);
        file.WriteBinary(frames);
        file.Flush();
    }

    private ResultStream Column(string name)
    {
        columns.Add((header.Variables[name], file.From(0)));
        return columns[^1].Stream;
    }

    private MeshColumns Columns(string mesh, string velocity, string last, ResultStream? peakDischarge) => new(
        Column($"{mesh}_depth"),
        Column($"{mesh}_level"),
        Column($"{mesh}_froude"),
        Column($"{mesh}_{velocity}"),
        Column($"{mesh}_{last}"),
        Column($"{mesh}_peak_depth"),
        peakDischarge);

    /// <summary>The next few numbers of a column, to be filled in.</summary>
    private readonly ref struct Floats(ResultStream column, int count)
    {
        private readonly Span<byte> bytes = column.Take(count * sizeof(float));

        [MethodImpl(Hot.Inline)]
        public void Set(int index, double value) => BinaryPrimitives.WriteSingleBigEndian(bytes[(index * sizeof(float))..], (float)value);
    }

    private sealed record MeshColumns(
        ResultStream Depth, ResultStream Level, ResultStream Froude, ResultStream Velocity, ResultStream DischargeOrNorthward,
        ResultStream PeakDepth, ResultStream? PeakDischarge);
}
