namespace Junctions.Validation;

/// <summary>A network with gauges from an independent 2D solver, and the most error that each method may have against them.</summary>
internal sealed record ReferenceCase(string Name, double Cell, double Mesh, double Full2D)
{
    public static ReferenceCase[] Junctions { get; } =
        [.. ((string[])["tee-wave", "side-wave", "tee-bore", "tee-supercritical"]).Select(name => new ReferenceCase(name, 0.07, 0.04, 0.03))];

    public static ReferenceCase[] Grids { get; } = [new("grid-wave", 0.36, 0.14, 0.12), new("grid-supercritical", 0.55, 0.32, 0.27)];

    public double Limit(string method) => method switch { "cell" => Cell, "mesh" => Mesh, _ => Full2D };

    public double Error(Bench bench, Outcome outcome) =>
        outcome.ErrorAgainst(new DataFile(bench.Shared($"cases/{Name}.2d.csv")).RowsBy("gauge", "time", "depth"));
}
