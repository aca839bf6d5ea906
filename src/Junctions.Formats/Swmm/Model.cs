namespace Junctions.Formats.Swmm;

/// <summary>A SWMM file with its options, and the named objects that rows refer to.</summary>
internal sealed class Model
{
    private readonly Dictionary<string, Row> crossSections;

    public Model(InpFile file, string path, Findings findings)
    {
        (File, Findings) = (file, findings);
        Options = new ModelOptions(file, path, findings);
        Curves.AddGroups(file["CURVES"], Curve.Read);
        Series.AddGroups(file["TIMESERIES"], rows => TimeSeries.Read(rows, Options.Start, SeriesFiles));
        Patterns.AddGroups(file["PATTERNS"], Pattern.Read);
        crossSections = LastByName("XSECTIONS");
    }

    public InpFile File { get; }

    public Findings Findings { get; }

    public ModelOptions Options { get; }

    /// <summary>The files that series were read from.</summary>
    public HashSet<string> SeriesFiles { get; } = [];

    public Catalog<ModelNode> Nodes { get; } = new("junction, outfall, divider or storage unit");

    public Catalog<Row> Links { get; } = new("conduit, pump, orifice, weir or outlet");

    public Catalog<Curve> Curves { get; } = new("curve in [CURVES]");

    public Catalog<IReadOnlyList<TableRow>> Series { get; } = new("series in [TIMESERIES]");

    public Catalog<Pattern> Patterns { get; } = new("pattern in [PATTERNS]");

    public Catalog<Transect> Transects { get; } = new("transect in [TRANSECTS]");

    /// <summary>As in SWMM, a later row for an object replaces an earlier one.</summary>
    public Dictionary<string, Row> LastByName(string section) => File[section]
        .GroupBy(row => row.Name, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(group => group.Key, group => group.Last(), StringComparer.OrdinalIgnoreCase);

    public Row CrossSection(Row link) =>
        crossSections.GetValueOrDefault(link.Name) ?? throw link.Fault("It has no cross-section. Add a row for it to [XSECTIONS].");

    public (ModelNode From, ModelNode To) Ends(Row link)
    {
        var ends = (From: Nodes.Find(link, 1, "The inlet node"), To: Nodes.Find(link, 2, "The outlet node"));
        return ends.From != ends.To ? ends : throw link.Fault("It joins a node to itself. Give two different nodes.");
    }

    /// <summary>The level of a link's invert or crest at a node. SWMM lets none lie below the node.</summary>
    public double OffsetLevel(Row link, int field, string what, ModelNode node)
    {
        if (Options.OffsetsAreLevels && link.Text(field, what) == "*")
        {
            return node.Invert;
        }

        var level = link.Number(field, what) * Options.Length + (Options.OffsetsAreLevels ? 0 : node.Invert);
        if (level < node.Invert - 0.001)
        {
            Findings.Note(link.Problem("An offset lies below the node's invert, and is raised to it as in SWMM. Check LINK_OFFSETS."));
        }

        return Math.Max(level, node.Invert);
    }
}
