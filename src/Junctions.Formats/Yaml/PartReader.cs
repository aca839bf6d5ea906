namespace Junctions.Formats.Yaml;

/// <summary>The keys of nodes, channels, basins, structures and gauges. <see cref="PartTree"/> is its mirror.</summary>
internal sealed class PartReader(SeriesReader series)
{
    public static InitialState Initial(YamlValue value) => value.Fields(fields => new InitialState
    {
        Depth = fields["depth"]?.Number(),
        Level = fields["level"]?.Number(),
        Velocity = fields["velocity"]?.Number(),
        Discharge = fields["discharge"]?.Number(),
        Until = fields["until"]?.Number(),
    });

    public static Basin Basin(string name, YamlFields fields)
    {
        var bed = fields["bed"];
        return new Basin(name, fields.Need("outline").Points())
        {
            Holes = fields["holes"]?.List(hole => hole.Points(), "a list of outlines") ?? [],
            Bed = bed is { Node.Items: null } ? bed.Value.Number() : 0,
            BedPoints = bed is { Node.Items: not null } ? bed.Value.List(BedPoint) : [],
            MeshSize = fields["mesh_size"]?.Number(),
            Manning = fields["manning"]?.Number(),
            Initial = fields["initial"]?.OneOrList(Initial) ?? [],
        };
    }

    public Node Node(string name, YamlFields fields) => new(name, fields.Need("at").Point())
    {
        Bed = fields["bed"]?.Number() ?? 0,
        Boundary = fields["boundary"] is { } boundary ? WithType(boundary).Fields(Boundary) : null,
        Inflow = series.Optional(fields["inflow"]),
        Storage = fields["storage"]?.Table("level, area"),
        Rim = fields["rim"]?.Number(),
        Initial = fields["initial"] is { } initial ? Initial(initial) : null,
        Method = fields["method"]?.Choice<JunctionMethod>(),
        MeshSize = fields["mesh_size"]?.Number(),
        Basin = fields["basin"]?.Text(),
    };

    public Channel Channel(string name, YamlFields fields)
    {
        var offset = fields["offset"]?.Tuple(2, "[at from, at to]");
        return new Channel(name, fields.Need("from").Text(), fields.Need("to").Text())
        {
            Width = fields["width"]?.Number(),
            Sections = fields["section"] is { } section ? Sections(section) : [],
            Via = fields["via"]?.Points() ?? [],
            Length = fields["length"]?.Number(),
            Bed = fields["bed"] is { } bed ? Bed(bed) : null,
            Manning = fields["manning"]?.Number(),
            CellSize = fields["cell_size"]?.Number(),
            Lateral = series.Optional(fields["lateral"]),
            FromOffset = offset?[0].Number() ?? 0,
            ToOffset = offset?[1].Number() ?? 0,
            Initial = fields["initial"]?.OneOrList(Initial) ?? [],
            Barrels = fields["barrels"]?.Integer() ?? 1,
            Losses = fields["losses"]?.Table("distance, coefficient") ?? [],
            Flap = fields["flap"]?.Flag() ?? false,
            Reaches = fields["reaches"]?.List(reach => reach.Fields(Reach)) ?? [],
        };
    }

    public Structure Structure(string name, YamlFields fields)
    {
        var (from, to) = (fields.Need("from").Text(), fields.Need("to").Text());
        Structure structure = fields.Need("type").Word("weir", "gate", "orifice", "pump") switch
        {
            "weir" => Weir(new(name, from, to, series.Read(fields.Need("crest")), fields.Need("width").Number()), fields),
            "gate" => Gate(
                new(name, from, to, fields.Need("sill").Number(), fields.Need("width").Number(), series.Read(fields.Need("opening"))), fields),
            "orifice" => Orifice(new(name, from, to, fields.Need("sill").Number()), fields),
            "pump" => Pump(new(name, from, to), fields),
            _ => fields.GiveUp(new Pump(name, from, to) { Rate = 0 }),
        };
        return structure with { Flap = fields["flap"]?.Flag() ?? false };
    }

    public Gauge Gauge(string name, YamlFields fields) => new(name)
    {
        Channel = fields["channel"]?.Text(),
        Distance = fields["distance"]?.Number(),
        Node = fields["node"]?.Text(),
        Structure = fields["structure"]?.Text(),
        At = fields["at"]?.Point(),
        Observed = fields["observed"] is { } observed ? series.Observations(observed) : null,
    };

    private static BedPoint BedPoint(YamlValue value)
    {
        var row = value.Tuple(3, "[x, y, level]");
        return new BedPoint(new Point(row[0].Number(), row[1].Number()), row[2].Number());
    }

