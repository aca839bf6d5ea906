namespace Junctions.Benchmarks;

/// <summary>Cell updates per second on one thread, against plain C.</summary>
internal static class Throughput
{
    private const string OneThread = "--threads 1 ";

    public static IEnumerable<Figure> OneChannel(Bench bench)
    {
        var flume = Bench.InRepository("benchmarks/speed-dam-break.yaml");
        var rates = bench.InTurns(
            bench.BaselineRate,
            () => bench.Run(flume, OneThread).Rate,
            () => bench.Run(flume, OneThread + "--set nodes.west.bed=1 --set physics.manning=0.02").Rate);

        yield return new("C: `dambreak.c` on one core", "", $"{rates[0] / 1e6:F0} M/s");
        yield return AgainstC("`speed-dam-break`, one thread", 1.3, rates[1], rates[0]);
        yield return AgainstC("The same with a slope and friction", 0.8, rates[2], rates[0]);
    }

    public static IEnumerable<Figure> Grids(Bench bench)
    {
        var (coarse, fine) = (bench.Grid(1000, 1000), bench.Grid(10_000, 100));
        var rates = bench.InTurns(
            bench.BaselineRate,
            () => bench.Run(coarse, OneThread).Rate,
            () => bench.Run(fine, OneThread).Rate,
            () => bench.Run(fine, OneThread + "--pack auto").Rate);

        yield return AgainstC("Grid of 1,000 junctions × 1,000 cells, an actor each, one thread", 0.65, rates[1], rates[0]);
        yield return AgainstC("Grid of 10,000 junctions × 100 cells, an actor each, one thread", 0.3, rates[2], rates[0]);
        yield return AgainstC("The same with `--pack auto`", 0.55, rates[3], rates[0]);
    }

    private static Figure AgainstC(string measure, double target, double rate, double baseline) =>
        Figure.AtLeast(measure, target, rate / baseline, "× C", $"({rate / 1e6:F0} M/s)");
}
