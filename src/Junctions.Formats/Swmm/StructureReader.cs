using Junctions.Numerics;

namespace Junctions.Formats.Swmm;

/// <summary>Reads <c>[WEIRS]</c>, <c>[ORIFICES]</c>, <c>[PUMPS]</c>, <c>[OUTLETS]</c> and dummy conduits.</summary>
internal sealed class StructureReader(Model model)
{
    /// <summary>The rise in level over which a stepped pump curve changes from one rate to the next.</summary>
    private const double StepHeight = 0.001;

    private const int RatingRows = 32;

    private double Unit => model.Options.Length;

    public Structure Read(Row row)
    {
        var (from, to) = model.Ends(row);
        from.HasStructure = to.HasStructure = true;
        return row.Section switch
        {
            "WEIRS" => Weir(row, from, to),
            "ORIFICES" => Orifice(row, from, to),
            "OUTLETS" => Outlet(row, from, to),
            "PUMPS" => Pump(row, from, to),
            _ => new Pump(row.Name, from.Name, to.Name) { LevelCurve = AllThatArrives(from) },
        };
    }

    private Weir Weir(Row row, ModelNode from, ModelNode to)
    {
        var type = row.Keyword(3, "The type", "TRANSVERSE", "SIDEFLOW", "V-NOTCH", "TRAPEZOIDAL", "ROADWAY");
        var section = model.CrossSection(row);
        section.Keyword(1, $"The shape of a {type} weir", type switch { "V-NOTCH" => "TRIANGULAR", "TRAPEZOIDAL" => type, _ => "RECT_OPEN" });
        var (height, width) = (section.Positive(2, "The height, Geom1,") * Unit, ConduitShape.Width(section, model));
        var crest = Crest(row, 4, from, to);
        from.ReachUpTo(crest + height);

        // SWMM's coefficient is in ft^0.5/s or m^0.5/s, whatever the unit of flow.
        var coefficient = row.Positive(5, "The discharge coefficient") * Math.Sqrt(Unit);
        var weir = new Weir(row.Name, from.Name, to.Name, crest, width)
        {
            Coefficient = coefficient,
            Height = type == "ROADWAY" ? null : height,
            Surcharge = !row.Has(9) || row.Yes(9, "The surcharge flag"),
            Flap = row.Yes(6, "The gate flag"),
            Contractions = type is "TRANSVERSE" or "SIDEFLOW" ? row.NotNegative(7, "EndCon") : 0,
        };
        ReportApproximations(row, type);
        var sides = (section.NotNegative(4, "Geom3") + section.NotNegative(5, "Geom4")) / 2;
        return type switch
        {
            "V-NOTCH" => weir with { Width = 0, SideSlope = width / 2 / height, Coefficient = coefficient / 0.8 },
            "TRAPEZOIDAL" => weir with { SideSlope = sides * row.NotNegative(8, "EndCoeff") * Math.Sqrt(Unit) / (0.8 * coefficient) },
            "SIDEFLOW" => weir with { Coefficient = coefficient * Math.Pow(height / 2 / width, 0.17) },
            _ => weir,
        };
    }

    private void ReportApproximations(Row row, string type)
    {
        if (type == "SIDEFLOW")
        {
            model.Findings.Note(row.Problem("A side weir is a transverse one that passes the same flow when it is half full."));
        }

        if (row.Has(12) || (type == "ROADWAY" && row.NotNegative(10, "The road's width") > 0 && row.Has(11)))
        {
            model.Findings.Unsupported(row.Problem("A weir coefficient that varies with head is not simulated"), "Qcoeff holds at every head");
        }
    }

    private Orifice Orifice(Row row, ModelNode from, ModelNode to)
    {
        var section = model.CrossSection(row);
        var round = section.Keyword(1, "The shape of an orifice", "CIRCULAR", "RECT_CLOSED") == "CIRCULAR";
        var height = section.Positive(2, "The height, Geom1,") * Unit;
        var orifice = new Orifice(row.Name, from.Name, to.Name, Crest(row, 4, from, to))
        {
            Bottom = row.Keyword(3, "The type", "SIDE", "BOTTOM") == "BOTTOM",
            Coefficient = row.Positive(5, "The discharge coefficient"),
            Flap = row.Yes(6, "The gate flag"),
        };
        from.ReachUpTo(orifice.Bottom ? from.Invert : orifice.Sill + height);
        return round ? orifice with { Diameter = height } : orifice with { Width = ConduitShape.Width(section, model), Height = height };
    }

