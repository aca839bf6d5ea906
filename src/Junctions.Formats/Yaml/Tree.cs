using System.Globalization;

namespace Junctions.Formats.Yaml;

/// <summary>Makes nodes from values. Null, a default and an empty list all make an absent node, which a map leaves out.</summary>
internal static class Tree
{
    public static YamlNode Words(string? text) => YamlNode.Of(text);

    public static YamlNode Number(double? value, double? usual = null) =>
        value == usual ? default : Words(value?.ToString(CultureInfo.InvariantCulture));

    public static YamlNode Flag(bool value, bool usual = false) => value == usual ? default : Words(value ? "true" : "false");

    public static YamlNode Choice<T>(T? value, T? usual = null)
        where T : struct, Enum => value is { } choice && !choice.Equals(usual) ? Words(Keywords.Of(choice)) : default;

    public static YamlNode Row(params double[] values) => List(values, value => Number(value));

    public static YamlNode At(Point? point) => point is { } at ? Row(at.X, at.Y) : default;

    public static YamlNode Points(IReadOnlyList<Point> points) => List(points, point => At(point));

    public static YamlNode Table(IReadOnlyList<TableRow>? rows) => List(rows ?? [], row => Row(row.Key, row.Value));

    public static YamlNode List<T>(IReadOnlyList<T> items, Func<T, YamlNode> write) =>
        items.Count == 0 ? default : YamlNode.Of([.. items.Select(write)]);

    public static YamlNode OneOrList<T>(IReadOnlyList<T> items, Func<T, YamlNode> write) => items is [var one] ? write(one) : List(items, write);

    public static YamlNode Map(params IEnumerable<(string Key, YamlNode Value)> entries) =>
        YamlNode.Of(new YamlMap([.. entries.Where(entry => !entry.Value.IsAbsent).Select(entry => new YamlEntry(entry.Key, entry.Value))]));

    public static YamlNode UnlessEmpty(YamlNode map) => map.Map!.Entries.Length == 0 ? default : map;
}
