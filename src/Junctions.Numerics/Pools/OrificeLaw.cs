namespace Junctions.Numerics;

/// <summary>Flow through a hole, or under a gate: Q = C · A · √(2 g · drop), where only the wetted part counts as the hole.</summary>
/// <param name="sill">The level of its lowest point.</param>
/// <param name="width">Null for a circle.</param>
/// <param name="height">The diameter of a circle.</param>
/// <param name="opening">The share of its height that is open.</param>
/// <param name="flap">Whether a flap valve stops reverse flow.</param>
internal sealed class OrificeLaw(double sill, double? width, double height, Series opening, bool flap) : GravityLaw(flap)
{
    /// <summary>Shallow water falls into a hole in the floor over its edge, as over a sharp crest: Q = 0.414 √(2g) L H^1.5.</summary>
    private const double EdgeCoefficient = 0.414;

    private double openHeight;

    public required double Coefficient { get; init; }

    public required double Gravity { get; init; }

    public bool InFloor { get; init; }

    public override void Set(double from, double to) => Open(opening.Mean(from, to));

    public override void SetWidest(double from, double to) => Open(opening.Range(from, to).Max);

    protected override double Falling(double upstream, double downstream)
    {
        var (head, tail) = (upstream - sill, downstream - sill);
        if (head <= 0)
        {
            return 0;
        }

        if (InFloor)
        {
            var edge = width is { } side ? 2 * (side + openHeight) : Math.PI * height;
            return Math.Min(Coefficient * Area(openHeight), EdgeCoefficient * edge * head) * Jet(head - Math.Max(tail, 0));
        }

        var wet = Math.Min(openHeight, head);
        return Coefficient * Area(wet) * Jet(head - Math.Max(tail, wet / 2));
    }

    private void Open(double share) => openHeight = Math.Min(Math.Max(share, 0) * height, width is null ? height : double.MaxValue);

    private double Jet(double drop) => Math.Sqrt(2 * Gravity * drop);

    private double Area(double depth) => width * depth ?? height * height * Segment(depth / height);

    /// <summary>The area of a circle of unit diameter below a height, from the binomial series of its width 2 √(y (1 - y)).</summary>
    private static double Segment(double height)
    {
        if (height > 0.5)
        {
            return Math.PI / 4 - Segment(1 - height);
        }

        var (sum, term) = (0.0, 1.0);
        for (var power = 0; Math.Abs(term) > 1e-15; power++)
        {
            sum += term / (power + 1.5);
            term *= height * (power - 0.5) / (power + 1);
        }

        return 2 * height * Math.Sqrt(height) * sum;
    }
}
