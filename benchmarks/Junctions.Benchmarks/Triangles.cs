namespace Junctions.Benchmarks;

/// <summary>The single cell against full 2D, on the paper's network of sixteen junctions.</summary>
internal static class Triangles
{
    public static IEnumerable<Figure> AgainstCell(Bench bench)
    {
        var grid = Bench.InRepository("benchmarks/grid-wave.yaml");
        var full = bench.Run(grid, "--engine direct --method full-2d --set numerics.mesh_size=0.02");
        var cell = bench.InTurns(() => bench.Run(grid, "--engine direct --method cell").SolveSeconds)[0];
        yield return Figure.AtLeast(
            "`grid-wave`: `cell` over `full-2d` at 0.02 m, direct engine", 300, full.SolveSeconds / cell, "×", $"({cell:F2} s and {full.SolveSeconds:F0} s)");
        yield return Figure.AtLeast("Its triangle updates on one core", 8, full.Rate / 1e6, "M/s");
    }
}
