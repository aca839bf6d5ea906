namespace Junctions.Benchmarks;

/// <summary>Whole processes of the installed tool, on runs that a user waits for.</summary>
internal static class SmallRuns
{
    public static IEnumerable<Figure> All(Bench bench)
    {
        var (packages, folder) = (bench.Scratch("packages"), bench.Scratch("tool"));
        Finished.Run("dotnet", "pack", Bench.InRepository("src/Junctions.Cli"), "-o", packages, "--disable-build-servers");
        Finished.Run("dotnet", "tool", "install", "Junctions.Cli", "--tool-path", folder, "--source", packages);
        var tool = Path.Combine(folder, "junctions");

        var tee = Bench.InRepository("examples/paper/test1-tee-wave.yaml");
        yield return Figure.AtMost("`tee-wave`, installed tool, whole process", 1, bench.InTurns(() => bench.Run(tee, "", tool).Process.Seconds)[0], "s");

        if (Bench.Delta is { } delta)
        {
            var run = bench.Run(delta, "", tool).Process;
            yield return Figure.AtMost("The Colville delta's 12 hours, whole process", 60, run.Seconds, "s");
            yield return Figure.AtMost("Its peak memory", 300, run.PeakBytes / 1e6, "MB");
        }
    }
}
