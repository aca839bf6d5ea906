using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>Nodes with storage or a structure, which are level pools. Those that structures join are one element.</summary>
internal sealed class PoolHub : Hub
{
    /// <summary>The pools of an element are solved together, at a cost that grows with the square of their number.</summary>
    private const int MostPools = 1000;

    private readonly List<NodeSite> sites = [];
    private readonly List<Structure> structures = [];
    private int element;

    public static List<PoolHub> Claim(NetworkMap network)
    {
        var scenario = network.Scenario;
        var joined = scenario.Structures
            .SelectMany(structure => new[] { (Node: structure.From, Other: structure.To), (Node: structure.To, Other: structure.From) })
            .ToLookup(end => end.Node, end => network.SiteNamed[end.Other]);
        var hubs = new List<PoolHub>();
        foreach (var first in network.Sites.Where(site => site.Hub is null && (site.Node.Storage is not null || joined.Contains(site.Node.Name))))
        {
            var hub = new PoolHub { Initial = scenario.Initial };
            hub.Take(first);
            for (var next = 0; next < hub.sites.Count; next++)
            {
                foreach (var site in joined[hub.sites[next].Node.Name].Where(site => site.Hub != hub))
                {
                    hub.Take(site);
                }
            }

            if (hub.sites.Count > MostPools)
            {
                network.Problems.Add(new(first.Path, $"Structures join over {MostPools} nodes to this one. Put a channel between some of them."));
            }

            hubs.Add(hub);
        }

        foreach (var structure in scenario.Structures)
        {
            ((PoolHub)network.SiteNamed[structure.From].Hub!).structures.Add(structure);
        }

        return hubs;
    }

    private InitialState? Initial { get; init; }

    public override void AddTo(PlanBuilder plan)
    {
        element = plan.Add(new PoolPlan([.. sites.Select(site => new PoolSite(site, Initial))], structures, plan.Scheme));
        foreach (var (port, arm) in sites.SelectMany(site => site.Arms).Index())
        {
            plan.Own(arm, element, port);
        }

        foreach (var (pool, site) in sites.Index())
        {
            plan.Ends[site.Node.Name] = new(element, pool);
        }
    }

    public override Sensor NodeSensor(NodeSite site) => new([new(element, new PoolProbe(sites.IndexOf(site)))]);

    // A pool covers none of its channels, so this is asked only at the node itself.
    public override Sensor ArmSensor(ArmSite arm, double fromNode) => NodeSensor(arm.Site);

    public override Sensor? StructureSensor(string name) => structures.FindIndex(structure => structure.Name == name) is >= 0 and var index
        ? new([new(element, new StructureProbe(index))])
        : null;

    private void Take(NodeSite site)
    {
        site.Hub = this;
        sites.Add(site);
    }
}
