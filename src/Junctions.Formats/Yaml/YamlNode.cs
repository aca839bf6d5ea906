namespace Junctions.Formats.Yaml;

/// <summary>
/// A scalar, a list or a map, with its line. The default is an absent value. It is far smaller than YamlDotNet's own model,
/// which matters at a million values.
/// </summary>
internal readonly struct YamlNode
{
    /// <summary>The line of a value that an override gave.</summary>
    public const int Overridden = -1;

    private readonly object? content;

    private YamlNode(object? content, int line) => (this.content, Line) = (content, line);

    /// <summary>From 1, or 0 if it came from no file. A value in a map has the line of its key.</summary>
    public int Line { get; }

    public bool IsAbsent => content is null;

    public string? Text => content as string;

    public YamlNode[]? Items => content as YamlNode[];

    public YamlMap? Map => content as YamlMap;

    public static YamlNode Of(string? text, int line = 0) => new(text, line);

    public static YamlNode Of(YamlNode[] items, int line = 0) => new(items, line);

    public static YamlNode Of(YamlMap map, int line = 0) => new(map, line);

    public YamlNode At(int line) => new(content, line);
}

internal readonly record struct YamlEntry(string Key, YamlNode Value);

/// <summary>Keys and values in the file's order.</summary>
internal sealed class YamlMap(YamlEntry[] entries)
{
    private Dictionary<string, int>? index;

    public YamlEntry[] Entries => entries;

    public bool Has(string key) => IndexOfExactly(key) >= 0;

    /// <summary>The position of the key as it is spelled, or else in any letter case; -1 if it is not there.</summary>
    public int IndexOf(string key) =>
        IndexOfExactly(key) is >= 0 and var exact ? exact : Search(key, StringComparison.OrdinalIgnoreCase);

    private int IndexOfExactly(string key) => entries.Length <= 16
        ? Search(key, StringComparison.Ordinal)
        : (index ??= entries.Index().DistinctBy(at => at.Item.Key).ToDictionary(at => at.Item.Key, at => at.Index))
            .GetValueOrDefault(key, -1);

    private int Search(string key, StringComparison comparison)
    {
        for (var i = 0; i < entries.Length; i++)
        {
            if (entries[i].Key.Equals(key, comparison))
            {
                return i;
            }
        }

        return -1;
    }
}
