using System.Text.RegularExpressions;

namespace Junctions.Formats.Yaml;

/// <summary>What copying, other editors and other formats leave in a scenario file.</summary>
internal static partial class YamlHabits
{
    // The parser notices a slip a little before or after its line.
    private const int Near = 3;

    /// <summary>Web pages indent with no-break spaces, and put them after colons and commas. YAML takes them for letters.</summary>
    public static string WithPlainSpaces(string text) =>
        text.Contains('\u00A0') ? LayoutSpaces().Replace(text, spaces => new string(' ', spaces.Length)) : text;

    /// <summary>The line and remedy of a usual slip near the line at which the parser gave up.</summary>
    public static (int Line, string Remedy)? SlipNear(string text, int line)
    {
        var (number, isJson) = (0, text.AsSpan().TrimStart().StartsWith('{'));
        foreach (var content in text.AsSpan().EnumerateLines())
        {
            var remedy = Math.Abs(++number - line) > Near ? null : content.TrimStart(' ') switch
            {
                ['\t', ..] when !isJson && !content.IsWhiteSpace() => "YAML allows no tabs in indentation. Indent with spaces.",
                ['`', '`', '`', ..] => "This is the fence of a copied block of code. Remove the line.",
                ['/', '/' or '*', ..] => "Comments start with #. Change or remove this one.",
                _ => null,
            };
            if (remedy is not null)
            {
                return (number, remedy);
            }
        }

        return null;
    }

    [GeneratedRegex(@"(?<=^|[-:,{\[])[ \u00A0]+", RegexOptions.Multiline)]
    private static partial Regex LayoutSpaces();
}
