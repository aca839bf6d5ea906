using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Junctions.Formats.Yaml;

/// <summary>Comments for a written scenario.</summary>
/// <param name="Header">Lines for the top of the file.</param>
/// <param name="ByPath">Lines to stand above keys, by key path, such as <c>nodes.outlet</c>.</param>
internal sealed record ScenarioComments(IReadOnlyList<string> Header, IReadOnlyDictionary<string, string> ByPath)
{
    public static ScenarioComments None { get; } = new([], new Dictionary<string, string>());
}

/// <summary>
/// Lays a tree out as a person would: one line for each node or channel while that is short, and a block when it is not.
/// YamlDotNet's emitter cannot place comments among such lines.
/// </summary>
internal sealed partial class YamlWriter(TextWriter output, ScenarioComments comments)
{
    private const int Width = 130;

    private readonly HashSet<string> aboveComments = [.. comments.ByPath.Keys.SelectMany(path => KeyPath.Prefixes(path).Skip(1))];

    public static void Write(TextWriter output, YamlNode root, ScenarioComments comments)
    {
        var writer = new YamlWriter(output, comments);
        foreach (var line in comments.Header)
        {
            writer.Comment(line, "");
        }

        writer.Block(root.Map!, "", "");
    }

    private static string Flow(YamlNode node) => node switch
    {
        { Items: { } items } => $"[{string.Join(", ", items.Select(Flow))}]",
        { Map: { } map } => $"{{{string.Join(", ", map.Entries.Select(entry => $"{Scalar(entry.Key)}: {Flow(entry.Value)}"))}}}",
        _ => Scalar(node.Text ?? ""),
    };

    private static string Scalar(string text)
    {
        if (Plain().IsMatch(text) && !text.Equals("null", StringComparison.OrdinalIgnoreCase))
        {
            return text;
        }

        var quoted = new StringBuilder("\"");
        foreach (var letter in text)
        {
            _ = letter is '"' or '\\' ? quoted.Append('\\').Append(letter)
                : IsUnprintable(letter) ? quoted.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:X4}")
                : quoted.Append(letter);
        }

        return quoted.Append('"').ToString();
    }

    private static bool IsUnprintable(char letter) => char.IsControl(letter) || letter is '\u00A0' or '\u2028' or '\u2029' or '\uFEFF' or >= '\uFFFE';

    [GeneratedRegex(@"\A-?[\p{L}\p{N}_]([\p{L}\p{N}_.+/() -]*[\p{L}\p{N}_.)])?\z")]
    private static partial Regex Plain();

    private void Block(YamlMap map, string path, string indent)
    {
        foreach (var (key, value) in map.Entries)
        {
            var below = KeyPath.Join(path, key);
            if (comments.ByPath.TryGetValue(below, out var comment))
            {
                Comment(comment, indent);
            }

            var head = $"{indent}{Scalar(key)}:";
            var open = value.Map is { } inner && (aboveComments.Contains(below) || (path == "" && inner.Entries is [{ Value.Map: not null }, ..]));
            if (!open && Flow(value) is var flow && (head.Length + flow.Length < Width || value.Text is not null))
            {
                output.Write($"{head} {flow}\n");
                continue;
            }

            output.Write($"{head}\n");
            if (value.Map is not null)
            {
                Block(value.Map, below, indent + "  ");
            }
            else
            {
                List(value.Items!, indent + "  ");
            }
        }
    }

    private void List(YamlNode[] items, string indent)
    {
        if (items is [{ Map: not null }, ..])
        {
            output.Write(string.Concat(items.Select(item => $"{indent}- {Flow(item)}\n")));
            return;
        }

        var line = new StringBuilder(indent).Append('[');
        foreach (var (index, text) in items.Select(Flow).Index())
        {
            if (index > 0 && line.Append(',').Length + text.Length + 2 > Width)
            {
                output.Write(line.Append('\n'));
                line.Clear().Append(indent);
            }

            line.Append(index > 0 ? " " : "").Append(text);
        }

        output.Write(line.Append("]\n"));
    }

    private void Comment(string text, string indent)
    {
        foreach (var line in text.ReplaceLineEndings("\n").Split('\n'))
        {
            output.Write($"{indent}# {string.Concat(line.Select(letter => IsUnprintable(letter) ? ' ' : letter))}".TrimEnd() + "\n");
        }
    }
}
