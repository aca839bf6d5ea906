namespace Junctions.Validation;

/// <summary>The validation page. Its prose is written by hand, and what lies between a section's two marks is generated.</summary>
internal static class Page
{
    public const string Location = "docs/validation.md";

    /// <summary>Relative to the page.</summary>
    public const string Figures = "validation";

    public static void Replace(string name, Section section)
    {
        var (text, begin, end) = (File.ReadAllText(Location), $"<!-- begin {name} -->", $"<!-- end {name} -->");
        if (text.Split([begin, end], StringSplitOptions.None) is not [var before, _, var after])
        {
            throw new InvalidDataException($"{Location} must hold {begin} and {end}, once each.");
        }

        var folder = Directory.CreateDirectory(Path.Combine(Path.GetDirectoryName(Location)!, Figures));
        foreach (var (file, svg) in section.Figures)
        {
            File.WriteAllText(Path.Combine(folder.FullName, file), svg);
        }

        File.WriteAllText(Location, $"{before}{begin}\n\n{section.Text}{end}{after}");
    }
}
