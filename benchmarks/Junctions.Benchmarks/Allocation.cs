using Junctions.Networks.Generating;

namespace Junctions.Benchmarks;

/// <summary>What steady stepping leaves for the garbage collector.</summary>
internal static class Allocation
{
    public static IEnumerable<Figure> Steady(Bench _)
    {
        var (direct, actors) = (Measure(EngineKind.Direct), Measure(EngineKind.Actors));
        yield return Figure.AtMost("Allocation in steady stepping, 3,000 elements, direct engine", 0, Math.Floor(direct.BytesPerStep), "B a step");
        yield return Figure.AtMost("Full collections in the same on actors", 0, actors.FullCollections, "", $"({actors.BytesPerStep:F0} B a step)");
    }

    private static (double BytesPerStep, int FullCollections) Measure(EngineKind engine)
    {
        var grid = NetworkGenerator.Grid(1000, 20);
        using var simulation = new Simulation(grid with { Time = new() { End = 1e4 }, Output = new() { Every = 1e4, FieldsEvery = 1e4 } }, engine);
        simulation.RunUntil(500);
        var (bytes, collections, steps) = (GC.GetTotalAllocatedBytes(precise: true), GC.CollectionCount(2), simulation.Steps);
        simulation.RunUntil(5000);
        return ((double)(GC.GetTotalAllocatedBytes(precise: true) - bytes) / (simulation.Steps - steps), GC.CollectionCount(2) - collections);
    }
}
