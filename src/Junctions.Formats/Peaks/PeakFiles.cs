using System.Globalization;
using System.Text.Json;
using Junctions.Formats.Results;
using Junctions.Formats.Text;
using Junctions.Networks;

namespace Junctions.Formats.Peaks;

/// <summary>Writes a run's peaks as a table and as a GIS layer.</summary>
internal static class PeakFiles
{
    public const string Table = "peaks.csv";
    public const string Layer = "peaks.geojson";

    private static readonly (string Name, Func<Peak, double?> Value)[] Columns =
    [
        ("peak_level", peak => peak.Level), ("peak_depth", peak => peak.Depth), ("peak_discharge", peak => peak.Discharge),
        ("flooded_volume", peak => peak.Flooded),
    ];

    public static IRunObserver Writer(string folder, NetworkPlan plan) => new PeakSurvey(plan, peaks =>
    {
        WholeFile.Write(Path.Combine(folder, Table), stream => WriteTable(stream, peaks));
        WholeFile.Write(Path.Combine(folder, Layer), stream => WriteLayer(stream, peaks, plan.Scenario.Crs));
    });

    private static void WriteTable(Stream stream, IReadOnlyList<Peak> peaks)
    {
        using var writer = new StreamWriter(stream, leaveOpen: true);
        writer.Write($"kind,name,{string.Join(',', Columns.Select(column => column.Name))}\n");
        foreach (var peak in peaks)
        {
            var values = Columns.Select(column => Rounded(column.Value(peak))?.ToString(CultureInfo.InvariantCulture));
            writer.Write($"{peak.Kind},{CsvText.Cell(peak.Name)},{string.Join(',', values)}\n");
        }
    }

    /// <summary>In the scenario's own coordinates, named by the <c>crs</c> member of GeoJSON 2008, which GDAL and QGIS read.</summary>
    private static void WriteLayer(Stream stream, IReadOnlyList<Peak> peaks, string? crs)
    {
        using var writer = new StreamWriter(stream, leaveOpen: true);
        var system = new { type = "name", properties = new { name = crs?.Replace("EPSG:", "urn:ogc:def:crs:EPSG::", StringComparison.OrdinalIgnoreCase) } };
        writer.Write($"{{\"type\":\"FeatureCollection\",{(crs is null ? "" : $"\"crs\":{JsonSerializer.Serialize(system)},")}\"features\":[");
        foreach (var (index, peak) in peaks.Index())
        {
            var properties = new Dictionary<string, object?> { ["kind"] = peak.Kind, ["name"] = peak.Name };
            Array.ForEach(Columns, column => properties[column.Name] = Rounded(column.Value(peak)));
            var points = peak.Place.Select(point => new[] { Math.Round(point.X, 4), Math.Round(point.Y, 4) }).ToArray();
            object geometry = points is [var only] ? new { type = "Point", coordinates = only } : new { type = "LineString", coordinates = points };
            writer.Write($"{(index == 0 ? "" : ",")}\n{JsonSerializer.Serialize(new { type = "Feature", properties, geometry })}");
        }

        writer.Write("\n]}\n");
    }

    // A failed run may leave values that are not numbers.
    private static double? Rounded(double? value) => value is { } number && double.IsFinite(number) ? Math.Round(number, 9) : null;
}
