namespace Junctions.Validation;

/// <summary>One plot of a figure. Its first curve is the one that the others are judged by.</summary>
internal sealed record Panel(string Title, string Across, string Up, IReadOnlyList<Curve> Curves)
{
    public static Panel Gauge(string gauge, IEnumerable<Outcome> outcomes, params Curve[] known) =>
        new($"Gauge {gauge}", "time (s)", "depth (m)", [.. known, .. Of(outcomes, outcome => outcome.Depths(gauge))]);

    public static Panel Profile(string title, string channel, IEnumerable<Outcome> outcomes) =>
        new(title, "distance (m)", "depth (m)", [.. Of(outcomes, outcome => outcome.Profile(channel))]);

    private static IEnumerable<Curve> Of(IEnumerable<Outcome> outcomes, Func<Outcome, TableRow[]> rows) =>
        outcomes.Where(outcome => outcome.Completed).Select(outcome => new Curve(outcome.Method, rows(outcome)));
}

internal sealed record Curve(string Name, IReadOnlyList<TableRow> Rows);
