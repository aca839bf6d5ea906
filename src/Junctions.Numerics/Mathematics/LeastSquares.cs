namespace Junctions.Numerics;

/// <summary>Least squares in the plane.</summary>
internal static class LeastSquares
{
    // Points spread less than a tenth as far across as along tell too little about the slope across.
    private const double Flat = 0.01;

    /// <summary>Whether these vectors lie so nearly in one line that <see cref="Weights"/> would ignore the direction across it.</summary>
    public static bool AreInLine(IReadOnlyList<Point> rows)
    {
        var (_, major, minor) = Spread(rows);
        return minor <= Flat * major;
    }

    /// <summary>Weights w such that g = Σ w[k] · d[k] best satisfies rows[k] · g = d[k].</summary>
    public static Point[] Weights(IReadOnlyList<Point> rows)
    {
        var (axis, major, minor) = Spread(rows);
        return [.. rows.Select(row => major > 0
            ? new Point(row.Dot(axis) / major, minor > Flat * major ? axis.Cross(row) / minor : 0).OutOf(axis)
            : default)];
    }

    /// <summary>The unit vector at half the angle of this one.</summary>
    public static Point HalfAngle(Point vector)
    {
        var length = vector.Length;
        return length == 0 ? new(1, 0) : (vector.X >= 0 ? new Point(length + vector.X, vector.Y) : new(vector.Y, length - vector.X)).Unit;
    }

    private static (Point Axis, double Major, double Minor) Spread(IReadOnlyList<Point> rows)
    {
        double xx = 0, xy = 0, yy = 0;
        foreach (var row in rows)
        {
            (xx, xy, yy) = (xx + row.X * row.X, xy + row.X * row.Y, yy + row.Y * row.Y);
        }

        var doubled = new Point(xx - yy, 2 * xy);
        return (HalfAngle(doubled), (xx + yy + doubled.Length) / 2, (xx + yy - doubled.Length) / 2);
    }
}
