using System.IO.Compression;
using System.Text.Json;

namespace Junctions.Tests;

/// <summary>Reads what is written for a page, as its script does.</summary>
internal static class PageData
{
    public static double Number(this JsonElement parent, string name) => parent.GetProperty(name).GetDouble();

    public static string? Text(this JsonElement parent, string name) => parent.GetProperty(name).GetString();

    public static JsonElement[] List(this JsonElement parent, string name) => [.. parent.GetProperty(name).EnumerateArray()];

    public static float[] Unpack(this JsonElement parent, string name)
    {
        using var planes = new MemoryStream();
        using var inflate = new ZLibStream(new MemoryStream(parent.GetProperty(name).GetProperty("packed").GetBytesFromBase64()), CompressionMode.Decompress);
        inflate.CopyTo(planes);
        var (bytes, count) = (planes.ToArray(), (int)planes.Length / 4);
        return [.. Enumerable.Range(0, count).Select(i => BitConverter.Int32BitsToSingle(
            bytes[i] | bytes[count + i] << 8 | bytes[2 * count + i] << 16 | bytes[3 * count + i] << 24))];
    }
}
