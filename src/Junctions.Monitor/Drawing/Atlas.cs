using System.Runtime.InteropServices;
using System.Text.Json;
using Junctions.Formats.Results;
using Junctions.Formats.Yaml;
using Junctions.Networks;

namespace Junctions.Monitor;

/// <summary>
/// The network as a page draws it: a list of tiles, in the order of the elements. A tile shows one cell, and in a large
/// network stands for that cell's neighbours too.
/// </summary>
internal sealed class Atlas
{
    private const int MostChannelTiles = 100_000;
    private const int MostTilesInOneChannel = 2_000;
    private const int MostTriangles = 240_000;

    private readonly IReadOnlyList<StoredElement> elements;
    private readonly IReadOnlyList<string> channels;
    private readonly int[] firstTiles;
    private readonly List<int> cells = [];
    private readonly List<float> beds = [], distances = [];
    private readonly List<float> faceX = [], faceY = [], faceWidths = [];
    private readonly List<float> vertexX = [], vertexY = [], sides = [], corners = [];
    private readonly Point origin;
    private readonly long allCells;

    public Atlas(IReadOnlyList<StoredElement> elements, IReadOnlyList<string> channels, int mostTriangles = MostTriangles)
    {
        (this.elements, this.channels, firstTiles) = (elements, channels, new int[elements.Count + 1]);
        origin = elements[0].Shape.Centre(0) ?? default;
        var (channelCells, triangles) = (new long[channels.Count], 0L);
        foreach (var element in elements)
        {
            allCells += element.Cells;
            triangles += IsMesh(element.Kind) ? element.Cells : 0;
            if (element.Channel is { } channel)
            {
                channelCells[channel] += element.Cells;
            }
        }

        var stride = (double)channelCells.Sum() / MostChannelTiles;
        for (var i = 0; i < elements.Count; i++)
        {
            var shape = elements[i].Shape;
            if (shape is LineShape line)
            {
                AddLine(line, Math.Max(stride, (double)channelCells[line.Channel] / MostTilesInOneChannel));
            }
            else
            {
                var area = (AreaShape)shape;
                var coarsen = IsMesh(elements[i].Kind) && triangles > mostTriangles;
                AddArea(area, coarsen ? Coarsening.Of(area, (double)triangles / mostTriangles) : null);
            }

            firstTiles[i + 1] = cells.Count;
        }
    }

    public int Tiles => cells.Count;

    public static Atlas Of(NetworkPlan plan) => new(
        [.. plan.Elements.Select(element => new StoredElement(element.Name, element.Kind, element.Shape()) with { Read = element.Shape })],
        [.. plan.Scenario.Channels.Select(channel => channel.Name)]);

    public int FirstTile(int element) => firstTiles[element];

    /// <summary>The cell that each of an element's tiles shows.</summary>
    public ReadOnlySpan<int> CellsOf(int element) => CollectionsMarshal.AsSpan(cells)[firstTiles[element]..firstTiles[element + 1]];

    public bool IsLine(int element) => elements[element].Channel is not null;

    public void Write(Utf8JsonWriter json)
    {
        json.Number("origin_x", origin.X);
        json.Number("origin_y", origin.Y);
        json.WriteNumber("cells", allCells);
        json.Texts("channels", channels);
        json.Texts("kinds", Keywords.All<ElementKind>());

        // A channel's name is in the list of channels already.
        json.Texts("names", elements.Select(element => element.Channel is null ? element.Name : ""));
        var (kinds, lines, ends) = (new float[elements.Count], new float[elements.Count], new float[elements.Count]);
        for (var i = 0; i < elements.Count; i++)
        {
            (kinds[i], lines[i], ends[i]) = ((int)elements[i].Kind, elements[i].Channel ?? -1, firstTiles[i + 1]);
        }

        void Pack(string name, List<float> values) => json.Packed(name, CollectionsMarshal.AsSpan(values));
        json.Packed("element_kind", kinds);
        json.Packed("element_channel", lines);
        json.Packed("element_end", ends);
        Pack("bed", beds);
        Pack("distance", distances);
        Pack("face_x", faceX);
        Pack("face_y", faceY);
        Pack("face_width", faceWidths);
        Pack("vertex_x", vertexX);
        Pack("vertex_y", vertexY);
        Pack("sides", sides);
        Pack("corners", corners);
    }

    private static bool IsMesh(ElementKind kind) => kind is ElementKind.Mesh or ElementKind.Basin;

    private void AddLine(LineShape line, double stride)
    {
        var count = line.Beds.Length;
        var tiles = (long)Math.Ceiling(count / Math.Max(stride, 1));
        for (var tile = 0L; tile <= tiles; tile++)
        {
            var face = (int)(tile * count / tiles);
            faceX.Add((float)(line.Faces[face].X - origin.X));
            faceY.Add((float)(line.Faces[face].Y - origin.Y));
            faceWidths.Add((float)line.Widths[face]);
            if (tile < tiles)
            {
                var cell = (face + (int)((tile + 1) * count / tiles)) / 2;
                AddTile(line, cell, line.Distance(cell));
            }
        }
    }

    private void AddArea(AreaShape area, int[]? merged)
    {
        var numbers = new int[area.Vertices.Length];
        Array.Fill(numbers, -1);
        for (var cell = 0; cell < area.Polygons.Length; cell++)
        {
            var polygon = merged is null ? area.Polygons[cell] : [.. area.Polygons[cell].Select(corner => merged[corner]).Distinct()];
            if (polygon.Length < 3)
            {
                continue;
            }

            AddTile(area, cell, 0);
            sides.Add(polygon.Length);
            foreach (var corner in polygon)
            {
                if (numbers[corner] < 0)
                {
                    numbers[corner] = vertexX.Count;
                    vertexX.Add((float)(area.Vertices[corner].X - origin.X));
                    vertexY.Add((float)(area.Vertices[corner].Y - origin.Y));
                }

                corners.Add(numbers[corner]);
            }
        }
    }

    private void AddTile(Shape shape, int cell, double distance)
    {
        cells.Add(cell);
        beds.Add((float)shape.Beds[cell]);
        distances.Add((float)distance);
    }
}
