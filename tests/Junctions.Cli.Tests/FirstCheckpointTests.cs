using System.Globalization;

namespace Junctions.Tests;

/// <summary>The stored run must never be written again: if this fails, the code needs a migration.</summary>
public class FirstCheckpointTests
{
    [Fact]
    public void A_run_stored_in_format_1_goes_on_as_an_unbroken_one_does()
    {
        using var scratch = new ScratchFolder();
        var folder = Path.Combine(Repository.Root, "tests", "Junctions.Cli.Tests", "Format1");
        foreach (var file in Directory.GetFiles(Path.Combine(folder, "stored"), "*", SearchOption.AllDirectories))
        {
            scratch.Write(Path.GetRelativePath(folder, file), File.ReadAllBytes(file));
        }

        string[] run = ["run", Path.Combine(folder, "scenario.yaml"), "--set", "time.end=20", "--out"];
        CommandLine.Invoke([.. run, scratch["stored"], "--resume"]).Is(0);
        CommandLine.Invoke([.. run, scratch["unbroken"]]).Is(0);

        var summary = CommandLine.Summary(scratch["stored"]);
        Assert.Equal(10, summary.GetProperty("resumed_from").GetDouble());
        Assert.InRange(summary.GetProperty("volume").GetProperty("error").GetDouble(), -1e-11, 1e-11);
        Assert.Equal(Depths(scratch["unbroken"]), Depths(scratch["stored"]), (a, b) => Math.Abs(a - b) < 0.005);
    }

    private static double[] Depths(string results) =>
        [.. File.ReadLines(Path.Combine(results, "gauges.csv")).Skip(1).Select(row => double.Parse(row.Split(',')[2], CultureInfo.InvariantCulture))];
}
