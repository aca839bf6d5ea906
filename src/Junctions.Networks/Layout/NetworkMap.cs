namespace Junctions.Networks;

/// <summary>A checked scenario with its names resolved, and what laying it out has found so far.</summary>
internal sealed class NetworkMap
{
    private const int CellsInATypicalChannel = 20;
    private const int FewestCells = 500;
    private const int MostCells = 1_000_000;

    public NetworkMap(Scenario scenario)
    {
        Scenario = scenario;
        Sites = [.. scenario.Nodes.Select(node => new NodeSite(node))];
        SiteNamed = Sites.ToDictionary(site => site.Node.Name);
        var library = new SectionLibrary();
        Courses = [.. scenario.Channels.Select((channel, index) =>
            new Course(scenario, index, SiteNamed[channel.From], SiteNamed[channel.To], library))];

        var cellSize = scenario.Numerics.CellSize ?? ChooseCellSize();
        foreach (var course in Courses)
        {
            course.CellSize = course.Channel.CellSize ?? cellSize;
            course.From.Site.Arms.Add(course.From);
            course.To.Site.Arms.Add(course.To);
        }
    }

    public Scenario Scenario { get; }

    public IReadOnlyList<NodeSite> Sites { get; }

    public IReadOnlyDictionary<string, NodeSite> SiteNamed { get; }

    public IReadOnlyList<Course> Courses { get; }

    /// <summary>What stops the scenario from running.</summary>
    public List<Problem> Problems { get; } = [];

    public List<Problem> Warnings { get; } = [];

    public JunctionMethod MethodAt(NodeSite site) => site.Node.Method ?? Scenario.Numerics.Method;

    private double ChooseCellSize()
    {
        double[] lengths = [.. Courses.Select(course => course.Length).Order()];
        var total = lengths.Sum();
        return lengths.Length == 0
            ? 1
            : Math.Max(Math.Min(lengths[lengths.Length / 2] / CellsInATypicalChannel, total / FewestCells), total / MostCells);
    }
}
