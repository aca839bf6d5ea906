using System.Globalization;

namespace Junctions.Networks.Checks;

/// <summary>The pieces that messages about bad input are made of.</summary>
internal static class Wording
{
    public static string Number(double value) =>
        value.ToString(Math.Abs(value) is 0 or (>= 1e-4 and < 1e7) ? "0.######" : "0.###e0", CultureInfo.InvariantCulture);

    public static string Count(double value) =>
        value < 1e15 ? value.ToString("N0", CultureInfo.InvariantCulture) : Number(value);

    /// <summary>A user's text in quotes, cut short if it is long.</summary>
    public static string Quote(string? text) => text?.Length > 60 ? $"'{text[..57]}...'" : $"'{text}'";

    public static string OneOf(IReadOnlyList<string> words) =>
        words.Count < 2 ? string.Concat(words) : $"{string.Join(", ", words.SkipLast(1))} or {words[^1]}";

    /// <summary>The known word that the text is most likely a slip for, if any is near enough.</summary>
    public static string? Nearest(string text, IEnumerable<string> known)
    {
        if (text.Length > Limits.NameLength)
        {
            return null;
        }

        text = text.ToUpperInvariant();
        string? nearest = null;
        var least = Math.Clamp((text.Length + 1) / 3, 1, 4) + 1;
        foreach (var word in known.Where(word => word.Length <= Limits.NameLength && Math.Abs(word.Length - text.Length) < least))
        {
            var edits = Edits(text, word.ToUpperInvariant());
            if (edits < least)
            {
                (nearest, least) = (word, edits);
            }
        }

        return nearest;
    }

    // Insertions, deletions, replacements and swaps of neighbours.
    private static int Edits(string a, string b)
    {
        Span<int> before = stackalloc int[b.Length + 1], last = stackalloc int[b.Length + 1], row = stackalloc int[b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                row[j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(last[j], row[j - 1]) + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    row[j] = Math.Min(row[j], before[j - 2] + 1);
                }
            }

            last.CopyTo(before);
            row.CopyTo(last);
        }

        return last[b.Length];
    }
}
