using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Junctions.Validation;

/// <summary>The paper's table of times, beside ours on one core.</summary>
internal static class CostStudy
{
    private const double LeastSpeedUp = 300;
    private const double LeastTrianglesPerSecond = 8e6;
    private const double RepeatFor = 1.5;

    private static readonly string[] Methods = ["full-2d", "psfp", "mesh", "cell"];

    // The paper's seconds, in the order of the methods.
    private static readonly (string Name, double?[] Paper)[] Tests =
    [
        ("test1-tee-wave", [392.1, 3.31, 34.8, 1.08]),
        ("test2-side-wave", [547.2, 3.28, 31.7, 2.06]),
        ("test3-fork-bore", [1215, null, 68.9, 3.53]),
        ("test4-tee-supercritical", [1684, null, 128.3, 4.69]),
        ("test6-grid-wave", [5787, 70.3, 1413, 19.2]),
        ("test6-grid-supercritical", [13775, null, 3091, 51.5]),
    ];

    public static void Write(Bench bench, Section section)
    {
        string[] Row(string name, double?[] paper)
        {
            var runs = Array.ConvertAll(Methods, method => bench.Run(bench.Example(name), method));
            var seconds = Array.ConvertAll(runs, Seconds);
            var (speedUp, rate) = (seconds[0] / seconds[^1], runs[0].Summary.CellUpdates / seconds[0]);
            return
            [
                name, .. seconds.Zip(paper, (ours, theirs) => $"{Show(ours)} / {Show(theirs)}"),
                section.Checked($"{speedUp:0} / {paper[0] / paper[^1]:0}", name != "test6-grid-wave" || speedUp >= LeastSpeedUp),
                section.Checked($"{rate / 1e6:0.0}", rate >= LeastTrianglesPerSecond),
            ];
        }

        section.Table(
            ["Seconds: ours / the paper's", .. Methods.Select(method => $"`{method}`"), "`full-2d` ÷ `cell`", "Million triangle updates a second"],
            Tests.Select(test => Row(test.Name, test.Paper)));
        var bits = Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;
        section.Paragraph($"Ours are from one core of {Processor()}, with {bits}-bit vectors and {RuntimeInformation.FrameworkDescription}.");
    }

    private static string Show(double? seconds) => seconds switch { null => "fails", < 100 => $"{seconds:G3}", _ => $"{seconds:0}" };

    /// <summary>A short run is repeated and its best time kept, since the first is mostly compiling.</summary>
    private static double? Seconds(Outcome first)
    {
        var best = first.Summary.SolveSeconds;
        for (var spent = best; first.Completed && spent < RepeatFor;)
        {
            var again = Recording.Of(first.Plan).Summary.SolveSeconds;
            (best, spent) = (Math.Min(best, again), spent + again);
        }

        return first.Completed ? best : null;
    }

    private static string Processor() =>
        (File.Exists("/proc/cpuinfo") ? File.ReadLines("/proc/cpuinfo") : [])
            .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(": ")[^1]
        ?? $"an {RuntimeInformation.ProcessArchitecture} processor";
}
