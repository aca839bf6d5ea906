using System.Globalization;
using System.Text.RegularExpressions;
using Junctions.Numerics;
using NetTopologySuite.Geometries;

namespace Junctions.Formats.GeoJson;

/// <summary>Works out what a layer's coordinates are, and turns them into metres on a flat map.</summary>
internal sealed partial class Projection
{
    /// <summary>This far from the middle of a zone, UTM stretches lengths by 0.5 % at the equator.</summary>
    private const double WidestDegrees = 6;

    private readonly UtmZone? zone;
    private readonly bool mercator;
    private readonly double unit;

    public Projection(Layer layer, GeoJsonOptions options, List<Point> points)
    {
        // A name in the file that is not understood says no more than none.
        var stated = options.Crs ?? (Code(layer.Crs) is null ? null : layer.Crs);
        var code = Code(stated);
        if (options.Crs is not null && code is null && !options.Crs.Equals("local", StringComparison.OrdinalIgnoreCase))
        {
            throw layer.Refusal($"--crs is '{options.Crs}'. Give an EPSG code such as EPSG:32633, or 'local' for plain distances.");
        }

        (unit, mercator) = (options.Unit, code is 3857 or 3785 or 900913 or 102100);
        var small = points.TrueForAll(UtmZone.CouldBeDegrees);
        if (small && stated is null && LookLikeDistances(points))
        {
            throw layer.Refusal(
                "The coordinates are small and round, so they may be distances or degrees. Pass --crs local for distances, or --crs EPSG:4326.");
        }

        if (mercator || code == 4326 || (small && (stated is null || code is not null)))
        {
            zone = Zone(layer, [.. points.Select(Degrees)]);
            Crs = zone.Name;
            var doubt = stated is null ? " If they are really plain distances, pass --crs local." : "";
            layer.Note($"The coordinates are {(mercator ? "Web Mercator" : "longitude and latitude")}, and were projected to {Crs}.{doubt}");
        }
        else if (!options.Feet)
        {
            Crs = code is null || stated!.Contains("ESRI", StringComparison.OrdinalIgnoreCase) ? null : $"EPSG:{code}";
            if (code is not (> 32600 and < 32761) && options.Crs is null)
            {
                layer.Note("The coordinates, widths and beds are taken as metres. If they are feet, pass --feet.");
            }
        }
    }

    public string? Crs { get; }

    public Coordinate Project(Coordinate position)
    {
        var point = new Point(position.X, position.Y);
        point = zone?.Project(Degrees(point)) ?? unit * point;
        return new(Math.Round(point.X, 3), Math.Round(point.Y, 3));
    }

    /// <summary>Nobody draws a channel over a whole degree to the nearest kilometre, but a flume is drawn to the centimetre.</summary>
    private static bool LookLikeDistances(List<Point> points) =>
        points.Exists(point => (point - points[0]).Length >= 1)
        && points.TrueForAll(point => Math.Round(point.X, 2) == point.X && Math.Round(point.Y, 2) == point.Y);

    private static int? Code(string? name) => name is null ? null
        : name.Contains("CRS84", StringComparison.OrdinalIgnoreCase) ? 4326
        : EpsgCode().Match(name) is { Success: true } match ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
        : null;

    private static UtmZone Zone(Layer layer, List<Point> degrees)
    {
        var zone = degrees.TrueForAll(UtmZone.CouldBeDegrees) ? UtmZone.Around(degrees.OrderBy(point => point.X).ElementAt(degrees.Count / 2)) : null;
        var height = degrees.Max(point => point.Y) - degrees.Min(point => point.Y);
        return zone is not null && height < 2 * WidestDegrees && degrees.TrueForAll(point => Math.Abs(zone.Offset(point)) <= WidestDegrees)
            ? zone
            : throw layer.Refusal(
                "The coordinates should be longitude and latitude, but they span too much of the globe for one flat map. "
                + "If they are distances, pass --crs with their EPSG code, or --crs local. Otherwise project the layer first.");
    }

    private Point Degrees(Point point) => mercator ? UtmZone.FromWebMercator(point) : point;

    // A compound system names its horizontal part first, and its heights after a comma or a plus.
    [GeneratedRegex(@"(?:^|(?:EPSG|ESRI)[^,+]*[:/])([0-9]{4,6})(?:$|[,+])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.NonBacktracking)]
    private static partial Regex EpsgCode();
}