    private Pump Pump(Row row, ModelNode from, ModelNode to)
    {
        var (start, stop) = (row.NotNegative(5, "The startup depth") * Unit, row.NotNegative(6, "The shutoff depth") * Unit);
        if (start > 0 && start <= stop)
        {
            throw row.Fault("The pump would stop as soon as it starts. Make the startup depth greater than the shutoff depth.");
        }

        var pump = new Pump(row.Name, from.Name, to.Name)
        {
            Running = !row.Has(4) || row.Keyword(4, "The status", "ON", "OFF") == "ON",
            StartLevel = start > 0 ? from.Invert + start : null,
            StopLevel = stop > 0 ? from.Invert + stop : null,
        };
        if (!row.Has(3))
        {
            return pump with { LevelCurve = AllThatArrives(from) };
        }

        var curve = model.Curves.Find(row, 3, "The pump curve");
        var flow = model.Options.Flow;
        return curve.Type switch
        {
            "PUMP1" => pump with { LevelCurve = Stepped(ByLevel(curve.Scaled(Unit * Unit * Unit, flow), from)) },
            "PUMP2" => pump with { LevelCurve = Stepped(curve.Scaled(Unit, flow, from.Invert)) },
            "PUMP3" or "PUMP5" => pump with { HeadCurve = curve.Scaled(Unit, flow) },
            "PUMP4" => pump with { LevelCurve = curve.Scaled(Unit, flow, from.Invert) },
            _ => throw row.Fault($"Its curve is of type {curve.Type}. Name one of type PUMP1 to PUMP5."),
        };
    }

    private Pump Outlet(Row row, ModelNode from, ModelNode to)
    {
        model.Findings.Unsupported(
            row.Problem("Outlets are not simulated in full. An orifice or a weir would be"),
            "each follows its rating from the depth upstream, whatever the level downstream, and never runs backwards");
        var crest = Crest(row, 3, from, to);
        var rating = row.Keyword(4, "The type", "TABULAR", "FUNCTIONAL") == "TABULAR"
            ? model.Curves.Find(row, 5, "The rating curve")
            : PowerLaw(row, Math.Max(from.MaxDepth + from.SurchargeDepth, 10) / Unit);
        var flows = rating.Scaled(Unit, model.Options.Flow, crest).Where(point => point.Key > crest);
        return new Pump(row.Name, from.Name, to.Name) { LevelCurve = [new(crest, 0), .. flows] };
    }

    private static Curve PowerLaw(Row row, double depth)
    {
        var (factor, power) = (row.Positive(5, "The coefficient"), row.NotNegative(6, "The exponent"));
        var heads = Enumerable.Range(1, RatingRows).Select(step => depth * step * step / (RatingRows * RatingRows));
        return new(row, "RATING", [.. heads.Select(head => new TableRow(head, factor * Math.Pow(head, power)))]);
    }

    private double Crest(Row row, int field, ModelNode from, ModelNode to)
    {
        var crest = model.OffsetLevel(row, field, "The offset", from);
        if (crest < to.Invert)
        {
            model.Findings.Note(row.Problem("The crest lies below the outlet node's invert, and is raised to it as in SWMM."));
        }

        return Math.Max(crest, to.Invert);
    }

    /// <summary>An ideal pump or a dummy conduit keeps its node all but empty.</summary>
    private static TableRow[] AllThatArrives(ModelNode node) => [new(node.Invert, 0), new(node.Invert + 1, 1000)];

    /// <summary>Each rate holds up to its own key, and the last one beyond.</summary>
    private static List<TableRow> Stepped(List<TableRow> points) =>
    [
        .. points.SkipLast(1).SelectMany((point, i) => new TableRow[]
        {
            point, new(Math.Min(point.Key + StepHeight, (point.Key + points[i + 1].Key) / 2), points[i + 1].Value),
        }),
        points[^1],
    ];

    /// <summary>Turns a wet well's volumes into levels. SWMM gives a plain junction the curve's greatest volume.</summary>
    private List<TableRow> ByLevel(List<TableRow> points, ModelNode well)
    {
        var area = Math.Max(points[^1].Key / (well.MaxDepth > 0 ? well.MaxDepth : 1), model.Options.NodeArea);
        well.Storage ??= [new(well.Invert, area)];
        var storage = new StorageCurve(well.Storage);
        return [.. points.Select(point => point with { Key = storage.Level(point.Key) })];
    }
}
