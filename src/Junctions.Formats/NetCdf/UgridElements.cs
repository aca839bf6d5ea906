using Junctions.Formats.Results;
using Junctions.Formats.Yaml;
using Junctions.Networks;

namespace Junctions.Formats.NetCdf;

/// <summary>Cuts the two meshes of <c>results.nc</c> back into the shapes of the elements.</summary>
internal static class UgridElements
{
    public static StoredElement[] Read(NetCdfReader data)
    {
        var (names, kinds) = (data.Texts("element_name"), data.Texts("element_kind"));
        var shapes = Lines(data).Concat(Areas(data)).ToDictionary();
        return names.Length == 0 ? throw new InvalidDataException() : [.. names.Select((name, i) =>
            new StoredElement(name, Keywords.Parse<ElementKind>(kinds[i]), shapes.GetValueOrDefault(i) ?? new AreaShape([], [], [])))];
    }

    private static IEnumerable<(int, Shape)> Lines(NetCdfReader data)
    {
        var (nodes, ends, widths) = (Nodes(data, "mesh1d"), data.Ints("mesh1d_edge_nodes"), data.Floats("mesh1d_width"));
        var (beds, channels, distances) = (data.Doubles("mesh1d_bed"), data.Ints("mesh1d_channel"), data.Doubles("mesh1d_distance"));
        var (lengths, names) = (data.Doubles("element_cell_length"), data.Texts("channel_name").Length);
        foreach (var (element, first, end) in Runs(data.Ints("mesh1d_element")))
        {
            var faces = ends[2 * first]..(ends[2 * first] + end - first + 1);
            var line = nodes[faces];
            yield return (element, new LineShape(
                beds[first..end],
                channels[first] >= 0 && channels[first] < names ? channels[first] : throw new InvalidDataException(),
                distances[first] - lengths[element] / 2,
                lengths[element],
                line,
                [.. line.Zip(line.Skip(1), (a, b) => new Point((a.X + b.X) / 2, (a.Y + b.Y) / 2))],
                [.. widths[faces].Select(width => (double)width)]));
        }
    }

    private static IEnumerable<(int, Shape)> Areas(NetCdfReader data)
    {
        var (nodes, beds, corners) = (Nodes(data, "mesh2d"), data.Doubles("mesh2d_bed"), data.Ints("mesh2d_face_nodes"));
        foreach (var (element, first, end) in Runs(data.Ints("mesh2d_element")))
        {
            var most = corners.Length / beds.Length;
            var used = corners[(first * most)..(end * most)];
            var lowest = used.Where(corner => corner >= 0).Min();
            int[][] polygons = [.. used.Chunk(most).Select(row => row.Where(corner => corner >= 0).Select(corner => corner - lowest).ToArray())];
            yield return (element, new AreaShape(beds[first..end], nodes[lowest..(used.Max() + 1)], polygons));
        }
    }

    private static Point[] Nodes(NetCdfReader data, string mesh) =>
        [.. data.Doubles($"{mesh}_node_x").Zip(data.Doubles($"{mesh}_node_y"), (x, y) => new Point(x, y))];

    private static IEnumerable<(int Element, int First, int End)> Runs(int[] elements)
    {
        for (int first = 0, end = 1; end <= elements.Length; end++)
        {
            if (end == elements.Length || elements[end] != elements[first])
            {
                yield return (elements[first], first, end);
                first = end;
            }
        }
    }
}
