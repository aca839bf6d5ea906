namespace Junctions.Validation;

/// <summary>The triangles against a measured dam break in two dimensions.</summary>
internal static class BuildingStudy
{
    private static readonly double[] Sizes = [0.2, 0.1, 0.05];

    public static void Write(Bench bench, Section section)
    {
        var runs = Array.ConvertAll(Sizes, size => bench.Run(IsolatedBuilding.Scenario(bench, size), "mesh"));
        string[] gauges = [.. runs[0].Plan.Scenario.Gauges.Select(gauge => gauge.Name)];
        var measured = gauges.ToDictionary(gauge => gauge, gauge => IsolatedBuilding.Measured(bench, gauge));
        section.Table(["Mean depth error (m)", .. gauges],
        [
            .. runs.Select((run, i) => (string[])
            [
                section.Checked($"{Sizes[i]} m, {run.Plan.Cells:N0} triangles", run.IsSound),
                .. gauges.Select(gauge => $"{run.MeanGap(gauge, measured[gauge]):0.000}"),
            ]),
            ["Mean measured depth", .. gauges.Select(gauge => $"{measured[gauge].Average(row => row.Value):0.000}")],
        ]);
        section.Figure("building", "Measured and computed depths round the building", gauges.Select(gauge => Panel.Gauge(
            gauge, [], new("measured", [.. measured[gauge].Where((_, row) => row % 10 == 0)]),
            new($"{Sizes[^1]} m", runs[^1].Depths(gauge)), new($"{Sizes[^2]} m", runs[^2].Depths(gauge)))));
    }
}
