namespace Junctions.Networks.Tests.Hydraulics;

internal static class Seeds
{
    private static readonly int Scale = int.TryParse(Environment.GetEnvironmentVariable("JUNCTIONS_TEST_SCALE"), out var scale) ? scale : 1;

    /// <summary>Checks a property for this many seeds, times JUNCTIONS_TEST_SCALE, and names every seed that fails.</summary>
    public static void Check(int count, Action<int> property)
    {
        var failures = Enumerable.Range(0, count * Scale)
            .Select(seed => (Seed: seed, Fault: Record.Exception(() => property(seed))))
            .Where(result => result.Fault is not null)
            .Select(result => $"seed {result.Seed}: {result.Fault!.Message.ReplaceLineEndings(" ")}").ToList();
        Assert.True(failures.Count == 0, $"{failures.Count} seeds failed\n{string.Join('\n', failures)}");
    }
}
