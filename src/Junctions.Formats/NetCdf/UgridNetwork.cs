using System.Text;
using Junctions.Formats.Results;
using Junctions.Formats.Yaml;
using Junctions.Networks;

namespace Junctions.Formats.NetCdf;

/// <summary>Writes the part of <c>results.nc</c> that does not change, an element at a time.</summary>
internal sealed class UgridNetwork
{
    private readonly NetCdfHeader header;
    private readonly Dictionary<string, ResultStream> columns;

    private UgridNetwork(NetCdfHeader header, ResultStream file) => (this.header, columns) =
        (header, header.Variables.Values.Where(variable => !variable.HasRecords).ToDictionary(variable => variable.Name, variable => file.From(variable.Begin)));

    public static void Write(NetworkPlan plan, NetCdfHeader header, ResultStream file)
    {
        var network = new UgridNetwork(header, file);
        var before = default(UgridSizes);
        foreach (var (index, element) in plan.Elements.Index())
        {
            var shape = element.Shape();
            network.WriteText("element_name", element.Name);
            network.WriteText("element_kind", Keywords.Of(element.Kind));
            network.columns["element_cell_length"].WriteBinary((shape as LineShape)?.CellLength ?? 0.0);
            if (shape is LineShape { Beds.Length: > 0 } line)
            {
                network.WriteLine(index, line, before.LineNodes);
            }
            else if (shape is AreaShape { Beds.Length: > 0 } area)
            {
                network.WriteArea(index, area, before.AreaNodes);
            }

            before = before.With(shape);
        }

        network.WriteNames(plan.Scenario);
        foreach (var column in network.columns.Values)
        {
            column.Flush();
        }
    }

    private void WriteLine(int element, LineShape line, int firstNode)
    {
        WriteCells("mesh1d_node_x", "mesh1d_node_y", line.Faces, "mesh1d_element", element, "mesh1d_bed", line.Beds);
        var (widths, ends) = (columns["mesh1d_width"], columns["mesh1d_edge_nodes"]);
        var (channels, distances) = (columns["mesh1d_channel"], columns["mesh1d_distance"]);
        Array.ForEach(line.Widths, width => widths.WriteBinary((float)width));
        for (var cell = 0; cell < line.Beds.Length; cell++)
        {
            ends.WriteBinary(firstNode + cell);
            ends.WriteBinary(firstNode + cell + 1);
            channels.WriteBinary(line.Channel);
            distances.WriteBinary(line.Distance(cell));
        }
    }

    private void WriteArea(int element, AreaShape area, int firstNode)
    {
        WriteCells("mesh2d_node_x", "mesh2d_node_y", area.Vertices, "mesh2d_element", element, "mesh2d_bed", area.Beds);
        var (corners, most) = (columns["mesh2d_face_nodes"], header.Variables["mesh2d_face_nodes"].Dimensions[1].Length);
        foreach (var polygon in area.Polygons)
        {
            for (var corner = 0; corner < most; corner++)
            {
                corners.WriteBinary(corner < polygon.Length ? firstNode + polygon[corner] : -1);
            }
        }
    }

    private void WriteCells(string xName, string yName, Point[] nodes, string elementName, int element, string bedName, double[] beds)
    {
        var (x, y, elements, levels) = (columns[xName], columns[yName], columns[elementName], columns[bedName]);
        foreach (var node in nodes)
        {
            x.WriteBinary(node.X);
            y.WriteBinary(node.Y);
        }

        foreach (var bed in beds)
        {
            elements.WriteBinary(element);
            levels.WriteBinary(bed);
        }
    }

    private void WriteNames(Scenario scenario)
    {
        foreach (var channel in scenario.Channels)
        {
            WriteText("channel_name", channel.Name);
        }

        foreach (var (index, (gauge, at)) in scenario.Gauges.Zip(GaugePositions.Of(scenario)).Index())
        {
            WriteText("gauge_name", gauge.Name);
            columns["gauge_x"].WriteBinary(at.X);
            columns["gauge_y"].WriteBinary(at.Y);
            if (columns.ContainsKey("gauge_observed"))
            {
                WriteText("gauge_observed", gauge.Observed is { } observed ? Keywords.Of(observed.Quantity) : "");
            }

            foreach (var (time, value) in gauge.Observed?.Rows ?? [])
            {
                columns["observed_gauge"].WriteBinary(index);
                columns["observed_time"].WriteBinary(time);
                columns["observed_value"].WriteBinary(value);
            }
        }
    }

    private void WriteText(string name, string text)
    {
        var row = columns[name].Take(header.Variables[name].Dimensions[1].Length);
        row[Encoding.UTF8.GetBytes(text, row)..].Clear();
    }
}
