using Junctions.Networks;
using Junctions.Networks.Checks;

namespace Junctions.Formats.Yaml;

/// <summary>A map being read. The keys that are asked for are the known keys, so no second list of them is kept.</summary>
internal sealed class YamlFields(YamlValue owner, YamlMap map)
{
    private readonly List<string> known = [];
    private readonly bool[] used = new bool[map.Entries.Length];
    private List<string>? missing;

    /// <summary>Null if the key is absent, or its value is null.</summary>
    public YamlValue? this[string key]
    {
        get
        {
            known.Add(key);
            if (map.IndexOf(key) is not (>= 0 and var index))
            {
                return null;
            }

            used[index] = true;
            return map.Entries[index].Value.IsAbsent ? null : owner.Under(key, map.Entries[index].Value);
        }
    }

    public YamlValue Need(string key)
    {
        if (this[key] is { } value)
        {
            return value;
        }

        (missing ??= []).Add(key);
        return owner.Under(key, default);
    }

    /// <summary>For a map whose kind is unknown, so that its other keys cannot be judged.</summary>
    public T GiveUp<T>(T standIn)
    {
        Array.Fill(used, true);
        return standIn;
    }

    public void Finish()
    {
        for (var i = 0; i < used.Length && owner.Source.Problems.Count < Limits.Problems; i++)
        {
            if (!used[i])
            {
                var (key, value) = map.Entries[i];
                owner.Under(key, value).Refuse(Unknown(key, value));
            }
        }

        foreach (var key in missing ?? [])
        {
            owner.Under(key, default).Refuse($"This is missing. Add '{key}'.");
        }
    }

    private string Unknown(string key, YamlNode value)
    {
        if (known.Contains(key, StringComparer.OrdinalIgnoreCase))
        {
            return "This duplicate key is given twice, in different letter case. Remove one.";
        }

        if (value.Text == "" && key.Length > 0 && key.All(char.IsAsciiDigit))
        {
            return "A comma splits a number here. Write decimals with a point, and no thousands separators.";
        }

        if (key.Contains(':') && known.Contains(key.Split(':')[0]))
        {
            return "Unknown key. Put a space after the colon.";
        }

        var nearest = Wording.Nearest(key, known)
            ?? known.Find(word => key.Length > 2 && word.Length > 2 && (word.Contains(key) || key.Contains(word)));
        if (nearest is null)
        {
            return $"Unknown key. Here you can use {Wording.OneOf([.. known.Distinct()])}.";
        }

        if (map.IndexOf(nearest) < 0)
        {
            owner.Source.Excuse(KeyPath.Join(owner.Path, nearest));
        }

        return $"Unknown key. Did you mean '{nearest}'?";
    }
}
