using Junctions.Formats.Text;

namespace Junctions.Formats.Yaml;

/// <summary>Changes given as <c>key.path=value</c>, where the value is YAML and <c>null</c> removes the key.</summary>
internal static class Overrides
{
    public static YamlNode Apply(YamlNode tree, string change, List<Problem> problems)
    {
        if (change.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } path, { Length: > 0 } text])
        {
            return Refuse(change, "Give a key path and a value, such as time.end=60.");
        }

        if (KeyPath.Prefixes(path).Skip(YamlParser.DeepestNesting).Any())
        {
            return Refuse("", $"The key path is deeper than the limit of {YamlParser.DeepestNesting}. Check it.");
        }

        try
        {
            var value = YamlParser.Parse(text, problems, YamlNode.Overridden);
            return KeyPath.Set(tree, Accents.Join(path), value.Line == 0 ? YamlNode.Of(text, YamlNode.Overridden) : value)
                ?? Refuse(path, "There is no such place. Part keys with dots, and count the items of a list from 0, as in initial[0].depth.");
        }
        catch (ScenarioException error)
        {
            return Refuse(path, error.Problems[0].Message);
        }

        YamlNode Refuse(string at, string message)
        {
            problems.Add(new Problem(at, message) { Line = YamlNode.Overridden });
            return tree;
        }
    }
}
