using System.Buffers;
using System.IO.Compression;
using System.Text.Json;

namespace Junctions.Monitor;

/// <summary>
/// JSON for pages and scripts. It is written by hand, since starting the serializer would take longer than a small report does.
/// The writer's default escaping keeps any name from closing the script element that holds it.
/// </summary>
internal static class JsonWriting
{
    /// <summary>All the binary digits of a float, which hold whole numbers up to 16 million exactly.</summary>
    public const int Exact = 23;

    public static byte[] Object(Action<Utf8JsonWriter> writeProperties)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            writeProperties(json);
            json.WriteEndObject();
        }

        return buffer.WrittenSpan.ToArray();
    }

    public static void Object(this Utf8JsonWriter json, string name, Action<Utf8JsonWriter> writeProperties)
    {
        json.WriteStartObject(name);
        writeProperties(json);
        json.WriteEndObject();
    }

    /// <summary>An object for the item, or null if there is none.</summary>
    public static void Optional<T>(this Utf8JsonWriter json, string name, T? item, Action<T> writeProperties)
        where T : class
    {
        if (item is null)
        {
            json.WriteNull(name);
        }
        else
        {
            json.Object(name, _ => writeProperties(item));
        }
    }

    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeProperties)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeProperties(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void Texts(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (var text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    /// <summary>A number, or null if it is not finite.</summary>
    public static void Number(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number && double.IsFinite(number))
        {
            json.WriteNumber(name, number);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    /// <summary>
    /// Many numbers, for <c>unpack.js</c>: floats rounded to some binary digits, with all their lowest bytes first and their
    /// highest last, which is what lets them deflate well.
    /// </summary>
    public static void Packed(this Utf8JsonWriter json, string name, ReadOnlySpan<float> values, int digits = Exact)
    {
        var (count, dropped) = (values.Length, Exact - digits);
        var planes = ArrayPool<byte>.Shared.Rent(4 * count);
        for (var i = 0; i < count; i++)
        {
            var value = float.IsFinite(values[i]) ? values[i] : float.NaN;
            var bits = (BitConverter.SingleToUInt32Bits(value) + (1u << dropped >> 1)) >> dropped << dropped;
            planes[i] = (byte)bits;
            planes[count + i] = (byte)(bits >> 8);
            planes[2 * count + i] = (byte)(bits >> 16);
            planes[3 * count + i] = (byte)(bits >> 24);
        }

        using var packed = new MemoryStream();
        using (var deflate = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = 2 }, leaveOpen: true))
        {
            deflate.Write(planes, 0, 4 * count);
        }

        ArrayPool<byte>.Shared.Return(planes);
        json.WriteStartObject(name);
        json.WriteBase64String("packed", count == 0 ? [] : packed.GetBuffer().AsSpan(0, (int)packed.Length));
        json.WriteEndObject();
    }
}
