using Junctions.Formats.Text;
using Junctions.Networks;
using Junctions.Networks.Checks;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Junctions.Formats.Yaml;

/// <summary>Builds a tree from YamlDotNet's events. It resolves aliases and merge keys, and keeps the limits.</summary>
internal sealed class YamlParser
{
    public const int DeepestNesting = 32;
    public const int MostAliasedValues = 10_000_000;

    private readonly Parser parser;
    private readonly int? fixedLine;
    private readonly List<Problem> duplicates;
    private readonly Dictionary<string, (YamlNode Node, long Values)> anchors = [];
    private readonly HashSet<string> words = [];
    private readonly List<(string? Key, int Index)> path = [];
    private long values;
    private long aliasedValues;
    private int line = 1;

    private YamlParser(string text, int? fixedLine, List<Problem> duplicates) =>
        (parser, this.fixedLine, this.duplicates) = (new Parser(new StringReader(text)), fixedLine, duplicates);

    /// <summary>Duplicate keys are added to the problems, and the first of each is kept.</summary>
    /// <exception cref="ScenarioException">The text is not YAML, or is past a limit. The problem has a line but no file.</exception>
    public static YamlNode Parse(string text, List<Problem> problems, int? fixedLine = null)
    {
        var reader = new YamlParser(YamlHabits.WithPlainSpaces(text), fixedLine, problems);
        try
        {
            return reader.Document();
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException or OverflowException)
        {
            // YamlDotNet's scanner throws the other three for some unclosed brackets and bad escapes.
            reader.line = Math.Max(reader.line, (int)((error as YamlException)?.Start.Line ?? 0));
            var cause = error is YamlException ? $" ({error.Message.TrimEnd('.')})" : "";
            throw YamlHabits.SlipNear(text, reader.line) is var (at, remedy)
                ? new ScenarioException([new("", remedy) { Line = fixedLine ?? at }])
                : reader.Refusal($"This is not valid YAML{cause}. Check the indentation, brackets and quotes on this line and near it.");
        }
    }

    private YamlNode Document()
    {
        parser.Consume<StreamStart>();
        YamlNode root = default;
        while (parser.TryConsume<DocumentStart>(out _))
        {
            var document = Node();
            parser.Consume<DocumentEnd>();
            if (root.IsAbsent)
            {
                root = document;
            }
            else if (document.Text != "")
            {
                line = document.Line;
                throw Refusal("A second document starts here. Keep one scenario in a file.");
            }
        }

        return root;
    }

    private YamlNode Node()
    {
        var next = parser.Consume<ParsingEvent>();
        line = (int)next.Start.Line;
        if (path.Count > DeepestNesting)
        {
            throw Refusal($"Lists and maps nest deeper than the limit of {DeepestNesting}. Check the brackets and indentation.");
        }

        var (before, start) = (values++, fixedLine ?? line);
        var node = next switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "~" or "null" or "Null" or "NULL" } => YamlNode.Of((string?)null, start),
            Scalar scalar => YamlNode.Of(Shared(scalar.Value), start),
            SequenceStart => YamlNode.Of(Items(), start),
            MappingStart => YamlNode.Of(Map(), start),
            AnchorAlias alias => Aliased(alias.Value.Value).At(start),
            _ => throw new InvalidOperationException(),
        };
        if (next is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor.Value] = (node, values - before);
        }

        return node;
    }

    private YamlNode Aliased(string anchor)
    {
        if (!anchors.TryGetValue(anchor, out var target))
        {
            throw Refusal($"No finished anchor {Wording.Quote("&" + anchor)} comes before this alias. Define it above, or put the text in quotes.");
        }

        values += target.Values;
        return (aliasedValues += target.Values) <= MostAliasedValues
            ? target.Node
            : throw Refusal($"Aliases repeat more than the limit of {Wording.Count(MostAliasedValues)} values. Put long series in files.");
    }

    private YamlNode[] Items()
    {
        var items = new List<YamlNode>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(Under(null, items.Count));
        }

        return [.. items];
    }

    private YamlMap Map()
    {
        var entries = new List<YamlEntry>();
        var lines = new Dictionary<string, int>();
        var merged = new List<YamlNode>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var (key, merges) = Key();
            var keyLine = fixedLine ?? line;
            var value = Under(key, 0).At(keyLine);
            if (merges)
            {
                merged.AddRange(value.Items ?? [value]);
            }
            else if (lines.TryAdd(key, keyLine))
            {
                entries.Add(new(key, value));
            }
            else if (duplicates.Count < Limits.Problems)
            {
                var first = fixedLine is null ? $", first on line {lines[key]}" : "";
                duplicates.Add(new(KeyPath.Join(Path(), key), $"This duplicate key is given twice{first}. Remove or rename one.") { Line = keyLine });
            }
        }

        foreach (var source in merged)
        {
            var map = source.Map ?? throw Refusal("'<<' merges maps only. Give it an alias of a map, or a list of them.");
            entries.AddRange(map.Entries.Where(entry => lines.TryAdd(entry.Key, 0)));
        }

        return new YamlMap([.. entries]);
    }

    private (string Key, bool Merges) Key()
    {
        if (parser.Accept<Scalar>(out var scalar))
        {
            Node();
            return (Shared(Accents.Join(scalar.Value)), scalar is { Value: "<<", Style: ScalarStyle.Plain });
        }

        var key = parser.Accept<AnchorAlias>(out _) ? Node().Text : null;
        line = key is null ? (int)(parser.Current?.Start.Line ?? line) : line;
        return (key ?? throw Refusal("A list or a map stands where a key should. Check the brackets, or put the name in quotes."), false);
    }

    private YamlNode Under(string? key, int index)
    {
        path.Add((key, index));
        var node = Node();
        path.RemoveAt(path.Count - 1);
        return node;
    }

    private string Shared(string word) => words.Add(word) || !words.TryGetValue(word, out var known) ? word : known;

    private string Path() => path.Aggregate("", (above, step) => step.Key is null ? $"{above}[{step.Index}]" : KeyPath.Join(above, step.Key));

    private ScenarioException Refusal(string message) => new([new Problem(Path(), message) { Line = fixedLine ?? line }]);
}
