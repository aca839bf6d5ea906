using System.Globalization;
using System.Text.Json;
using Junctions.Engine;
using Junctions.Formats.Yaml;
using Junctions.Networks;
using Microsoft.AspNetCore.Http;

namespace Junctions.Monitor;

/// <summary>A request to <c>/api/actors</c>: which rows, in what order.</summary>
internal sealed record ActorQuery(string Search, string Sort, bool Descending, int Offset, int Limit)
{
    private const int UsualLimit = 100;
    private const int MostLimit = 10_000;

    private static readonly string[] Kinds = Keywords.All<ElementKind>();

    private static readonly Dictionary<string, Comparison<Row>> Orders = new()
    {
        ["element"] = (a, b) => a.Actor.Element.CompareTo(b.Actor.Element),
        ["name"] = (a, b) => string.Compare(a.Element.Name, b.Element.Name, StringComparison.OrdinalIgnoreCase),
        ["kind"] = (a, b) => string.CompareOrdinal(a.Kind, b.Kind),
        ["member"] = (a, b) => string.CompareOrdinal(a.Actor.Member, b.Actor.Member),
        ["cells"] = (a, b) => a.Element.Cells.CompareTo(b.Element.Cells),
        ["seconds_per_step"] = (a, b) => a.Actor.SecondsPerStep.CompareTo(b.Actor.SecondsPerStep),
        ["messages"] = (a, b) => a.Actor.Messages.CompareTo(b.Actor.Messages),
        ["step"] = (a, b) => a.Actor.Step.CompareTo(b.Actor.Step),
    };

    public static string Usage { get; } =
        $"Use search=TEXT, sort={string.Join('|', Orders.Keys)}, order=asc|desc, offset=N and limit=N (at most {MostLimit}).";

    /// <summary>Null if the query does not follow <see cref="Usage"/>.</summary>
    public static ActorQuery? Parse(IQueryCollection query)
    {
        string Text(string key, string usual) => query[key].LastOrDefault() is { Length: > 0 } text ? text : usual;
        int Count(string key, int usual) => Text(key, "") is not { Length: > 0 } text ? usual
            : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? count : -1;

        var order = Text("order", "asc");
        var parsed = new ActorQuery(Text("search", "").Trim(), Text("sort", "element"), order == "desc", Count("offset", 0), Count("limit", UsualLimit));
        return Orders.ContainsKey(parsed.Sort) && order is "asc" or "desc" && parsed is { Offset: >= 0, Limit: >= 0 and <= MostLimit } ? parsed : null;
    }

    public void Write(Utf8JsonWriter json, NetworkPlan plan, IReadOnlyList<ActorStatus> actors)
    {
        bool Finds(string text) => text.Contains(Search, StringComparison.OrdinalIgnoreCase);
        Row[] rows = [.. actors.Select(actor => new Row(actor, plan.Elements[actor.Element]))
            .Where(row => Finds(row.Element.Name) || Finds(row.Kind) || Finds(row.Actor.Member))];
        var order = Comparer<Row>.Create(Orders[Sort]);
        json.WriteNumber("total", actors.Count);
        json.WriteNumber("matching", rows.Length);
        json.WriteNumber("offset", Offset);
        json.Objects("actors", (Descending ? rows.OrderDescending(order) : rows.Order(order)).Skip(Offset).Take(Limit), row =>
        {
            json.WriteNumber("element", row.Actor.Element);
            json.WriteString("name", row.Element.Name);
            json.WriteString("kind", row.Kind);
            json.WriteString("member", row.Actor.Member);
            json.Number("actor", row.Actor.Actor < 0 ? null : row.Actor.Actor);
            json.WriteNumber("cells", row.Element.Cells);
            json.Number("seconds_per_step", row.Actor.SecondsPerStep);
            json.WriteNumber("messages", row.Actor.Messages);
            json.WriteNumber("step", row.Actor.Step);
        });
    }

    private readonly record struct Row(ActorStatus Actor, ElementPlan Element)
    {
        public string Kind => Kinds[(int)Element.Kind];
    }
}
