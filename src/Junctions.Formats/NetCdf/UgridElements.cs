using Junctions.Formats.Results;
using Junctions.Formats.Yaml;
using Junctions.Networks;

namespace Junctions.Formats.NetCdf;

/// <summary>Cuts the two meshes of <c>results.nc</c> back into elements, each of which reads its shape when asked.</summary>
internal sealed class UgridElements
{
    private readonly Nodes lineNodes;
    private readonly Nodes areaNodes;
    private readonly NetCdfColumn<int> ends;
    private readonly NetCdfColumn<int> corners;
    private readonly NetCdfColumn<float> widths;
    private readonly NetCdfColumn<double> lineBeds;
    private readonly NetCdfColumn<double> areaBeds;
    private readonly NetCdfColumn<double> distances;
    private readonly NetCdfColumn<double> cellLengths;

    private UgridElements(NetCdfReader data)
    {
        (lineNodes, areaNodes) = (new(data, "mesh1d"), new(data, "mesh2d"));
        (ends, corners, widths) = (data.Column<int>("mesh1d_edge_nodes"), data.Column<int>("mesh2d_face_nodes"), data.Column<float>("mesh1d_width"));
        (lineBeds, areaBeds) = (data.Column<double>("mesh1d_bed"), data.Column<double>("mesh2d_bed"));
        (distances, cellLengths) = (data.Column<double>("mesh1d_distance"), data.Column<double>("element_cell_length"));
    }

    /// <param name="data">It must stay open while shapes are read.</param>
    /// <param name="channelCount">The names that a line's channel may index.</param>
    /// <param name="guard">Makes each reading of a shape, and explains its failure.</param>
    public static StoredElement[] Read(NetCdfReader data, int channelCount, Func<Func<Shape>, Shape> guard)
    {
        var (meshes, channels) = (new UgridElements(data), data.Column<int>("mesh1d_channel"));
        StoredElement[] elements = [.. data.Texts("element_name").Zip(data.Texts("element_kind"), (name, kind) =>
            new StoredElement(name, Keywords.Parse<ElementKind>(kind), new AreaShape([], [], [])))];
        foreach (var (element, first, count) in Runs(data.Column<int>("mesh1d_element")))
        {
            var channel = channels[first] >= 0 && channels[first] < channelCount ? channels[first] : throw new InvalidDataException();
            elements[element] = elements[element] with { Cells = count, Channel = channel, Read = () => guard(() => meshes.Line(element, channel, first, count)) };
        }

        foreach (var (element, first, count) in Runs(data.Column<int>("mesh2d_element")))
        {
            elements[element] = elements[element] with { Cells = count, Channel = null, Read = () => guard(() => meshes.Area(first, count)) };
        }

        return elements.Length > 0 ? elements : throw new InvalidDataException();
    }

    private static List<(int Element, int First, int Count)> Runs(NetCdfColumn<int> elements)
    {
        var runs = new List<(int, int, int)>();
        for (int first = 0, end = 0; first < elements.Length; first = end)
        {
            var element = elements[first];
            while (end < elements.Length && elements[end] == element)
            {
                end++;
            }

            runs.Add((element, first, end - first));
        }

        return runs;
    }

    private LineShape Line(int element, int channel, int first, int count)
    {
        var (firstFace, cellLength) = (ends[2 * first], cellLengths[element]);
        var faces = lineNodes.Slice(firstFace, count + 1);
        var centres = new Point[count];
        for (var cell = 0; cell < count; cell++)
        {
            centres[cell] = new((faces[cell].X + faces[cell + 1].X) / 2, (faces[cell].Y + faces[cell + 1].Y) / 2);
        }

        return new(
            [.. lineBeds.Slice(first, count)], channel, distances[first] - cellLength / 2, cellLength, faces, centres,
            Array.ConvertAll(widths.Slice(firstFace, count + 1).ToArray(), width => (double)width));
    }

    private AreaShape Area(int first, int count)
    {
        var most = corners.Length / areaBeds.Length;
        int[] used = [.. corners.Slice(first * most, count * most)];
        var lowest = used.Where(corner => corner >= 0).Min();
        int[][] polygons = [.. used.Chunk(most).Select(row => row.Where(corner => corner >= 0).Select(corner => corner - lowest).ToArray())];
        return new([.. areaBeds.Slice(first, count)], areaNodes.Slice(lowest, used.Max() + 1 - lowest), polygons);
    }

    private sealed class Nodes(NetCdfReader data, string mesh)
    {
        private readonly NetCdfColumn<double> east = data.Column<double>($"{mesh}_node_x");
        private readonly NetCdfColumn<double> north = data.Column<double>($"{mesh}_node_y");

        public Point[] Slice(int first, int count)
        {
            ReadOnlySpan<double> x = east.Slice(first, count), y = north.Slice(first, count);
            var points = new Point[count];
            for (var i = 0; i < count; i++)
            {
                points[i] = new(x[i], y[i]);
            }

            return points;
        }
    }
}
