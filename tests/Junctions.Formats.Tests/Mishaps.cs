using System.Text.RegularExpressions;

namespace Junctions.Formats.Tests;

/// <summary>Seeded slips and mishaps in a text file.</summary>
internal static partial class Mishaps
{
    private static readonly string[] Words =
    [
        "", "0", "-1", "1e-300", "1e11", "1e308", "NaN", "*", "\"", "\"\"", "null", "[]", "{}", "[", "x", "1,5", "13/13/2021", "99:99", "\uFFFE",
        "\\ud800", "YES", "FILE", "DUMMY", "0.001", "90",
    ];

    public static string Apply(string text, Random random)
    {
        for (var slips = random.Next(1, 4); slips > 0; slips--)
        {
            var words = Word().Matches(text);
            if (words.Count == 0)
            {
                break;
            }

            var (word, other) = (words[random.Next(words.Count)], words[random.Next(words.Count)]);
            var lines = text.Split('\n').ToList();
            var (before, after, line) = (text[..word.Index], text[(word.Index + word.Length)..], random.Next(lines.Count));
            text = random.Next(12) switch
            {
                0 => before,
                1 => string.Join('\n', lines.Where((_, index) => index != line)),
                2 => string.Join('\n', [.. lines[..line], lines[random.Next(lines.Count)], .. lines[line..]]),
                < 7 => before + other.Value + after,
                _ => before + Words[random.Next(Words.Length)] + after,
            };
        }

        return text;
    }

    [GeneratedRegex(@"[\w./-]+")]
    private static partial Regex Word();
}
