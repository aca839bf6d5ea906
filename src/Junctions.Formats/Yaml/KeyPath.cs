using System.Globalization;

namespace Junctions.Formats.Yaml;

/// <summary>Paths such as <c>channels.main.initial[1].depth</c>, in which a name may itself hold dots and brackets.</summary>
internal static class KeyPath
{
    public static string Join(string path, string key) => path.Length == 0 ? key : $"{path}.{key}";

    /// <summary>The line of the value at the path, or of the nearest one above it.</summary>
    public static int Line(YamlNode node, string path)
    {
        while (Step(node, path) is (var index, var rest))
        {
            (node, path) = (node.Items?[index] ?? node.Map!.Entries[index].Value, rest);
        }

        return node.Line;
    }

    /// <summary>A copy with the value at the path, or null if the path names an item that no list has.</summary>
    public static YamlNode? Set(YamlNode node, string path, YamlNode value)
    {
        if (path.Length == 0)
        {
            return value;
        }

        if (Step(node, path) is not (var index, var rest))
        {
            var end = path.AsSpan().IndexOfAny('.', '[');
            var (key, below) = end < 0 ? (path, "") : (path[..end], After(path, end));
            return key.Length > 0 && node.Items is null && Set(default, below, value) is { } added
                ? YamlNode.Of(new YamlMap([.. node.Map?.Entries ?? [], new(key, added)]), node.Map is null ? value.Line : node.Line)
                : null;
        }

        if (Set(node.Items?[index] ?? node.Map!.Entries[index].Value, rest, value) is not { } changed)
        {
            return null;
        }

        // Aliases share their values, so nothing is changed in place.
        return node is { Map.Entries: var entries }
            ? YamlNode.Of(new YamlMap([.. entries[..index], entries[index] with { Value = changed }, .. entries[(index + 1)..]]), node.Line)
            : YamlNode.Of([.. node.Items![..index], changed, .. node.Items[(index + 1)..]], node.Line);
    }

    /// <summary>The path itself, and each path above it, longest first.</summary>
    public static IEnumerable<string> Prefixes(string path)
    {
        for (var end = path.Length; end > 0; end = path.AsSpan(0, end).LastIndexOfAny('.', '['))
        {
            yield return path[..end];
        }
    }

    private static (int Index, string Below)? Step(YamlNode node, string path)
    {
        if (node.Map is { } map)
        {
            var key = Prefixes(path).FirstOrDefault(map.Has) ?? Prefixes(path).FirstOrDefault(prefix => map.IndexOf(prefix) >= 0);
            return key is null ? null : (map.IndexOf(key), After(path, key.Length));
        }

        var digits = new string([.. path.TrimStart('[').TakeWhile(char.IsAsciiDigit)]);
        return int.TryParse(digits, CultureInfo.InvariantCulture, out var index) && index < node.Items?.Length
            ? (index, After(path, path.StartsWith('[') ? Math.Min(path.Length, digits.Length + 2) : digits.Length))
            : null;
    }

    private static string After(string path, int end) => path[(end < path.Length && path[end] == '.' ? end + 1 : end)..];
}
