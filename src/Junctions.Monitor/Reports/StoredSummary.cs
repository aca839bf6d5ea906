using System.Text.Json;
using Junctions.Formats.Results;

namespace Junctions.Monitor;

/// <summary>A folder's <c>summary.json</c>, which a run that was killed or is still going has not written.</summary>
internal sealed class StoredSummary
{
    private const int MostWarnings = 500;

    private readonly JsonElement root;

    private StoredSummary(JsonElement root) => this.root = root;

    public double? SimulatedSeconds => Number(root, "simulated_seconds");

    public double? GaugeInterval => root.TryGetProperty("settings", out var settings) ? Number(settings, "every") : null;

    /// <exception cref="IOException">It is damaged.</exception>
    public static StoredSummary? Read(string folder)
    {
        var path = Path.Combine(folder, ResultFolder.Summary);
        if (!File.Exists(path))
        {
            return null;
        }

        try
        {
            using var file = File.OpenRead(path);
            using var document = JsonDocument.Parse(file);
            return document.RootElement.ValueKind == JsonValueKind.Object ? new(document.RootElement.Clone()) : throw new JsonException();
        }
        catch (JsonException error)
        {
            throw new IOException($"'{path}' is damaged. Delete it to get a report without it, or run the scenario again.", error);
        }
    }

    public void Write(Utf8JsonWriter json)
    {
        foreach (var property in root.EnumerateObject())
        {
            if (property is { Name: "warnings", Value: { ValueKind: JsonValueKind.Array } warnings })
            {
                json.WriteNumber("warning_count", warnings.GetArrayLength());
                json.Texts("warnings", warnings.EnumerateArray().Take(MostWarnings).Select(warning => warning.ToString()));
            }
            else
            {
                property.WriteTo(json);
            }
        }
    }

    private static double? Number(JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var value) && value.ValueKind == JsonValueKind.Number
            ? value.GetDouble()
            : null;
}
