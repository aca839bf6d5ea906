using System.Globalization;
using System.Text;
using Junctions.Formats.Results;
using Junctions.Formats.Yaml;
using Junctions.Networks;
using static Junctions.Formats.NetCdf.NetCdfType;

namespace Junctions.Formats.NetCdf;

/// <summary>The variables of <c>results.nc</c>: channel cells are the edges of <c>mesh1d</c>, and all others the faces of <c>mesh2d</c>.</summary>
internal sealed class UgridHeader
{
    public const string FormatAttribute = "junctions_format";

    private const string Crs = "projected_coordinate_system";

    private static readonly NetCdfDimension Time = new("time", 0);

    private readonly NetCdfHeader header = new();
    private readonly Scenario scenario;

    private UgridHeader(Scenario scenario) => this.scenario = scenario;

    public static NetCdfHeader Of(NetworkPlan plan, UgridSizes sizes)
    {
        var ugrid = new UgridHeader(plan.Scenario);
        ugrid.AddGeneral();
        if (sizes.Edges > 0)
        {
            ugrid.AddLines(new("mesh1d_nodes", sizes.LineNodes), new("mesh1d_edges", sizes.Edges));
        }

        if (sizes.Faces > 0)
        {
            ugrid.AddAreas(new("mesh2d_nodes", sizes.AreaNodes), new("mesh2d_faces", sizes.Faces), new("mesh2d_corners", sizes.Corners));
        }

        ugrid.AddNames("channel", [.. plan.Scenario.Channels.Select(channel => channel.Name)]);
        ugrid.AddElements(plan);
        ugrid.AddGauges();
        return ugrid.header;
    }

    private static NetCdfProperty[] About(string description, string? units = null) => [new("long_name", description), new("units", units)];

