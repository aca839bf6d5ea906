using System.Globalization;
using Junctions.Formats.Text;
using Junctions.Networks.Checks;

namespace Junctions.Formats.Yaml;

/// <summary>
/// A node and its key path. A value of the wrong kind is reported and read as a stand-in, so that one pass finds every problem.
/// </summary>
internal readonly struct YamlValue(YamlNode node, string path, YamlSource source)
{
    public YamlNode Node => node;

    public string Path => path;

    public YamlSource Source => source;

    public YamlValue Under(string key, YamlNode value) => new(value, KeyPath.Join(path, key), source);

    public void Refuse(string message)
    {
        source.Refuse(new Problem(path, message));
        source.Excuse(path);
    }

    public string Text() => Accents.Join(FileName());

    /// <summary>Exactly as written, since some file systems tell the spellings of an accent apart.</summary>
    public string FileName() => node.Text ?? Expected("text", "");

    public double Number() =>
        Numbers.Plain(node.Text) ?? Expected("a finite number in SI units, such as 2.5, with no unit after it", double.NaN);

    public int Integer() => Numbers.Plain(node.Text) is { } number && number == (int)number ? (int)number : Expected("a whole number", 1);

    public double Duration() => Durations.Seconds(node.Text) ?? Expected("seconds, or a duration such as 90s, 5min, 12h or 2d", double.NaN);

    public bool Flag() => node.Text?.ToUpperInvariant() switch
    {
        "TRUE" or "YES" or "ON" => true,
        "FALSE" or "NO" or "OFF" => false,
        _ => Expected("true or false", false),
    };

    public T Choice<T>()
        where T : struct, Enum => Word(Keywords.All<T>()) is { } word ? Keywords.Parse<T>(word) : default;

    /// <summary>The one of these words that it spells, in any letter case.</summary>
    public string? Word(params IReadOnlyList<string> words)
    {
        var text = node.Text?.Trim();
        var word = words.FirstOrDefault(word => word.Equals(text, StringComparison.OrdinalIgnoreCase));
        if (word is null)
        {
            var nearest = Wording.Nearest(text ?? "", words);
            Expected($"{Wording.OneOf(words)}{(nearest is null ? "" : $" (did you mean '{nearest}'?)")}", word);
        }

        return word;
    }

    public T[] List<T>(Func<YamlValue, T> read, string form = "a list in square brackets")
    {
        var items = node.Items ?? Expected<YamlNode[]>(form, []);
        var results = new T[items.Length];
        for (var i = 0; i < items.Length; i++)
        {
            results[i] = read(new YamlValue(items[i], string.Create(CultureInfo.InvariantCulture, $"{path}[{i}]"), source));
        }

        return results;
    }

    public T[] OneOrList<T>(Func<YamlValue, T> read) => node.Items is null ? [read(this)] : List(read);

    /// <summary>A list of exactly this many values.</summary>
    public YamlValue[] Tuple(int count, string form)
    {
        if (node.Items?.Length == count)
        {
            return List(item => item);
        }

        Expected(form, 0);
        return [.. Enumerable.Repeat(new YamlValue(default, path, source), count)];
    }

    public Point Point()
    {
        var pair = Tuple(2, "[x, y]");
        return new Point(pair[0].Number(), pair[1].Number());
    }

    public Point[] Points() => List(item => item.Point(), "[[x, y], ...]");

    public TableRow[] Table(string columns, Func<YamlValue, double>? readKey = null)
    {
        var form = $"[{columns}]";
        return List(Row, $"[{form}, ...]");

        TableRow Row(YamlValue row)
        {
            var pair = row.Tuple(2, form);
            return new TableRow(readKey?.Invoke(pair[0]) ?? pair[0].Number(), pair[1].Number());
        }
    }

    /// <summary>A map of known keys. Those that the function does not ask for are refused.</summary>
    public T Fields<T>(Func<YamlFields, T> read)
    {
        var fields = new YamlFields(this, Map());
        var result = read(fields);
        fields.Finish();
        return result;
    }

    /// <summary>A map from the user's names to things with fields.</summary>
    public T[] Named<T>(Func<string, YamlFields, T> read)
    {
        var self = this;
        return [.. Map().Entries
            .Where(entry => !entry.Value.IsAbsent)
            .Select(entry => self.Under(entry.Key, entry.Value).Fields(fields => read(entry.Key, fields)))];
    }

    public T Expected<T>(string form, T standIn)
    {
        if (!node.IsAbsent || node.Line != 0)
        {
            var found = node switch
            {
                { Items.Length: var count } => $"a list of {count}",
                { Map: not null } => "a map",
                { Text.Length: > 0 } => Wording.Quote(node.Text),
                _ => "empty",
            };
            Refuse($"This is {found}. Give {form}.");
        }

        return standIn;
    }

    private YamlMap Map() =>
        node.Map ?? (node is { Text: "" } or { Items: [] } ? new YamlMap([]) : Expected("keys and values, as in {key: value}", new YamlMap([])));
}
