namespace Junctions.Validation;

/// <summary>Errors and observed orders against exact solutions.</summary>
internal static class ExactStudy
{
    private static readonly double[] BowlSizes = [0.16, 0.08, 0.04, 0.02];
    private static readonly double[] WaveSizes = [0.1, 0.05, 0.025, 0.0125];

    public static void Bowl(Bench bench, Section section)
    {
        ThackerBowl[] bowls = [ThackerBowl.Planar, ThackerBowl.Curved];
        var states = Array.ConvertAll(bowls, bowl => Array.ConvertAll(BowlSizes, size => bowl.Solve(size, bowl.Period)));
        section.Table(["Surface", .. BowlSizes.Select(size => $"{size} m"), "Order"], bowls.Zip(states, (bowl, found) => (string[])
            [bowl.Name, .. found.Select(state => $"{100 * state.Error:0.00} %"), $"{Math.Log2(found[^2].Error / found[^1].Error):0.00}"]));
        section.Figure("bowl", "The surface across the bowl after one period", bowls.Zip(states, (bowl, found) =>
        {
            TableRow[] exact = [.. Enumerable.Range(-160, 321).Select(i => new Point(i / 100.0, 0))
                .Select(at => new TableRow(at.X, ThackerBowl.Bed(at) + bowl.Depth(at, bowl.Period)))];
            return new Panel($"The {bowl.Name} surface", "x (m)", "level (m)", [new("exact", exact), Slice(found, 2), Slice(found, 1)]);
        }));
    }

    public static void Orders(Bench bench, Section section)
    {
        string[] Row(string title, string method, int order, Func<double, int, Scenario> scenario, double? least = null)
        {
            var errors = Array.ConvertAll(WaveSizes, size => SmoothWave.Error(bench.Run(scenario(size, order), method, size)));
            var observed = Math.Log2(errors[^2] / errors[^1]);
            return
            [
                title, $"{order}", .. errors.Select(error => $"{error:0.0e0}"),
                least is null ? $"{observed:0.00}" : section.Checked($"{observed:0.00} ({least})", observed >= least),
            ];
        }

        static Scenario Driven(double size, int order) => SmoothWave.Scenario(size, order, withJunction: false);
        static Scenario Joined(double size, int order) => SmoothWave.Scenario(size, order, withJunction: true);
        section.Table(["Where", "`order`", .. WaveSizes.Select(size => $"{size} m"), "Observed order"],
        [
            Row("Channel", "cell", 1, SmoothWave.Inside, 0.7),
            Row("Channel", "cell", 2, SmoothWave.Inside, 1.7),
            Row("Channel", "cell", 3, SmoothWave.Inside, 2.6),
            Row("Channel, through its boundary", "cell", 3, Driven),
            Row("Triangles", "full-2d", 2, Driven),
            Row("Through a `mesh` junction", "mesh", 2, Joined),
            Row("Through a `mesh` junction", "mesh", 3, Joined),
            Row("Through a `cell` junction", "cell", 2, Joined),
            Row("Through a `cell` junction", "cell", 3, Joined),
        ]);
    }

    /// <summary>The levels of the triangles whose centres lie near the x axis.</summary>
    private static Curve Slice(BowlState[] states, int level) => new($"{BowlSizes[level]} m",
    [
        .. states[level].Triangles.Zip(states[level].Cells, (triangle, cell) => (triangle.Centre, cell.Depth))
            .Where(cell => Math.Abs(cell.Centre.Y) < BowlSizes[level] / 2 && Math.Abs(cell.Centre.X) < 1.6)
            .Select(cell => new TableRow(cell.Centre.X, ThackerBowl.Bed(cell.Centre) + cell.Depth)).OrderBy(row => row.Key),
    ]);
}
