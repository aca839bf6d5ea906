namespace Junctions.Formats.Swmm;

/// <summary>SWMM's sections, and what becomes of those that are not read.</summary>
internal static class SectionNames
{
    /// <summary>Each name is split where SWMM stops comparing it.</summary>
    private static readonly string[] Known =
    [
        "TITLE|", "OPTION|S", "FILE|S", "RAINGAGE|S", "TEMPERATURE|", "EVAP|ORATION", "SUBCATCHMENT|S", "SUBAREA|S", "INFIL|TRATION",
        "AQUIFER|S", "GROUNDWATER|", "SNOWPACK|S", "JUNC|TIONS", "OUTFALL|S", "STORAGE|", "DIVIDER|S", "CONDUIT|S", "PUMP|S",
        "ORIFICE|S", "WEIR|S", "OUTLET|S", "XSECT|IONS", "TRANSECT|S", "LOSS|ES", "CONTROL|S", "POLLUT|ANTS", "LANDUSE|S", "BUILDUP|",
        "WASHOFF|", "COVERAGE|S", "INFLOW|S", "DWF|", "PATTERN|S", "RDII|", "HYDROGRAPH|S", "LOADING|S", "TREATMENT|", "CURVE|S",
        "TIMESERIES|", "REPORT|", "MAP|", "COORDINATE|S", "VERTICES|", "POLYGON|S", "SYMBOL|S", "LABEL|S", "BACKDROP|", "TAG|S",
        "PROFILE|S", "LID_CONTROL|S", "LID_USAGE|", "GW_FLOW|", "GWF|", "ADJUSTMENT|S", "EVENT|S", "STREET|S", "INLET_USAGE|", "INLET|S",
    ];

    private static readonly string[] WithoutEffect =
    [
        "POLLUTANTS", "LANDUSES", "BUILDUP", "WASHOFF", "COVERAGES", "LOADINGS", "TREATMENT", "REPORT", "POLYGONS", "SYMBOLS",
        "LABELS", "BACKDROP", "TAGS", "PROFILES",
    ];

    /// <summary>These act only through subcatchments, sewer infiltration or inlets, which are refused by name.</summary>
    private static readonly string[] Supporting =
    [
        "RAINGAGES", "TEMPERATURE", "SUBAREAS", "INFILTRATION", "AQUIFERS", "GROUNDWATER", "SNOWPACKS", "HYDROGRAPHS", "LID_CONTROLS",
        "LID_USAGE", "GW_FLOW", "GWF", "ADJUSTMENTS", "STREETS", "INLETS",
    ];

    public static string? Find(string heading) => Array
        .Find(Known, known => heading.StartsWith(known[..known.IndexOf('|')], StringComparison.OrdinalIgnoreCase))
        ?.Replace("|", "");

    public static void ReportUnread(InpFile file, string path, Findings findings)
    {
        Refuse("SUBCATCHMENTS", "Rainfall-runoff is not simulated. Give the runoff as time series in [INFLOWS]", "no runoff enters");
        Refuse("RDII", "Rainfall-dependent infiltration is not simulated. Give it as time series in [INFLOWS]", "none enters");
        Refuse("CONTROLS", "Control rules are not simulated. In a scenario, settings can follow a series", "every link keeps its first setting");
        Refuse("INLET_USAGE", "Street inlets are not simulated", "they capture nothing");
        Refuse("EVENTS", "Routing only during events is not simulated", "the whole period is routed");
        findings.Each(file["FILES"], row =>
        {
            if (row.Is(0, "USE"))
            {
                findings.Unsupported(row.Problem("Interface and hot-start files are not read"), "their water is left out");
            }
        });

        if (file["EVAPORATION"].FirstOrDefault(Evaporates) is { } evaporation)
        {
            findings.Note(evaporation.Problem("Evaporation is left out. It matters only for open water over days or longer."));
        }

        var unread = WithoutEffect.Concat(Supporting).Where(name => file[name].Count > 0).Select(name => $"[{name}]").ToList();
        if (unread.Count > 0)
        {
            findings.Note(new Problem("", $"Not read, since they route no flow: {string.Join(", ", unread)}.") { File = path });
        }

        void Refuse(string section, string message, string fallback)
        {
            if (file[section] is [var first, ..])
            {
                findings.Unsupported(first.Problem(message) with { Path = $"[{section}]" }, fallback);
            }
        }
    }

    private static bool Evaporates(Row row) => row.Is(0, "CONSTANT") || row.Is(0, "MONTHLY")
        ? row.Fields.Skip(1).Any(field => field.Trim('0', '.') != "")
        : !row.Is(0, "DRY_ONLY") && !row.Is(0, "RECOVERY");
}
