namespace Junctions.Numerics;

/// <summary>Three corners, anticlockwise.</summary>
internal readonly record struct Triangle(Point A, Point B, Point C)
{
    public Point Centre => A + (B - A + (C - A)) / 3;

    /// <summary>Negative if the corners run clockwise.</summary>
    public double Area => (B - A).Cross(C - A) / 2;

    public double Inradius => 2 * Area / ((B - A).Length + (C - B).Length + (A - C).Length);

    public double Circumradius => (Circumcentre - A).Length;

    public Point Circumcentre
    {
        get
        {
            var (b, c) = (B - A, C - A);
            return A + (c.Dot(c) * b - b.Dot(b) * c).Left / (2 * b.Cross(c));
        }
    }

    /// <summary>Corners 0, 1 and 2, and round again. Side k runs from corner k to the next.</summary>
    public Point this[int corner] => (corner % 3) switch { 0 => A, 1 => B, _ => C };
}
