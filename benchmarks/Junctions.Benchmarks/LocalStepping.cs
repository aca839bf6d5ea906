using Junctions.Networks.Generating;

namespace Junctions.Benchmarks;

/// <summary>The time with global stepping over the time with local stepping.</summary>
internal static class LocalStepping
{
    private const int Cells = 100;

    public static IEnumerable<Figure> Gains(Bench bench)
    {
        var mixed = bench.Scratch("mixed.yaml");
        ScenarioFile.Save(Mixed(), mixed);
        yield return Figure.AtLeast("Local over global stepping, one channel in twenty 16 times finer", 3, Gain(bench, mixed), "×");
        yield return Figure.AtLeast("The same on the direct engine", 3, Gain(bench, mixed, "--engine direct"), "×");

        var meshed = Bench.InRepository("benchmarks/grid-wave.yaml");
        yield return new("Local over global stepping, `grid-wave` with `mesh` junctions", "", $"{Gain(bench, meshed, "--method mesh"):F2} ×");
        if (Bench.Delta is { } delta)
        {
            yield return new("Local over global stepping, the Colville delta", "", $"{Gain(bench, delta):F2} ×");
        }
    }

    private static double Gain(Bench bench, string scenario, string options = "")
    {
        var seconds = bench.InTurns(
            () => bench.Run(scenario, options).SolveSeconds, () => bench.Run(scenario, options + " --set time.stepping=local").SolveSeconds);
        return seconds[0] / seconds[1];
    }

    /// <summary>A grid whose fine channels are just long enough to hold a tenth of the cells.</summary>
    private static Scenario Mixed()
    {
        var grid = NetworkGenerator.Grid(1000, Cells);
        var fine = grid.Numerics.CellSize!.Value / 16;
        return grid with
        {
            Time = new() { End = 600 },
            Gauges = [],
            Channels = [.. grid.Channels.Select((channel, index) =>
                index % 20 == 10 ? channel with { CellSize = fine, Length = Math.Round(19.0 / 9 * Cells) * fine + 1.2 * channel.Width } : channel)],
        };
    }
}
