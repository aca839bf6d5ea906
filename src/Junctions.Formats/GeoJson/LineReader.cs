using System.Globalization;
using System.Text.RegularExpressions;
using Junctions.Formats.Text;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace Junctions.Formats.GeoJson;

/// <summary>Takes the lines out of a layer, in metres, with the values of their fields.</summary>
internal sealed partial class LineReader(Layer layer, GeoJsonOptions options)
{
    private const double Largest = 1e9;

    private readonly string widthField = options.WidthField ?? "width";

    /// <summary>The projected system of the lines, if it is known.</summary>
    public string? Crs { get; private set; }

    public List<CentreLine> Read()
    {
        var features = layer.Features.Select(feature => (Feature: feature, Parts: Parts(feature))).ToList();
        var others = features.RemoveAll(feature => feature.Parts.Count == 0);
        layer.ThrowIfFaulty();
        if (features.Count == 0)
        {
            throw layer.Refusal("There are no lines in this file. Export the centre lines as GeoJSON LineString or MultiLineString features.");
        }

        if (others > 0)
        {
            layer.Note($"Features that are not lines were left out: {others} of {layer.Features.Count}.");
        }

        RequireFields();
        var points = features.SelectMany(feature => feature.Parts).SelectMany(part => part).ToList();
        var projection = new Projection(layer, options, [.. points.Select(point => new Point(point.X, point.Y))]);
        Crs = projection.Crs;
        var heights = options.BedField is null && points.TrueForAll(point => !double.IsNaN(point.Z)) && points.Exists(point => point.Z != 0);
        if (heights)
        {
            layer.Note("The bed levels are the third coordinates. If those are ground levels, name a field with --bed-field.");
        }
        else if (options.BedField is null && points.Exists(point => Math.Abs(point.Z) > 0))
        {
            layer.Note("Only some points have a third coordinate, so none is taken as a bed level. Give all of them one, or name a field with --bed-field.");
        }

        List<CentreLine> lines = [.. features.SelectMany(feature => Lines(feature.Feature, feature.Parts, projection, heights))];
        layer.ThrowIfFaulty();
        return lines;
    }

    /// <summary>The lines of a feature, with those that carry on from one another joined.</summary>
    private List<List<Coordinate>> Parts(Feature feature)
    {
        var geometry = layer.Geometry(feature);
        var parts = new List<List<Coordinate>>();
        foreach (var line in geometry is null ? [] : Extracter.GetLines(geometry).Where(line => line is { IsEmpty: false }))
        {
            if (!line.Coordinates.All(point => Math.Abs(point.X) < Largest && Math.Abs(point.Y) < Largest && !(Math.Abs(point.Z) >= Largest)))
            {
                layer.Error(feature, "A coordinate is beyond ±1e9. Correct the line, or delete it.");
            }
            else if (parts.Count > 0 && parts[^1][^1].Equals2D(line.Coordinates[0]))
            {
                parts[^1].AddRange(line.Coordinates.Skip(1));
            }
            else
            {
                parts.Add([.. line.Coordinates]);
            }
        }

        return parts;
    }

    private void RequireFields()
    {
        (string Option, string? Field)[] wanted =
        [
            ("--width-field", options.Width is null ? widthField : options.WidthField), ("--bed-field", options.BedField),
            ("--end-bed-field", options.EndBedField), ("--manning-field", options.ManningField), ("--name-field", options.NameField),
        ];
        foreach (var (option, field) in wanted.Where(want => want.Field is not null && layer.Features.TrueForAll(one => one.Field(want.Field) is null)))
        {
            var present = string.Join(", ", layer.Features.SelectMany(feature => feature.Fields).Select(one => Short(one.Name)).Distinct().Take(40));
            var instead = option == "--width-field" ? ", or give one width for all with --width" : "";
            layer.Error(null, $"No feature has a value in the field '{field}'. Name another with {option}{instead}. The fields are: {(present == "" ? "none" : present)}.");
        }

        layer.ThrowIfFaulty();
    }

    private IEnumerable<CentreLine> Lines(Feature feature, List<List<Coordinate>> parts, Projection projection, bool heights)
    {
        var width = Number(feature, widthField, options.Width is null, positive: true) ?? options.Width ?? 1;
        var manning = Number(feature, options.ManningField, required: false, positive: false);
        var start = Number(feature, options.BedField, required: true, positive: false) * options.Unit;
        var end = Number(feature, options.EndBedField, required: true, positive: false) * options.Unit ?? start;
        if (manning is < 0 or > 1)
        {
            layer.Error(feature, $"The field '{options.ManningField}' must hold Manning's n, from 0 to 1. For Strickler's k, give 1/k.");
        }

        if (heights && parts.SelectMany(part => part).FirstOrDefault(point => Numbers.IsNoData(point.Z)) is { } gap)
        {
            layer.Error(feature, FormattableString.Invariant($"The third coordinate {gap.Z} marks a missing level. Fill it in, or name a field with --bed-field."));
        }

        var name = Short(feature.Field(options.NameField ?? "name") ?? $"c{feature.Number}");
        foreach (var part in parts)
        {
            var line = new LineString([.. part.Select(projection.Project)]);
            var bed = heights ? Heights(line, part) : start is { } level ? [new(0, level), new(1, end ?? level)] : null;
            yield return new(feature, name, line, width * options.Unit) { Manning = manning, Bed = bed };
        }
    }

    private TableRow[] Heights(LineString line, List<Coordinate> points)
    {
        var (length, along) = (line.Length + double.Epsilon, 0.0);
        return [.. points.Select((point, i) => new TableRow((along += line[i].Distance(line[Math.Max(i - 1, 0)])) / length, point.Z * options.Unit))];
    }

    private double? Number(Feature feature, string? field, bool required, bool positive)
    {
        if (feature.Field(field) is not { } text)
        {
            if (required && field is not null)
            {
                layer.Error(feature, $"The field '{field}' is empty. Fill it in{(positive ? ", or give a width for such lines with --width" : "")}.");
            }

            return null;
        }

        var plain = text.Replace(',', '.').Replace('−', '-');
        var valid = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && Math.Abs(value) < Largest;
        var fault = Thousands().IsMatch(text) ? "whose comma may mark decimals or thousands. Write it with a point, or with no mark"
            : !valid ? "which is not one number. Give the number alone, with no unit"
            : Numbers.IsNoData(value) ? "which marks a missing value. Fill it in"
            : positive && value <= 0 ? "but a width must be above zero. Correct it, or delete the line"
            : null;
        if (fault is not null)
        {
            layer.Error(feature, $"The field '{field}' is '{Short(text)}', {fault}.");
        }

        return fault is null ? value : null;
    }

    private static string Short(string text) => TextFile.Composed(Swmm.Row.Short(text));

    [GeneratedRegex(@"^[-−+]?[1-9]\d{0,2},\d{3}$")]
    private static partial Regex Thousands();
}
