using System.Globalization;

namespace Junctions.Benchmarks;

/// <summary>SWMM's dynamic wave solver and this one on <see cref="SwmmRiver"/>, each as a whole process on one thread.</summary>
internal static class SwmmComparison
{
    private const string Measure = "A day on a river of 9,000 conduits, against SWMM, one thread each";

    public static IEnumerable<Figure> River(Bench bench)
    {
        if (bench.Swmm is not { } swmm)
        {
            return [new(Measure, "≥ 1 × as fast", "not measured: give `--swmm`")];
        }

        var (model, report) = (bench.Scratch("river.inp"), bench.Scratch("river.rpt"));
        File.WriteAllText(model, SwmmRiver.Model());
        var seconds = bench.InTurns(
            () => Finished.Run(swmm, model, report, bench.Scratch("river.out")).Seconds,
            () => bench.Run(model, "--threads 1").Process.Seconds);

        var ours = File.ReadLines(Path.Combine(bench.Results, "peaks.csv")).Select(line => line.Split(','))
            .Where(row => row[0] == "channel").ToDictionary(row => row[1], row => Number(row[4]));
        double[] percents = [.. ReportedPeaks(report).Select(peak => 100 * Math.Abs(ours[peak.Key] / peak.Value - 1)).Order()];
        return
        [
            Figure.AtLeast(Measure, 1, seconds[0] / seconds[1], "× as fast", $"({seconds[1]:F1} s against {seconds[0]:F0} s)"),
            Figure.AtMost("Its largest difference in a conduit's peak flow", 5, percents[^1], "%", $"(median {percents[percents.Length / 2]:F1} %)"),
        ];
    }

    /// <summary>From the report's Link Flow Summary, whose rows begin with a name, a type and the peak flow.</summary>
    private static Dictionary<string, double> ReportedPeaks(string report)
    {
        var peaks = File.ReadLines(report).SkipWhile(line => !line.Contains("Link Flow Summary"))
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(row => row is [_, "CONDUIT", _, ..])
            .ToDictionary(row => row[0], row => Number(row[2]));
        return peaks.Count > 0 ? peaks : throw new InvalidOperationException($"SWMM reported no flows:\n{File.ReadAllText(report)}");
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
