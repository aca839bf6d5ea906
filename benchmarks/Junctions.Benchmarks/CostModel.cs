using Junctions.Networks;
using Junctions.Networks.Generating;

namespace Junctions.Benchmarks;

/// <summary>
/// The time of a step as computing, messages and the global reduction, fitted to runs on one to four single-threaded processes
/// and projected to machines that were never measured.
/// </summary>
internal static class CostModel
{
    private const int ProjectedJunctions = 1_500_000;
    private const int ProjectedCells = 100;
    private const int ProjectedCores = 16;

    // Reports pass up a tree, and each level hears this many in turn.
    private const int FanIn = 8;

    private static readonly (string Name, double Unit, string Symbol)[] Terms =
    [
        ("a cell", 1e-9, "ns"), ("an element and its messages", 1e-6, "µs"), ("more for each, with every core busy", 1e-6, "µs"),
        ("a cut port", 1e-6, "µs"), ("the exchanges of a cluster's step", 1e-6, "µs"), ("each report on the way to the coordinator", 1e-6, "µs"),
        ("warming up a cluster's run, for each process on a core", 1, "s"),
    ];

    public static IEnumerable<Figure> FitAndProject(Bench bench)
    {
        (int Junctions, int Cells, int Seconds)[] grids = [(36, 10, 10_000), (1000, 10, 1500), (200, 1000, 1000), (5000, 100, 300)];
        var runs = grids.SelectMany(grid => Enumerable.Range(1, 4).Select(members => Measure(bench, grid, members))).ToList();
        var costs = Fit([.. runs.Select(run => run.Counts.Select(count => count / run.Seconds).ToArray())]);

        foreach (var (term, cost) in Terms.Zip(costs))
        {
            yield return new($"Cost model: {term.Name}", "", $"{cost / term.Unit:G3} {term.Symbol}");
        }

        var misses = runs.Select(run => Math.Abs(Dot(run.Counts, costs) / run.Seconds - 1)).Order().ToList();
        yield return new($"Its error on the {runs.Count} runs", "", $"median {misses[runs.Count / 2]:P0}, worst {misses[^1]:P0}");
        yield return new("The scenario and plan, which every member holds", "", $"{PlanBytesPerJunction() / 1e3:F1} kB a junction");
        foreach (var machines in new[] { 16, 64, 256, 1000 })
        {
            var cores = (double)machines * ProjectedCores;
            double[] counts =
            [
                2.0 * ProjectedJunctions * ProjectedCells / cores, 3.0 * ProjectedJunctions / cores, 3.0 * ProjectedJunctions / cores,
                4 * Math.Sqrt((double)ProjectedJunctions / machines), 1, FanIn * Math.Ceiling(Math.Log(machines, FanIn)), 0,
            ];
            var (step, computing) = (Dot(counts, costs), Dot(counts[..3], costs));
            yield return new($"Projection: 3 million channels on {machines} machines", "", $"{step * 1e3:F1} ms a step, {computing / step:P0} of it computing");
        }
    }

    private static (double[] Counts, double Seconds) Measure(Bench bench, (int Junctions, int Cells, int Seconds) grid, int members)
    {
        var times = $"--set time.end={grid.Seconds} --set output.every={grid.Seconds} --set output.fields_every={grid.Seconds}";
        var run = bench.Run(bench.Grid(grid.Junctions, grid.Cells), $"--threads 1 --nodes {members} {times}");

        var plan = NetworkPlanner.Plan(NetworkGenerator.Grid(grid.Junctions, grid.Cells));
        var parts = Partitioner.Split(new(plan), [.. Enumerable.Range(0, plan.Elements.Count)], [.. Enumerable.Repeat(1.0, members)]);
        var memberOf = parts.Index().SelectMany(part => part.Item.Select(element => (element, part.Index))).ToDictionary();
        var cut = plan.Links.Count(link => memberOf[link.Feeder] != memberOf[link.Owner]);

        // Processes beyond the machine's cores share them.
        double cores = Math.Min(members, Environment.ProcessorCount);
        var (elements, shared, steps) = (plan.Elements.Count / cores, members > 1 ? 1 : 0, run["steps"]);
        return ([plan.Cells / cores, elements, shared * elements, 2 * cut / cores, shared, members - 1, shared * members / cores / steps], run.SolveSeconds / steps);
    }

    /// <summary>The costs, none negative, that bring each row's sum nearest to one: least squares by coordinate descent.</summary>
    private static double[] Fit(double[][] rows)
    {
        var costs = new double[Terms.Length];
        for (var round = 0; round < 10_000 * costs.Length; round++)
        {
            var term = round % costs.Length;
            var change = rows.Sum(row => row[term] * (1 - Dot(row, costs))) / rows.Sum(row => row[term] * row[term]);
            costs[term] = Math.Max(costs[term] + change, 0);
        }

        return costs;
    }

    private static double Dot(double[] counts, double[] costs) => counts.Zip(costs, (count, cost) => count * cost).Sum();

    private static double PlanBytesPerJunction()
    {
        const int Junctions = 20_000;
        var before = GC.GetTotalMemory(forceFullCollection: true);
        var plan = NetworkPlanner.Plan(NetworkGenerator.Grid(Junctions, ProjectedCells));
        var bytes = GC.GetTotalMemory(forceFullCollection: true) - before;
        GC.KeepAlive(plan);
        return (double)bytes / Junctions;
    }
}
