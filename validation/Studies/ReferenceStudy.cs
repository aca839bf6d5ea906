namespace Junctions.Validation;

/// <summary>Each method against an independent 2D solver.</summary>
internal static class ReferenceStudy
{
    public static void Junctions(Bench bench, Section section) => Write(ReferenceCase.Junctions, bench, section);

    public static void Grids(Bench bench, Section section) => Write(ReferenceCase.Grids, bench, section);

    private static void Write(ReferenceCase[] cases, Bench bench, Section section)
    {
        string Judged(ReferenceCase known, string method)
        {
            var outcome = bench.Run(bench.Case(known.Name), method);
            var (error, limit) = (known.Error(bench, outcome), known.Limit(method));
            return section.Checked($"{Section.Percent(error)} ({100 * limit:0})", outcome.IsSound && error <= limit);
        }

        string Published(ReferenceCase known) =>
            Section.Percent(known.Error(bench, bench.Run(bench.Case(known.Name, "numerics.low_froude=false"), "cell")));

        section.Table(
            ["Case", "`cell`, as published", "`cell`", "`mesh`", "`full-2d`"],
            cases.Select(known => (string[])[known.Name, Published(known), Judged(known, "cell"), Judged(known, "mesh"), Judged(known, "full-2d")]));
    }
}
