using System.Buffers.Binary;
using System.Text;

namespace Junctions.Formats.NetCdf;

/// <summary>Reads the files that <see cref="NetCdfHeader"/> describes. No count in a file is trusted past the file's length.</summary>
internal sealed class NetCdfReader
{
    private readonly Stream file;

    /// <exception cref="InvalidDataException">It is not such a file.</exception>
    public NetCdfReader(Stream file)
    {
        this.file = file;
        Require(Bytes(4).AsSpan().SequenceEqual(NetCdfHeader.Magic));
        var stated = Int();
        var dimensions = List(NetCdfHeader.DimensionsTag, () => new NetCdfDimension(Text(), Count()));
        Header.Attributes.AddRange(Attributes());
        foreach (var variable in List(NetCdfHeader.VariablesTag, () => Variable(dimensions)))
        {
            Require(variable.Begin >= 0 && Header.Variables.TryAdd(variable.Name, variable));
        }

        // A run that was killed may have left part of a record.
        Records = (int)Math.Clamp((file.Length - Header.FirstRecord) / Header.RecordBytes, 0, Math.Max(0, stated));
    }

    public NetCdfHeader Header { get; } = new();

    public int Records { get; }

    /// <summary>Of doubles, floats or ints. Empty if the file has no such variable.</summary>
    public NetCdfColumn<T> Column<T>(string name, int record = 0)
        where T : struct
    {
        var type = typeof(T) == typeof(double) ? NetCdfType.Float64 : typeof(T) == typeof(float) ? NetCdfType.Float32 : NetCdfType.Int32;
        var (begin, bytes) = Place(name, type, record);
        return new(file, begin, checked((int)(bytes / NetCdfVariable.SizeOf(type))));
    }

    public T[] Whole<T>(string name, int record = 0)
        where T : struct
    {
        var column = Column<T>(name, record);
        return [.. column.Slice(0, column.Length)];
    }

    public string[] Texts(string name) => Header.Variables.TryGetValue(name, out var variable)
        ? [.. TextBytes(name).Chunk(variable.Dimensions[^1].Length).Select(row => Encoding.UTF8.GetString(row).TrimEnd('\0'))]
        : [];

    private static void Require(bool sound)
    {
        if (!sound)
        {
            throw new InvalidDataException();
        }
    }

    private (long Begin, long Bytes) Place(string name, NetCdfType type, int record)
    {
        if (!Header.Variables.TryGetValue(name, out var variable))
        {
            return default;
        }

        var begin = variable.Begin + (variable.HasRecords ? record * Header.RecordBytes : 0);
        Require(variable.Type == type && variable.Bytes <= file.Length - begin);
        return (begin, variable.Bytes);
    }

    private byte[] TextBytes(string name)
    {
        (file.Position, var count) = Place(name, NetCdfType.Text, 0);
        return Bytes(count);
    }

    private NetCdfVariable Variable(List<NetCdfDimension> dimensions)
    {
        var name = Text();
        NetCdfDimension[] shape = [.. Enumerable.Range(0, Count(most: 8)).Select(_ => dimensions[Count(dimensions.Count - 1)])];
        var attributes = Attributes();
        var (type, _) = ((NetCdfType)Int(), Int());
        return new NetCdfVariable(name, type, shape, [.. attributes]) { Begin = BinaryPrimitives.ReadInt64BigEndian(Bytes(8)) };
    }

    private List<NetCdfProperty> Attributes() => List(NetCdfHeader.AttributesTag, () =>
    {
        var (name, type) = (Text(), (NetCdfType)Int());
        if (type == NetCdfType.Text)
        {
            return new NetCdfProperty(name, Text());
        }

        var bytes = Bytes((long)Count() * NetCdfVariable.SizeOf(type));
        return new NetCdfProperty(name, type == NetCdfType.Int32 && bytes.Length == 4 ? BinaryPrimitives.ReadInt32BigEndian(bytes) : null);
    });

    private List<T> List<T>(int tag, Func<T> read)
    {
        var (found, count) = (Int(), Count(most: 10_000));
        Require(found == tag || count == 0);
        return [.. Enumerable.Range(0, count).Select(_ => read())];
    }

    private string Text()
    {
        var length = Count();
        return Encoding.UTF8.GetString(Bytes(length + (long)(-length & 3)), 0, length);
    }

    private int Count(int most = int.MaxValue)
    {
        var count = Int();
        Require(count >= 0 && count <= most);
        return count;
    }

    private int Int() => BinaryPrimitives.ReadInt32BigEndian(Bytes(4));

    private byte[] Bytes(long count)
    {
        Require(count <= file.Length - file.Position && count <= Array.MaxLength);
        var bytes = new byte[count];
        file.ReadExactly(bytes);
        return bytes;
    }
}
