using Junctions.Numerics;

namespace Junctions.Validation;

/// <summary>The paper's grid study: the integral over time of the depth at one spot, on five meshes.</summary>
internal static class RefinementStudy
{
    private static readonly (double Size, string Paper)[] Meshes =
        [(0.16, "5.02 %"), (0.08, "12.16 %"), (0.04, "0.46 %"), (0.02, "0.15 %"), (0.01, "")];

    public static void Write(Bench bench, Section section)
    {
        var example = bench.Example("test3-tee-bore");
        var scenario = example with { Gauges = [.. example.Gauges, new("middle") { At = new(0, 0) }] };
        var runs = Array.ConvertAll(Meshes, mesh => bench.Run(scenario, "full-2d", mesh.Size));
        var integrals = Array.ConvertAll(runs, run => run.Depths("middle").Integral(0, scenario.Time.End));
        string[] channels = [.. example.Gauges.Select(gauge => gauge.Name)];
        section.Table(
            ["Size (m)", "Triangles", "Integral (m·s)", "Change to the next", "The paper's change", "Channel gauges against the finest"],
            Meshes.Select((mesh, i) => (string[])
            [
                $"{mesh.Size}", $"{runs[i].Plan.Cells:N0}", $"{integrals[i]:0.0000}",
                i + 1 < runs.Length ? $"{100 * Math.Abs(1 - integrals[i] / integrals[i + 1]):0.00} %" : "", mesh.Paper,
                i + 1 < runs.Length ? Section.Percent(runs[i].ErrorAgainst(runs[^1], channels)) : "",
            ]));
        section.Figure("refinement", "Depths on five meshes", ((string[])["middle", "left"]).Select(gauge =>
            Panel.Gauge(gauge, [], [.. Meshes.Zip(runs, (mesh, run) => new Curve($"{mesh.Size} m", run.Depths(gauge))).Reverse()])));
    }
}
