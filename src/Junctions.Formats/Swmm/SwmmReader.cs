namespace Junctions.Formats.Swmm;

/// <summary>Reads a SWMM 5 input file as a scenario.</summary>
internal static class SwmmReader
{
    private static readonly string[] LinkSections = ["CONDUITS", "PUMPS", "ORIFICES", "WEIRS", "OUTLETS"];

    public static bool Reads(string path) => path.EndsWith(".inp", StringComparison.OrdinalIgnoreCase);

    /// <param name="path">The <c>.inp</c> file.</param>
    /// <param name="ignoreUnsupported">Whether to go on, with a warning, without what changes the flow and is not simulated.</param>
    /// <exception cref="ScenarioException">It cannot be read, or holds something unsupported.</exception>
    public static Scenario Read(string path, bool ignoreUnsupported = false)
    {
        var findings = new Findings(ignoreUnsupported);
        var file = new InpFile(path, findings);
        if (LinkSections.All(section => file[section].Count == 0))
        {
            var message = "There are no conduits, weirs, orifices or pumps. Give a SWMM 5 input file with a [CONDUITS] section.";
            throw new ScenarioException([new Problem("", message) { File = path }]);
        }

        SectionNames.ReportUnread(file, path, findings);
        var model = new Model(file, path, findings);
        Transect.Declare(model);
        var nodes = new NodeReader(model).Read();
        var (conduits, structures) = ReadLinks(model);
        foreach (var (node, inflow) in new Inflows(model).Read())
        {
            node.Inflow = inflow;
        }

        var map = new MapLayout(model, nodes, conduits, structures);
        findings.ThrowIfAny();
        var scenario = new ScenarioAssembly(model, map, path).Assemble(nodes, Chain.Link(conduits), structures);
        var rows = nodes.Select(node => ($"nodes.{node.Name}", node.Row))
            .Concat(LinkSections.SelectMany(section => file[section]).SelectMany(row => new[] { ($"channels.{row.Name}", row), ($"structures.{row.Name}", row) }));
        return scenario with { Source = new SwmmSource(path, rows.ToDictionary(), findings.Warnings) { OtherFiles = model.SeriesFiles } };
    }

    private static (List<Conduit>, List<Structure>) ReadLinks(Model model)
    {
        var findings = model.Findings;
        var links = findings.Read(LinkSections.SelectMany(section => model.File[section]), row =>
        {
            model.Links.Add(row.Text(0, "The name"), row, () => row);
            return row;
        });
        findings.Each(model.File["XSECTIONS"].Concat(model.File["LOSSES"]), row => model.Links.Find(row, 0, "The link"));

        var losses = model.LastByName("LOSSES");
        var reader = new StructureReader(model);
        var (conduits, structures) = (new List<Conduit>(), new List<Structure>());
        findings.Each(links, row =>
        {
            if (row.Section == "CONDUITS" && !model.CrossSection(row).Is(1, "DUMMY"))
            {
                conduits.Add(new Conduit(row, losses.GetValueOrDefault(row.Name), model));
            }
            else
            {
                structures.Add(reader.Read(row));
            }
        });
        return (conduits, structures);
    }
}
