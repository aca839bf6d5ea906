namespace Junctions.Benchmarks;

/// <summary>More cores, more processes, and a larger network.</summary>
internal static class Scaling
{
    public static IEnumerable<Figure> Cores(Bench bench)
    {
        var grid = bench.Grid(10_000, 100);
        var rates = bench.InTurns(
            () => bench.Run(grid, "--threads 1").Rate, () => bench.Run(grid, "--threads 2").Rate, () => bench.Run(grid, "--threads 1 --nodes 2").Rate);
        yield return Figure.AtLeast("Grid of 10,000 × 100: two threads over one", 1.7, rates[1] / rates[0], "×");
        yield return Figure.AtLeast("Grid of 10,000 × 100: two single-threaded processes over one", 1.5, rates[2] / rates[0], "×");

        const string Million = "--set numerics.cell_size=0.001 --set time.end=0.2 --threads ";
        var flume = Bench.InRepository("benchmarks/speed-dam-break.yaml");
        rates = bench.InTurns(() => bench.Run(flume, Million + 1).Rate, () => bench.Run(flume, Million + 2).Rate);
        yield return Figure.AtLeast("One channel of a million cells: two threads over one", 1.6, rates[1] / rates[0], "×");
    }

    public static IEnumerable<Figure> Size(Bench bench)
    {
        const string Shorter = "--set time.end=300";
        var (small, large) = (bench.Run(bench.Grid(10_000, 100), Shorter), bench.Run(bench.Grid(100_000, 100), Shorter));
        yield return Figure.AtMost("100,000 junctions (20 million cells): set-up", 60, large["setup_seconds"], "s");
        yield return Figure.AtMost("Its peak memory", 4, large.Process.PeakBytes / Math.Pow(2, 30), "GiB");
        yield return Figure.AtLeast("Its rate over that of 10,000 junctions", 0.7, large.Rate / small.Rate, "×", $"({large.Rate / 1e6:F0} M/s)");
    }
}
