using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Junctions.Formats.Text;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Converters;

namespace Junctions.Formats.GeoJson;

/// <summary>One feature of a layer, with its number from 1 and the line of the file on which it starts.</summary>
internal sealed record Feature(int Number, int Line, JsonElement Json)
{
    public IEnumerable<JsonProperty> Fields =>
        Layer.Member(Json, "properties") is { ValueKind: JsonValueKind.Object } properties ? properties.EnumerateObject() : [];

    /// <summary>Null if the field is absent, null or blank.</summary>
    public string? Field(string? name)
    {
        var matches = Fields.Where(field => name is not null && TextFile.Composed(field.Name.Trim()).Equals(TextFile.Composed(name), StringComparison.OrdinalIgnoreCase));
        var value = matches.OrderBy(field => field.Name != name).Select(field => field.Value).FirstOrDefault();
        return value.ToString().Trim() is { Length: > 0 } text ? text : null;
    }
}

/// <summary>The features of a GeoJSON file, and what was noted or refused while reading them.</summary>
internal sealed partial class Layer
{
    private const int Deepest = 64;
    private const int MostErrors = 100;

    private static readonly JsonSerializerOptions Serializer = new()
    {
        Converters = { new GeoJsonConverterFactory() },
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
    };

    private readonly string path;
    private readonly List<Problem> errors = [];

    public Layer(string path)
    {
        this.path = path;

        // Python writes a missing number as NaN, which JSON does not have.
        var text = StringOrNotANumber().Replace(TextFile.Read(path), match => match.ValueSpan[0] == '"' ? match.Value : "null");
        if (TextFile.Garbled(text, path) is { } garbled)
        {
            Notes.Add(garbled);
        }

        // A GeoJSON sequence (RFC 8142) puts a record separator before each feature.
        var bytes = Encoding.UTF8.GetBytes(text.Replace('\u001E', ' '));
        try
        {
            ReadRoots(bytes);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            var line = (int?)(error as JsonException)?.LineNumber + 1;
            var message = $"This is not valid JSON, or is nested over {Deepest} deep. Export the layer again as GeoJSON.";
            throw new ScenarioException([new Problem("", message) { File = path, Line = line }]);
        }
    }

    public List<Feature> Features { get; } = [];

    /// <summary>The name of the coordinate system, if the file states one.</summary>
    public string? Crs { get; private set; }

    public List<Problem> Notes { get; } = [];

    public static JsonElement Member(JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Object && json.TryGetProperty(name, out var member) ? member : default;

    /// <summary>Null if it has none, or a faulty one, which is then recorded.</summary>
    public Geometry? Geometry(Feature feature)
    {
        var json = Member(feature.Json, "coordinates").ValueKind == JsonValueKind.Undefined ? Member(feature.Json, "geometry") : feature.Json;
        if (Member(json, "paths").ValueKind == JsonValueKind.Array)
        {
            throw Refusal("This is Esri JSON. Export the layer as GeoJSON, or ask its server for f=geojson.");
        }

        try
        {
            return json.ValueKind == JsonValueKind.Undefined
                ? null
                : JsonSerializer.Deserialize<Geometry>(QuotedNumber().Replace(json.GetRawText(), "$1"), Serializer);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library reports malformed geometry by many kinds of exception.
            Error(feature, "The geometry is not valid. A line needs a type, and two or more positions that are each a list of numbers.");
            return null;
        }
    }

    public void Note(string message, Feature? feature = null) => Notes.Add(Problem(feature, message));

    public void Error(Feature? feature, string message)
    {
        errors.Add(Problem(feature, message));
        if (errors.Count == MostErrors)
        {
            throw Refusal($"Stopped after {MostErrors} problems.");
        }
    }

    public ScenarioException Refusal(string message) => new([.. errors, Problem(null, message)]);

    public void ThrowIfFaulty()
    {
        if (errors.Count > 0)
        {
            throw new ScenarioException(errors);
        }
    }

    [GeneratedRegex("""
        "(?:[^"\\]|\\.)*"|NaN|-?Infinity
        """, RegexOptions.NonBacktracking)]
    private static partial Regex StringOrNotANumber();

    [GeneratedRegex("""
        "(-?[0-9][0-9.eE+-]*)"
        """, RegexOptions.NonBacktracking)]
    private static partial Regex QuotedNumber();

    private Problem Problem(Feature? feature, string message) =>
        new(feature is null ? "" : $"feature {feature.Number}", message) { File = path, Line = feature?.Line };

    /// <summary>Reads a collection, or features or geometries that stand alone, one after another.</summary>
    private void ReadRoots(byte[] bytes)
    {
        var options = new JsonReaderOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = Deepest,
            AllowMultipleValues = true,
        };

        // Decoding every string once finds broken escapes here, rather than wherever a field is first used.
        var reader = new Utf8JsonReader(bytes, options);
        var (starts, line, counted, inFeatures) = (new List<int>(), 1, 0, false);
        while (reader.Read())
        {
            var text = reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName ? reader.GetString() : null;
            inFeatures = reader is { CurrentDepth: 1, TokenType: JsonTokenType.PropertyName } ? text == "features" : inFeatures;
            if (reader.TokenType == JsonTokenType.StartObject && (reader.CurrentDepth == 0 || (reader.CurrentDepth == 2 && inFeatures)))
            {
                line += bytes.AsSpan(counted..(int)reader.TokenStartIndex).Count((byte)'\n');
                counted = (int)reader.TokenStartIndex;
                starts.Add(line);
            }
        }

        reader = new Utf8JsonReader(bytes, options);
        for (var start = 0; reader.Read();)
        {
            var root = JsonElement.ParseValue(ref reader);
            var crs = Member(Member(root, "crs"), "properties");
            Crs ??= new[] { Member(crs, "name"), Member(crs, "code") }.Select(name => name.ToString()).FirstOrDefault(name => name != "");
            var isCollection = Member(root, "features").ValueKind == JsonValueKind.Array;
            start += isCollection ? 1 : 0;
            foreach (var json in isCollection ? [.. Member(root, "features").EnumerateArray()] : new[] { root })
            {
                if (json.ValueKind == JsonValueKind.Object)
                {
                    Features.Add(new(Features.Count + 1, starts[Math.Min(start++, starts.Count - 1)], json));
                }
            }
        }
    }
}
