using System.Text.Json;
using Junctions.Numerics;

namespace Junctions.Monitor;

/// <summary>The water on every tile at one time.</summary>
internal sealed class TileFrame(Atlas atlas)
{
    // Binary digits. Depths get more, since a level's small changes ride on them.
    private const int DepthDigits = 15;
    private const int FlowDigits = 11;

    private readonly float[] velocity = new float[atlas.Tiles];
    private readonly float[] froude = new float[atlas.Tiles];
    private readonly float[] discharge = new float[atlas.Tiles];

    public double Time { get; set; }

    public float[] Depth { get; } = new float[atlas.Tiles];

    public float[] PeakDepth { get; } = new float[atlas.Tiles];

    /// <summary>Of all cells, including those that no tile shows.</summary>
    public double GreatestPeak { get; private set; }

    public void Take(int element, ReadOnlySpan<CellState> cells)
    {
        foreach (ref readonly var cell in cells)
        {
            GreatestPeak = cell.PeakDepth > GreatestPeak ? cell.PeakDepth : GreatestPeak;
        }

        var (tile, isLine) = (atlas.FirstTile(element), atlas.IsLine(element));
        foreach (var index in atlas.CellsOf(element))
        {
            ref readonly var cell = ref cells[index];
            Depth[tile] = (float)cell.Depth;
            PeakDepth[tile] = (float)cell.PeakDepth;
            velocity[tile] = (float)(isLine ? cell.VelocityX : Math.Sqrt(cell.VelocityX * cell.VelocityX + cell.VelocityY * cell.VelocityY));
            froude[tile] = (float)cell.Froude;
            discharge[tile++] = isLine ? (float)cell.Discharge : 0;
        }
    }

    public void Write(Utf8JsonWriter json)
    {
        json.Number("time", Time);
        json.Packed("depth", Depth, DepthDigits);
        json.Packed("velocity", velocity, FlowDigits);
        json.Packed("froude", froude, FlowDigits);
        json.Packed("discharge", discharge, FlowDigits);
    }

    public void WritePeaks(Utf8JsonWriter json) => json.Packed("peak_depth", PeakDepth, DepthDigits);
}
