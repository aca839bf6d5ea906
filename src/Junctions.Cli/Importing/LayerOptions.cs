using System.CommandLine;
using Junctions.Formats.GeoJson;
using Junctions.Formats.Text;
using Junctions.Networks.Checks;

namespace Junctions.Cli;

/// <summary>The options of <c>import</c> that say how to read a GeoJSON layer.</summary>
internal sealed class LayerOptions
{
    private readonly Option<string> widthField = Field("--width-field", "The field of channel widths. By default, 'width'.");
    private readonly Option<double?> width = Distance("--width", "The width of lines that have none.", least: 0.001);
    private readonly Option<string> bedField = Field("--bed-field", "The field of bed levels. By default, the third coordinate, or 0.");
    private readonly Option<string> endBedField = Field("--end-bed-field", "The field of bed levels at lines' ends. --bed-field is then at their starts.");
    private readonly Option<string> manningField = Field("--manning-field", "The field of Manning's n.");
    private readonly Option<string> nameField = Field("--name-field", "The field of channel names. By default, 'name'.");
    private readonly Option<double?> snap = Distance("--snap", "Joins ends this many metres apart. By default, it suits the layer.", least: 0);
    private readonly Option<bool> feet = new("--feet") { Description = "GeoJSON: Widths, beds and projected coordinates are in feet." };

    private readonly Option<string> crs = new("--crs")
    {
        Description = "GeoJSON: The layer's coordinate system, such as EPSG:32633, or 'local' for plain distances.",
        HelpName = "SYSTEM",
    };

    public Option[] All => [widthField, width, bedField, endBedField, manningField, nameField, snap, crs, feet];

    public GeoJsonOptions Read(ParseResult parsed) => parsed.GetValue(endBedField) is not null && parsed.GetValue(bedField) is null
        ? throw new UsageException("--end-bed-field needs --bed-field, for the levels at the lines' starts.")
        : new()
        {
            WidthField = parsed.GetValue(widthField),
            Width = parsed.GetValue(width),
            BedField = parsed.GetValue(bedField),
            EndBedField = parsed.GetValue(endBedField),
            ManningField = parsed.GetValue(manningField),
            NameField = parsed.GetValue(nameField),
            Snap = parsed.GetValue(snap),
            Crs = parsed.GetValue(crs),
            Feet = parsed.GetValue(feet),
        };

    private static Option<string> Field(string name, string description) => new(name) { Description = $"GeoJSON: {description}", HelpName = "NAME" };

    private static Option<double?> Distance(string name, string description, double least) => new(name)
    {
        Description = $"GeoJSON: {description}",
        HelpName = "DISTANCE",
        CustomParser = result =>
        {
            var distance = Numbers.Plain(result.Tokens[^1].Value);
            if (!(distance >= least && distance <= 1e5))
            {
                result.AddError($"{name} cannot be {Wording.Quote(result.Tokens[^1].Value)}. Give a number from {Wording.Number(least)} to 100000.");
            }

            return distance;
        },
    };
}
