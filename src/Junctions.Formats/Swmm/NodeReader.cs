using Junctions.Numerics;

namespace Junctions.Formats.Swmm;

/// <summary>Reads <c>[JUNCTIONS]</c>, <c>[DIVIDERS]</c>, <c>[STORAGE]</c> and <c>[OUTFALLS]</c>.</summary>
internal sealed class NodeReader(Model model)
{
    private const int StorageRows = 32;
    private const int MostTideRows = 1_000_000;
    private const double Day = 86400;

    private double Unit => model.Options.Length;

    public List<ModelNode> Read() =>
    [
        .. Section("JUNCTIONS", row => Junction(row, 2)), .. Section("DIVIDERS", Divider), .. Section("STORAGE", Storage),
        .. Section("OUTFALLS", Outfall),
    ];

    private List<ModelNode> Section(string section, Func<Row, ModelNode> read) => model.Findings.Read(model.File[section], row =>
    {
        model.Nodes.Add(row.Text(0, "The name"), row, () => read(row));
        return model.Nodes.Find(row, 0, "The name");
    });

    private ModelNode Junction(Row row, int depthField) => new(row, row.Number(1, "The elevation") * Unit)
    {
        MaxDepth = row.NotNegative(depthField, "MaxDepth") * Unit,
        InitialDepth = row.NotNegative(depthField + 1, "InitDepth") * Unit,
        SurchargeDepth = row.NotNegative(depthField + 2, "SurDepth") * Unit,
        PondedArea = row.NotNegative(depthField + 3, "Aponded") * (model.Options.AllowsPonding ? Unit * Unit : 0),
    };

    private ModelNode Divider(Row row)
    {
        model.Findings.Note(row.Problem("A divider is a plain junction here, as it is in SWMM's dynamic wave routing."));
        var type = row.Keyword(3, "The type", "OVERFLOW", "CUTOFF", "TABULAR", "WEIR");
        return Junction(row, type switch { "OVERFLOW" => 4, "WEIR" => 7, _ => 5 });
    }

    private ModelNode Storage(Row row)
    {
        var invert = row.Number(1, "The elevation") * Unit;
        var depth = row.Positive(2, "MaxDepth");
        var shape = row.Keyword(4, "The shape", "TABULAR", "FUNCTIONAL", "CYLINDRICAL", "CONICAL", "PARABOL", "PYRAMIDAL");
        var next = shape == "TABULAR" ? 6 : 8;
        if (row.Number(row.Count == next + 3 ? next + 2 : next + 3, "The seepage rate", 0) > 0)
        {
            model.Findings.Unsupported(row.Problem("Seepage from storage is not simulated"), "its floor is watertight");
        }

        var areas = shape == "TABULAR" ? Tabulated(model.Curves.Find(row, 5, "The curve"), depth) : Sampled(Area(row, shape), depth);
        var surcharge = row.NotNegative(next, "SurDepth") * Unit;
        if (surcharge > 0)
        {
            // A closed tank stores next to nothing above its roof.
            areas = [.. areas.Where(area => area.Key < depth), new(depth, areas.At(depth)), new(depth + 0.001 / Unit, 0)];
        }

        return new(row, invert)
        {
            MaxDepth = depth * Unit,
            InitialDepth = row.NotNegative(3, "InitDepth") * Unit,
            SurchargeDepth = surcharge,
            Storage = AtLeast(model.Options.NodeArea, [.. areas.Select(area => new TableRow(invert + area.Key * Unit, area.Value * Unit * Unit))]),
        };
    }

    /// <summary>Raises a table to a least area, with a new row where it rises through that area.</summary>
    private static List<TableRow> AtLeast(double least, List<TableRow> areas)
    {
        if (areas is [var foot, var next, ..] && foot.Value < 0.99 * least && next.Value > 1.01 * least)
        {
            areas.Insert(1, new(double.Lerp(foot.Key, next.Key, (least - foot.Value) / (next.Value - foot.Value)), least));
        }

        return areas.ConvertAll(area => area with { Value = Math.Max(area.Value, least) });
    }

