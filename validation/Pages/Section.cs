namespace Junctions.Validation;

/// <summary>The tables and figures of one study, as Markdown.</summary>
internal sealed class Section
{
    public string Text { get; private set; } = "";

    public Dictionary<string, string> Figures { get; } = [];

    /// <summary>How many figures missed their limits.</summary>
    public int Misses { get; private set; }

    public static string Percent(double share) => $"{100 * share:0.0} %";

    /// <summary>A figure, marked if it missed its limit.</summary>
    public string Checked(string figure, bool met)
    {
        Misses += met ? 0 : 1;
        return met ? figure : $"**{figure}, missed**";
    }

    public void Paragraph(string text) => Text += $"{text}\n\n";

    public void Table(string[] headings, IEnumerable<string[]> rows) => Paragraph(string.Join('\n',
        rows.Prepend([.. headings.Select(_ => "---")]).Prepend(headings).Select(cells => $"| {string.Join(" | ", cells)} |")));

    public void Figure(string name, string description, IEnumerable<Panel> panels)
    {
        Figures[$"{name}.svg"] = Drawing.Svg([.. panels]);
        Paragraph($"![{description}]({Page.Figures}/{name}.svg)");
    }
}
