namespace Junctions.Networks.Checks;

/// <summary>The nodes, channels, basins, structures or gauges of a scenario, by name.</summary>
internal sealed class Names<T>
    where T : class
{
    private readonly Dictionary<string, T> items;
    private readonly string kind;

    /// <summary>Refuses names that are empty, too long, unprintable or used twice.</summary>
    public Names(Place scenario, string kind, IReadOnlyList<T> all, Func<T, string> nameOf)
    {
        (this.kind, items) = (kind, new(all.Count, StringComparer.Ordinal));
        var place = scenario[kind + "s"];
        foreach (var item in all)
        {
            var name = nameOf(item) ?? "";
            if (!items.TryAdd(name, item))
            {
                place[name].Refuse($"Another {kind} has this name. Rename one of them.");
            }
            else if (string.IsNullOrWhiteSpace(name) || name.Length > Limits.NameLength || name.Any(char.IsControl))
            {
                place[name].Refuse($"Give the {kind} a name of 1 to {Limits.NameLength} printable characters.");
            }
        }
    }

    /// <summary>What the name refers to, or null once the place has been refused.</summary>
    public T? Find(string? name, Place place)
    {
        if (items.TryGetValue(name ??= "", out var item))
        {
            return item;
        }

        var nearest = place.WorthSuggesting ? Wording.Nearest(name, items.Keys) : null;
        var remedy = nearest is null ? $"Add it under '{kind}s', or correct the name." : $"Did you mean '{nearest}'?";
        place.Refuse($"There is no {kind} {Wording.Quote(name)}. {remedy}");
        return null;
    }
}