    private void AddGeneral()
    {
        header.Attributes.AddRange(
            new("Conventions", "CF-1.8 UGRID-1.0"),
            new("title", scenario.Name),
            new("source", "Junctions"),
            new(FormatAttribute, ResultFolder.Format),
            new("crs", scenario.Crs));
        var start = (scenario.Time.Start ?? new DateTime(2000, 1, 1)).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);
        header.Add("time", Float64, [Time], [new("standard_name", "time"), .. About("time", $"seconds since {start}")]);
        if (scenario.Crs is { } crs)
        {
            var digits = crs.Replace("EPSG:", "", StringComparison.OrdinalIgnoreCase);
            var code = int.TryParse(digits, CultureInfo.InvariantCulture, out var number) ? number : (int?)null;
            header.Add(Crs, NetCdfType.Int32, [], new("name", crs), new("epsg", code), new("EPSG_code", code is null ? null : $"EPSG:{code}"));
        }
    }

    private void AddLines(NetCdfDimension nodes, NetCdfDimension edges)
    {
        AddMesh("mesh1d", 1, "edge", nodes, edges, new("two", 2));
        AddData("mesh1d_width", Float32, [nodes], "channel width", "m");
        AddData("mesh1d_channel", NetCdfType.Int32, [edges], "index of the channel", "1");
        AddData("mesh1d_distance", Float64, [edges], "distance along the channel", "m");
        AddData("mesh1d_peak_discharge", Float32, [edges], "peak discharge", "m3 s-1");
        AddData("mesh1d_velocity", Float32, [Time, edges], "velocity along the channel", "m s-1");
        AddData("mesh1d_discharge", Float32, [Time, edges], "discharge", "m3 s-1");
    }

    private void AddAreas(NetCdfDimension nodes, NetCdfDimension faces, NetCdfDimension corners)
    {
        AddMesh("mesh2d", 2, "face", nodes, faces, corners);
        AddData("mesh2d_velocity_x", Float32, [Time, faces], "velocity, x-component", "m s-1");
        AddData("mesh2d_velocity_y", Float32, [Time, faces], "velocity, y-component", "m s-1");
    }

    private void AddMesh(string mesh, int rank, string cell, NetCdfDimension nodes, NetCdfDimension cells, NetCdfDimension corners)
    {
        var connectivity = $"{mesh}_{cell}_nodes";
        header.Add(
            mesh,
            NetCdfType.Int32,
            [],
            new("cf_role", "mesh_topology"),
            new("long_name", rank == 1 ? "channels" : "junctions and basins"),
            new("topology_dimension", rank),
            new("node_coordinates", $"{mesh}_node_x {mesh}_node_y"),
            new($"{cell}_node_connectivity", connectivity),
            new($"{cell}_dimension", cells.Name));
        foreach (var axis in "xy")
        {
            header.Add($"{mesh}_node_{axis}", Float64, [nodes], [new("standard_name", $"projection_{axis}_coordinate"), .. About($"{axis}", "m")]);
        }

        header.Add(
            connectivity,
            NetCdfType.Int32,
            [cells, corners],
            new("cf_role", $"{cell}_node_connectivity"),
            new("start_index", 0),
            new("_FillValue", rank == 2 ? -1 : null));
        AddData($"{mesh}_element", NetCdfType.Int32, [cells], "index of the element", "1");
        AddData($"{mesh}_bed", Float64, [cells], "bed level", "m");
        AddData($"{mesh}_peak_depth", Float32, [cells], "peak depth", "m");
        AddData($"{mesh}_depth", Float32, [Time, cells], "depth", "m");
        AddData($"{mesh}_level", Float32, [Time, cells], "water level", "m");
        AddData($"{mesh}_froude", Float32, [Time, cells], "Froude number", "1");
    }

    // A dimension such as mesh1d_edges names both the mesh and the place on it.
    private void AddData(string name, NetCdfType type, NetCdfDimension[] dimensions, string description, string units)
    {
        var place = dimensions[^1].Name.Split('_');
        header.Add(name, type, dimensions, [
            new("mesh", place[0]), new("location", place[1][..^1]), .. About(description, units), new("grid_mapping", scenario.Crs is null ? null : Crs)]);
    }

    private NetCdfDimension AddNames(string kind, string[] names)
    {
        var items = new NetCdfDimension($"{kind}s", names.Length);
        if (names.Length > 0)
        {
            AddText($"{kind}_name", items, names, $"name of the {kind}");
        }

        return items;
    }

    private void AddText(string name, NetCdfDimension items, string[] texts, string description) => header.Add(
        name, NetCdfType.Text, [items, new($"{name}_length", Math.Max(1, texts.Max(Encoding.UTF8.GetByteCount)))], [.. About(description), new("_Encoding", "utf-8")]);

    private void AddElements(NetworkPlan plan)
    {
        var elements = AddNames("element", [.. plan.Elements.Select(element => element.Name)]);
        AddText("element_kind", elements, Keywords.All<ElementKind>(), "kind of the element");
        header.Add("element_cell_length", Float64, [elements], About("length of a channel's cells", "m"));
    }

    private void AddGauges()
    {
        var gauges = AddNames("gauge", [.. scenario.Gauges.Select(gauge => gauge.Name)]);
        if (gauges.Length > 0)
        {
            header.Add("gauge_x", Float64, [gauges], About("x of the gauge", "m"));
            header.Add("gauge_y", Float64, [gauges], About("y of the gauge", "m"));
        }

        var observations = new NetCdfDimension("observations", scenario.Gauges.Sum(gauge => gauge.Observed?.Rows.Count ?? 0));
        if (observations.Length > 0)
        {
            AddText("gauge_observed", gauges, Keywords.All<Quantity>(), "quantity observed at the gauge");
            header.Add("observed_gauge", NetCdfType.Int32, [observations], About("index of the gauge"));
            header.Add("observed_time", Float64, [observations], About("time of the observation from the start", "s"));
            header.Add("observed_value", Float64, [observations], About("observed value"));
        }
    }
}

/// <summary>How many nodes and cells each mesh has, and the most corners of any face.</summary>
internal readonly record struct UgridSizes(int LineNodes, int Edges, int AreaNodes, int Faces, int Corners)
{
    public UgridSizes With(Shape shape) => shape switch
    {
        LineShape line => this with { LineNodes = LineNodes + line.Faces.Length, Edges = Edges + line.Beds.Length },
        AreaShape area => this with
        {
            AreaNodes = AreaNodes + area.Vertices.Length,
            Faces = Faces + area.Polygons.Length,
            Corners = area.Polygons.Aggregate(Corners, (most, polygon) => Math.Max(most, polygon.Length)),
        },
        _ => this,
    };
}
