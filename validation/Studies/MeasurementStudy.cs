namespace Junctions.Validation;

/// <summary>Handbook losses, flume measurements and a real delta.</summary>
internal static class MeasurementStudy
{
    private const double RiseTolerance = 0.025;

    private static readonly (string Gauge, double Limit)[] HumpGauges = [("G4", 0.05), ("G10", 0.06), ("G13", 0.025), ("G20", 0.03)];

    public static void Write(Bench bench, Section section)
    {
        // The confluences run for minutes, so full-2d has only the eight triangles across that mesh has.
        Outcome Run(string name, string method) => bench.Run(bench.Case(name), method, bench.Case(name).Channels[0].Width / 8);

        string Loss(string method, double least, double most)
        {
            var loss = Flumes.BendLoss(Run("slow-bend", method));
            return section.Checked($"{loss:0.00} ({least:0.0} to {most:0.0})", Run("slow-bend", method).IsSound && loss >= least && loss <= most);
        }

        string[] Confluence(string name, double measured)
        {
            double Rise(string method) => Flumes.DepthRise(Run(name, method));
            var met = Run(name, "cell").IsSound && Math.Abs(Rise("cell") - measured) <= RiseTolerance;
            var cell = $"{Section.Percent(Rise("cell"))} ({100 * (measured - RiseTolerance):0.0} to {100 * (measured + RiseTolerance):0.0})";
            return
            [
                name, "Rise in depth", Section.Percent(measured), section.Checked(cell, met),
                Section.Percent(Rise("mesh")), Section.Percent(Rise("full-2d")),
            ];
        }

        section.Table(["Case", "Quantity", "Known", "`cell`", "`mesh`", "`full-2d`"],
        [
            [
                "slow-bend", "Velocity heads lost", "1.1 to 1.3", Loss("cell", 0.8, 2), Loss("mesh", 0.5, 2.5),
                $"{Flumes.BendLoss(Run("slow-bend", "full-2d")):0.00}",
            ],
            Confluence("weber-25", 0.088),
            Confluence("weber-75", 0.053),
        ]);
        Hump(bench, section);
        Delta(bench, section);
    }

    private static void Delta(Bench bench, Section section)
    {
        Outcome[] runs = [bench.Run(bench.Case("colville-delta"), "cell"), bench.Run(bench.Case("colville-delta", "time.end=1h"), "mesh")];
        section.Table(["Colville delta", "Hours", "Cells", "Steps", "Volume error"], runs.Select(run => (string[])
        [
            $"`{run.Method}`", $"{run.Summary.SimulatedSeconds / 3600}", $"{run.Plan.Cells:N0}", $"{run.Summary.Steps:N0}",
            section.Checked($"{run.Summary.Volume.Error:0e0}", run.IsSound),
        ]));
    }

    private static void Hump(Bench bench, Section section)
    {
        var scenario = bench.Case("cadam-hump");
        var (line, plane) = (bench.Run(scenario, "cell"), bench.Run(scenario, "full-2d", referenceSize: 0.1));
        TableRow[] Measured(string gauge) => new DataFile(bench.Shared($"data/cadam-hump/{gauge}.csv")).Rows("time_s", "depth_m");
        string Judged(Outcome run, string gauge, double limit) =>
            section.Checked($"{run.MeanGap(gauge, Measured(gauge)):0.000} ({limit:0.000})", run.IsSound && run.MeanGap(gauge, Measured(gauge)) <= limit);
        string[] Row(string title, Outcome run) => [title, .. HumpGauges.Select(each => Judged(run, each.Gauge, each.Limit))];

        section.Table(
            ["cadam-hump, mean depth error (m)", .. HumpGauges.Select(each => each.Gauge)],
            [Row("1D, 0.05 m", line), Row("`full-2d`, 0.1 m", plane)]);
        section.Figure("hump", "Measured and computed depths in the dam break over a hump", HumpGauges.Select(each => Panel.Gauge(
            each.Gauge, [], new("measured", Measured(each.Gauge)), new("1D", line.Depths(each.Gauge)), new("full-2d", plane.Depths(each.Gauge)))));
    }
}
