using System.Text.RegularExpressions;
using Junctions.Formats.Text;

namespace Junctions.Formats.Swmm;

/// <summary>The rows of a SWMM input file, by section.</summary>
internal sealed partial class InpFile
{
    private readonly Dictionary<string, List<Row>> sections = [];

    public InpFile(string path, Findings findings)
    {
        var (contents, section) = (TextFile.Read(path), "");
        if (TextFile.Garbled(contents, path) is { } garbled)
        {
            findings.Note(garbled);
        }

        foreach (var (line, text) in Lines(contents))
        {
            if (Heading().Match(text) is { Success: true } heading)
            {
                section = SectionNames.Find(heading.Groups[1].Value.Trim()) ?? Unknown(heading.Groups[1].Value.Trim(), line);
            }
            else if (Split(text) is { Length: > 0 } fields)
            {
                sections.TryAdd(section, []);
                sections[section].Add(new Row(path, line, section, fields));
            }
        }

        // SWMM reads what precedes the first heading as the title, so a lost heading would silently lose its rows.
        if (this[""].FirstOrDefault(row => row.Count > 1 && sections.Count > 1) is { } stray)
        {
            findings.Note(new Problem("", "The text above the first section heading was not read.") { File = path, Line = stray.Line });
        }

        string Unknown(string name, int line)
        {
            var problem = new Problem($"[{Row.Short(name)}]", "SWMM 5.2 has no such section. Correct its name") { File = path, Line = line };
            findings.Unsupported(problem, "its rows are left out");
            return "?";
        }
    }

    public IReadOnlyList<Row> this[string section] => sections.GetValueOrDefault(section) ?? [];

    /// <summary>The rows of a file with no headings, such as an external time series.</summary>
    public static IEnumerable<Row> Rows(string path, string section) =>
        Lines(TextFile.Read(path)).Select(line => new Row(path, line.Number, section, Split(line.Text))).Where(row => row.Count > 0);

    private static IEnumerable<(int Number, string Text)> Lines(string contents)
    {
        using var reader = new StringReader(contents);
        for (var number = 1; reader.ReadLine() is { } text; number++)
        {
            // As in SWMM, a semicolon starts a comment even between quotes.
            yield return (number, text.IndexOf(';') is >= 0 and var comment ? text[..comment] : text);
        }
    }

    private static string[] Split(string text) =>
        [.. Field().Matches(text).Select(match => TextFile.Composed(match.Groups["field"].Value))];

    [GeneratedRegex(@"^\s*\[([^\]]*)")]
    private static partial Regex Heading();

    [GeneratedRegex("""["“](?<field>[^"”]*)["”]?|(?<field>[^\s\x1A]+)""")]
    private static partial Regex Field();
}