    /// <summary>SWMM runs a curve down to no area at the invert, and up along its last slope.</summary>
    private static List<TableRow> Tabulated(Curve curve, double depth)
    {
        var areas = curve.Points.ToList();
        if (areas[0].Key < 0 || areas.Exists(area => area.Value < 0))
        {
            throw curve.Row.Fault("A storage curve has depths above the invert, and areas. Neither may be negative.");
        }

        if (areas[^1].Key < depth)
        {
            var slope = areas.Count > 1 ? Math.Max(0, (areas[^1].Value - areas[^2].Value) / (areas[^1].Key - areas[^2].Key)) : 0;
            areas.Add(new(depth, areas[^1].Value + slope * (depth - areas[^1].Key)));
        }

        return areas[0].Key > 0 ? [new(0, 0), .. areas] : areas;
    }

    private static Func<double, double> Area(Row row, string shape)
    {
        if (shape == "FUNCTIONAL")
        {
            var (factor, power, constant) = (row.Number(5, "The coefficient"), row.NotNegative(6, "The exponent"), row.Number(7, "The constant"));
            return depth => constant + factor * Math.Pow(depth, power);
        }

        var (length, width) = (row.Positive(5, "The length"), row.Positive(6, "The width"));
        var third = shape == "PARABOL" ? row.Positive(7, "The height") : row.NotNegative(7, "The side slope");
        var ellipse = Math.PI * length * width / 4;
        return shape switch
        {
            "CYLINDRICAL" => _ => ellipse,
            "CONICAL" => depth => ellipse * (1 + 2 * third * depth / length) * (1 + 2 * third * depth / length),
            "PARABOL" => depth => ellipse * depth / third,
            _ => depth => (length + 2 * third * depth) * (width + 2 * third * depth),
        };
    }

    private static List<TableRow> Sampled(Func<double, double> area, double depth)
    {
        var straight = Math.Abs(area(0) + area(depth) - 2 * area(depth / 2)) <= 1e-9 * area(depth);
        var steps = straight ? 1 : StorageRows;
        return [.. Enumerable.Range(0, steps + 1).Select(step => depth * step / steps).Select(height => new TableRow(height, area(height)))];
    }

    private ModelNode Outfall(Row row)
    {
        var invert = row.Number(1, "The elevation") * Unit;
        var type = row.Keyword(2, "The type", "FREE", "NORMAL", "FIXED", "TIDAL", "TIMESERIES");
        var stage = type switch
        {
            "FIXED" => row.Number(3, "The stage") * Unit,
            "TIDAL" => Tide(model.Curves.Find(row, 3, "The tidal curve")),
            "TIMESERIES" => new TableSeries([.. model.Series.Find(row, 3, "The time series").Select(point => point with { Value = point.Value * Unit })]),
            _ => (Series?)null,
        };
        var flap = row.Yes(stage is null ? 3 : 4, "The gate flag");
        var first = stage switch { ConstantSeries level => level.Value, TableSeries table => table.Rows.At(0), _ => invert };
        return new(row, invert)
        {
            Outfall = stage is not null ? new LevelBoundary(stage, flap) : type == "FREE" ? new FreeBoundary() : new NormalBoundary(),
            InitialDepth = Math.Max(0, first - invert),
        };
    }

    /// <summary>SWMM starts the curve at its first point when the run starts, and again every 24 hours.</summary>
    private TableSeries Tide(Curve curve)
    {
        var points = curve.Scaled(3600, Unit, -curve.Points[0].Key * 3600);
        List<TableRow> day = [.. points.Where(point => point.Key < Day), new(Day, points.At(Day))];
        var days = (int)(model.Options.Duration / Day) + 1;
        if ((long)days * day.Count > MostTideRows)
        {
            throw curve.Row.Fault("The tide repeats to over a million rows. Shorten the run, or give the curve fewer points.");
        }

        return new([.. Enumerable.Range(0, days).SelectMany(number => day.Select(point => point with { Key = point.Key + number * Day })).Distinct()]);
    }
}
