namespace Junctions.Formats.GeoJson;

/// <summary>Projects WGS 84 longitude and latitude to UTM by Krüger's series, which is good to a millimetre across the zone.</summary>
internal sealed record UtmZone(int Number, bool South)
{
    private const double Radius = 6378137;
    private const double Flattening = 1 / 298.257223563;
    private const double N = Flattening / (2 - Flattening);
    private const double ScaledRadius = 0.9996 * Radius / (1 + N) * (1 + N * N / 4 + N * N * N * N / 64);

    private static readonly double[] Terms =
        [N / 2 - 2 * N * N / 3 + 5 * N * N * N / 16, 13 * N * N / 48 - 3 * N * N * N / 5, 61 * N * N * N / 240];

    public string Name => FormattableString.Invariant($"EPSG:{(South ? 32700 : 32600) + Number}");

    public static bool CouldBeDegrees(Point point) => Math.Abs(point.X) <= 180 && Math.Abs(point.Y) < 90;

    public static UtmZone Around(Point degrees) => new(Math.Min((int)((degrees.X + 180) / 6) + 1, 60), degrees.Y < 0);

    /// <summary>Longitude and latitude of a point in Web Mercator, whose metres are true only at the equator.</summary>
    public static Point FromWebMercator(Point point) =>
        new(double.RadiansToDegrees(point.X / Radius), double.RadiansToDegrees(Math.Atan(Math.Sinh(point.Y / Radius))));

    /// <summary>Degrees east of the middle of the zone.</summary>
    public double Offset(Point degrees) => Math.IEEERemainder(degrees.X - (6 * Number - 183), 360);

    public Point Project(Point degrees)
    {
        var (longitude, sine) = (double.DegreesToRadians(Offset(degrees)), Math.Sin(double.DegreesToRadians(degrees.Y)));
        var eccentricity = 2 * Math.Sqrt(N) / (1 + N);
        var conformal = Math.Sinh(Math.Atanh(sine) - eccentricity * Math.Atanh(eccentricity * sine));
        var up = Math.Atan2(conformal, Math.Cos(longitude));
        var across = Math.Atanh(Math.Sin(longitude) / Math.Sqrt(1 + conformal * conformal));
        var east = across + Terms.Select((term, j) => term * Math.Cos(2 * (j + 1) * up) * Math.Sinh(2 * (j + 1) * across)).Sum();
        var north = up + Terms.Select((term, j) => term * Math.Sin(2 * (j + 1) * up) * Math.Cosh(2 * (j + 1) * across)).Sum();
        return new(500_000 + ScaledRadius * east, (South ? 10_000_000 : 0) + ScaledRadius * north);
    }
}
