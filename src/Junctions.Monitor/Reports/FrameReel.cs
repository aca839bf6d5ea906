using System.Text.Json;

namespace Junctions.Monitor;

/// <summary>The frames that a report has room for: all of them, or every second, every fourth and so on, and always the last.</summary>
internal sealed class FrameReel(int frames, int tiles, long mostBytes)
{
    private const int MostFrames = 300;

    // A page holds every frame unpacked, however well still water packs.
    private const int MostTilesInAllFrames = 6_000_000;

    private readonly List<(int Index, byte[] Json)> kept = [];
    private int stride = Math.Max(1, (int)Math.Ceiling((frames - 1.0) / Math.Clamp(MostTilesInAllFrames / Math.Max(tiles, 1), 1, MostFrames)));

    public void Offer(int index, TileFrame frame)
    {
        if (!Wants(index))
        {
            return;
        }

        kept.Add((index, JsonWriting.Object(frame.Write)));
        while (kept.Count > 2 && kept.Sum(item => (long)item.Json.Length) > mostBytes)
        {
            stride *= 2;
            kept.RemoveAll(item => !Wants(item.Index));
        }
    }

    public void Write(Utf8JsonWriter json)
    {
        json.WriteNumber("frames_stored", frames);
        json.WriteStartArray("frames");
        kept.ForEach(item => json.WriteRawValue(item.Json, skipInputValidation: true));
        json.WriteEndArray();
    }

    private bool Wants(int index) => index % stride == 0 || index == frames - 1;
}
