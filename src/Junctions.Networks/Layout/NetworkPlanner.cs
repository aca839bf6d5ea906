using Junctions.Numerics;
using static System.FormattableString;

namespace Junctions.Networks;

/// <summary>Lays a scenario out as elements: hubs claim the nodes, channels take what is left, and gauges find their places.</summary>
internal static class NetworkPlanner
{
    private const int UsualOutputs = 100;
    private const double CellsInAllFrames = 5e6;
    private const int NamesInAWarning = 8;

    /// <exception cref="ScenarioException">The scenario cannot be run.</exception>
    public static NetworkPlan Plan(Scenario scenario)
    {
        Refuse(scenario, ScenarioChecks.Problems(scenario));
        var network = new NetworkMap(scenario);
        var gaugeInterval = scenario.Output.Every ?? scenario.Time.End / UsualOutputs;
        var plan = new PlanBuilder(SchemeOf(scenario, gaugeInterval));

        var hubs = ClaimNodes(network, plan.Scheme);
        Refuse(scenario, network.Problems);

        foreach (var course in network.Courses.Where(course => course.From.Reach + course.To.Reach < course.Length))
        {
            course.Grid = new(course);
        }

        hubs.ForEach(hub => hub.AddTo(plan));
        foreach (var course in network.Courses)
        {
            course.Grid?.AddTo(plan);
        }

        Sensor[] gauges = [.. scenario.Gauges.Select(new GaugePlacer(network, hubs).Place)];
        Refuse(scenario, network.Problems);

        var frames = Math.Clamp(Math.Floor(CellsInAllFrames / plan.Elements.Sum(element => (double)element.Cells)), 1, UsualOutputs);
        return new()
        {
            Scenario = scenario,
            Scheme = plan.Scheme,
            Elements = plan.Elements,
            Links = plan.Links,
            Cohorts = plan.Scheme.LocalSteps ? Cohorts.Choose(plan.Elements, plan.Links) : [],
            Gauges = gauges,
            Stations = plan.Stations,
            Ends = plan.Ends,
            Warnings = [.. scenario.Source?.Warnings ?? [], .. Locate(scenario, network.Warnings)],
            GaugeInterval = gaugeInterval,
            FrameInterval = scenario.Output.FieldsEvery ?? scenario.Time.End / frames,
        };
    }

    private static Scheme SchemeOf(Scenario scenario, double gaugeInterval) => new()
    {
        Gravity = scenario.Physics.Gravity,
        Cfl = scenario.Time.Cfl,
        Order = scenario.Numerics.Order,
        LowFroude = scenario.Numerics.LowFroude,
        RotateTransverse = scenario.Numerics.Transverse == Transverse.Rotate,
        BankFriction = scenario.Physics.Friction == FrictionRadius.Section,
        LocalSteps = scenario.Time.Stepping == Stepping.Local,
        LongestStep = gaugeInterval,
    };

    /// <summary>Each kind of hub takes the nodes that are its business; single cells take the junctions that are left.</summary>
    private static List<Hub> ClaimNodes(NetworkMap network, Scheme scheme)
    {
        List<Hub> hubs = [.. PoolHub.Claim(network)];
        var approximate = new List<NodeSite>();
        hubs.AddRange(MeshLayout.Claim(network, approximate));
        Refuse(network.Scenario, network.Problems);
        foreach (var site in network.Sites.Where(site => site.Hub is null && site.Arms.Count > 1))
        {
            if (network.MethodAt(site) == JunctionMethod.Psfp)
            {
                network.Problems.AddRange(PointJunctionPlan.Problems(site));
                hubs.Add(new JunctionHub(site, new PointJunctionPlan(site, scheme)));
                continue;
            }

            var junction = new CellJunctionPlan(site, scheme);
            hubs.Add(new JunctionHub(site, junction));
            if (junction.IsApproximate)
            {
                approximate.Add(site);
            }
        }

        if (approximate.Count > 0)
        {
            var names = string.Join(", ", approximate.Take(NamesInAWarning).Select(site => site.Node.Name));
            var rest = approximate.Count > NamesInAWarning ? Invariant($" and {approximate.Count - NamesInAWarning} more") : "";
            network.Warnings.Add(new(approximate[0].Path,
                $"Channels are too short or overlap too much for a true outline, so it was cut short or simplified at {names}{rest}. "
                + "Volume is conserved there, but head losses are less sure."));
        }

        return hubs;
    }

    private static Problem[] Locate(Scenario scenario, IEnumerable<Problem> problems) =>
        [.. problems.Select(problem => scenario.Source?.Locate(problem) ?? problem)];

    private static void Refuse(Scenario scenario, IEnumerable<Problem> problems)
    {
        if (Locate(scenario, problems) is { Length: > 0 } located)
        {
            throw new ScenarioException(located);
        }
    }
}
