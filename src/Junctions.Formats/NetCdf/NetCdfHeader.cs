using System.Buffers.Binary;
using System.Text;

namespace Junctions.Formats.NetCdf;

/// <summary>The format's own codes, for the types that results use.</summary>
internal enum NetCdfType
{
    Text = 2,
    Int32 = 4,
    Float32 = 5,
    Float64 = 6,
}

/// <summary>A length of zero marks the record dimension, along which a file grows.</summary>
internal sealed record NetCdfDimension(string Name, int Length);

/// <summary>The value is a string, an int or a float.</summary>
internal readonly record struct NetCdfProperty(string Name, object? Value);

internal sealed record NetCdfVariable(string Name, NetCdfType Type, NetCdfDimension[] Dimensions, NetCdfProperty[] Attributes)
{
    /// <summary>The offset of its data, in the first record if it has records.</summary>
    public long Begin { get; set; }

    public bool HasRecords => Dimensions is [{ Length: 0 }, ..];

    /// <summary>Its values in one record, or in all.</summary>
    public long Count => Dimensions.Aggregate(1L, (count, dimension) => checked(count * Math.Max(1, dimension.Length)));

    public long Bytes => checked(Count * SizeOf(Type));

    public long PaddedBytes => (Bytes + 3) & ~3L;

    public static int SizeOf(NetCdfType type) => type switch
    {
        NetCdfType.Text => 1,
        NetCdfType.Int32 or NetCdfType.Float32 => 4,
        NetCdfType.Float64 => 8,
        _ => throw new InvalidDataException(),
    };
}

/// <summary>
/// The header of a NetCDF file in the classic format with 64-bit offsets, after Unidata's "File Format Specifications". All
/// numbers are big-endian, and everything is padded to four bytes. Fixed variables follow the header, and then the records.
/// </summary>
internal sealed class NetCdfHeader
{
    public const int RecordCountOffset = 4;
    public const int DimensionsTag = 10;
    public const int VariablesTag = 11;
    public const int AttributesTag = 12;

    public static ReadOnlySpan<byte> Magic => "CDF\u0002"u8;

    public List<NetCdfProperty> Attributes { get; } = [];

    public OrderedDictionary<string, NetCdfVariable> Variables { get; } = [];

    public long FirstRecord => Variables.Values.First(variable => variable.HasRecords).Begin;

    public long RecordBytes => Variables.Values.Where(variable => variable.HasRecords).Sum(variable => variable.PaddedBytes);

    public void Add(string name, NetCdfType type, NetCdfDimension[] dimensions, params NetCdfProperty[] attributes) =>
        Variables.Add(name, new NetCdfVariable(name, type, dimensions, attributes));

    /// <summary>Gives each variable its place, and returns the header of a file that has no records yet.</summary>
    public byte[] LayOut()
    {
        long offset = Encode().Length;
        foreach (var variable in Variables.Values.OrderBy(variable => variable.HasRecords))
        {
            variable.Begin = offset;
            offset += variable.PaddedBytes;
        }

        return Encode();
    }

    private static void Int(Stream bytes, int value)
    {
        Span<byte> word = stackalloc byte[4];
        BinaryPrimitives.WriteInt32BigEndian(word, value);
        bytes.Write(word);
    }

    private static void Text(Stream bytes, string text)
    {
        var letters = Encoding.UTF8.GetBytes(text);
        Int(bytes, letters.Length);
        bytes.Write([.. letters, .. new byte[-letters.Length & 3]]);
    }

    private static void List<T>(Stream bytes, int tag, List<T> items, Action<T> write)
    {
        Int(bytes, items.Count == 0 ? 0 : tag);
        Int(bytes, items.Count);
        items.ForEach(write);
    }

    private static void Properties(Stream bytes, IEnumerable<NetCdfProperty> attributes) =>
        List(bytes, AttributesTag, attributes.Where(attribute => attribute.Value is not null).ToList(), attribute =>
        {
            Text(bytes, attribute.Name);
            Int(bytes, (int)(attribute.Value switch { string => NetCdfType.Text, int => NetCdfType.Int32, _ => NetCdfType.Float32 }));
            if (attribute.Value is string text)
            {
                Text(bytes, text);
                return;
            }

            Int(bytes, 1);
            Int(bytes, attribute.Value as int? ?? BitConverter.SingleToInt32Bits((float)attribute.Value!));
        });

    private byte[] Encode()
    {
        var dimensions = Variables.Values.SelectMany(variable => variable.Dimensions).Distinct().ToList();
        using var bytes = new MemoryStream();
        bytes.Write(Magic);
        Int(bytes, 0);
        List(bytes, DimensionsTag, dimensions, dimension =>
        {
            Text(bytes, dimension.Name);
            Int(bytes, dimension.Length);
        });
        Properties(bytes, Attributes);
        List(bytes, VariablesTag, Variables.Values.ToList(), variable =>
        {
            Text(bytes, variable.Name);
            Int(bytes, variable.Dimensions.Length);
            Array.ForEach(variable.Dimensions, dimension => Int(bytes, dimensions.IndexOf(dimension)));
            Properties(bytes, variable.Attributes);
            Int(bytes, (int)variable.Type);
            Int(bytes, variable.PaddedBytes < uint.MaxValue
                ? (int)(uint)variable.PaddedBytes
                : throw new IOException($"The network is too large for NetCDF: '{variable.Name}' would pass 4 GB. Use fewer cells."));
            Int(bytes, (int)(variable.Begin >> 32));
            Int(bytes, (int)variable.Begin);
        });
        return bytes.ToArray();
    }
}