    private static TableRow[] Bed(YamlValue value) => value.Node.Text is null ? value.Table("distance, level") : [new(0, value.Number())];

    private static Reach Reach(YamlFields fields) => new(fields.Need("name").Text(), fields.Need("until").Number())
    {
        Node = fields["node"]?.Text(),
        Rim = fields["rim"]?.Number(),
        Manning = fields["manning"]?.Number(),
    };

    private static Section[] Sections(YamlValue value) => value.OneOrList(section => section.Fields(fields => Shape(fields) with
    {
        At = (value.Node.Items?.Length > 1 ? fields.Need("at") : fields["at"])?.Number() ?? 0,
    }));

    private static Section Shape(YamlFields fields) => fields.Need("shape").Word("rectangle", "trapezoid", "table", "circle", "box") switch
    {
        "rectangle" => new RectangleSection(fields.Need("width").Number()) { Height = fields["height"]?.Number() },
        "trapezoid" => Trapezoid(fields),
        "table" => new TableSection(fields.Need("points").Table("station, height"))
        {
            Roughness = fields["roughness"]?.Table("station, multiple of n") ?? [],
        },
        "circle" => new CircleSection(fields.Need("diameter").Number()),
        "box" => new BoxSection(fields.Need("width").Number(), fields.Need("height").Number()),
        _ => fields.GiveUp(new RectangleSection(1)),
    };

    private static TrapezoidSection Trapezoid(YamlFields fields)
    {
        var slope = fields.Need("side_slope");
        var slopes = slope.Node.Items is null or [_] ? slope.OneOrList(one => one) : slope.Tuple(2, "one slope, or [left, right]");
        return new(fields.Need("width").Number(), slopes[0].Number(), slopes[^1].Number()) { Height = fields["height"]?.Number() };
    }

    // "boundary: free" is short for "boundary: {type: free}".
    private static YamlValue WithType(YamlValue value) => value.Node.Text is null
        ? value
        : new YamlValue(YamlNode.Of(new YamlMap([new("type", value.Node)]), value.Node.Line), value.Path, value.Source);

    private static Weir Weir(Weir weir, YamlFields fields) => weir with
    {
        Coefficient = fields["coefficient"]?.Number() ?? weir.Coefficient,
        SideSlope = fields["side_slope"]?.Number() ?? weir.SideSlope,
        Contractions = fields["contractions"]?.Number() ?? weir.Contractions,
        Height = fields["height"]?.Number(),
        Surcharge = fields["surcharge"]?.Flag() ?? weir.Surcharge,
    };

    private static Gate Gate(Gate gate, YamlFields fields) => gate with { Coefficient = fields["coefficient"]?.Number() ?? gate.Coefficient };

    private Orifice Orifice(Orifice orifice, YamlFields fields) => orifice with
    {
        Diameter = fields["diameter"]?.Number(),
        Width = fields["width"]?.Number(),
        Height = fields["height"]?.Number(),
        Opening = series.Optional(fields["opening"]) ?? orifice.Opening,
        Bottom = fields["bottom"]?.Flag() ?? orifice.Bottom,
        Coefficient = fields["coefficient"]?.Number() ?? orifice.Coefficient,
    };

    private Pump Pump(Pump pump, YamlFields fields) => pump with
    {
        Rate = series.Optional(fields["rate"]),
        LevelCurve = fields["level_curve"]?.Table("level, discharge"),
        HeadCurve = fields["head_curve"]?.Table("head, discharge"),
        StartLevel = fields["start_level"]?.Number(),
        StopLevel = fields["stop_level"]?.Number(),
        Running = fields["running"]?.Flag() ?? pump.Running,
    };

    private Boundary? Boundary(YamlFields fields) =>
        fields.Need("type").Word("wall", "open", "wave", "state", "discharge", "level", "normal", "free", "rating") switch
        {
            "wall" => new WallBoundary(),
            "open" => new OpenBoundary(),
            "wave" => new WaveBoundary(series.Read(fields.Need("depth")), series.Read(fields.Need("velocity"))),
            "state" => new StateBoundary(series.Read(fields.Need("depth")), series.Read(fields.Need("velocity"))),
            "discharge" => new DischargeBoundary(series.Read(fields.Need("value")), series.Optional(fields["depth"])),
            "level" => new LevelBoundary(series.Read(fields.Need("value")), fields["flap"]?.Flag() ?? false),
            "normal" => new NormalBoundary(fields["slope"]?.Number()),
            "free" => new FreeBoundary(),
            "rating" => new RatingBoundary(fields.Need("table").Table("level, discharge")),
            _ => fields.GiveUp<Boundary?>(null),
        };
}
