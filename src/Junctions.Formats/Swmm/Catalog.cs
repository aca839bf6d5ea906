namespace Junctions.Formats.Swmm;

/// <summary>Objects of one kind by name, in any letter case. Each is read when first needed, so unused ones cannot fail.</summary>
/// <param name="kind">What they are and where they are defined, for messages.</param>
internal sealed class Catalog<T>(string kind)
{
    private readonly Dictionary<string, (Row Row, Lazy<T> Item)> items = new(StringComparer.OrdinalIgnoreCase);

    public void Add(string name, Row row, Func<T> read)
    {
        if (!items.TryAdd(name, (row, new Lazy<T>(read))))
        {
            throw row.Fault($"Line {items[name].Row.Line} already has this name, and letter case does not count. Rename one.");
        }
    }

    /// <summary>Adds objects whose rows each begin with the object's name.</summary>
    public Catalog<T> AddGroups(IEnumerable<Row> rows, Func<Row[], T> read)
    {
        foreach (var group in rows.GroupBy(row => row.Name, StringComparer.OrdinalIgnoreCase))
        {
            Add(group.Key, group.First(), () => read([.. group]));
        }

        return this;
    }

    /// <summary>The object that a field names.</summary>
    public T Find(Row row, int field, string what)
    {
        var name = row.Text(field, what);
        return items.TryGetValue(name, out var entry)
            ? entry.Item.Value
            : throw row.Fault($"{what} is '{Row.Short(name)}', but there is no such {kind}. Add it, or correct the name.");
    }
}
