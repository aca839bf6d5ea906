namespace Junctions.Numerics;

/// <summary>An overflow with a rectangular middle and triangular sides.</summary>
internal sealed class WeirLaw(Series crest, double width, double coefficient, bool flap) : GravityLaw(flap)
{
    private double crestNow;

    public double SideSlope { get; init; }

    public double Contractions { get; init; }

    /// <summary>Of its opening.</summary>
    public double? Height { get; init; }

    public bool Surcharge { get; init; }

    public override void Set(double from, double to) => crestNow = crest.Mean(from, to);

    public override void SetWidest(double from, double to) => crestNow = crest.Range(from, to).Min;

    protected override double Falling(double upstream, double downstream)
    {
        var (head, tail) = (upstream - crestNow, Math.Max(downstream - crestNow, 0));
        if (head <= 0)
        {
            return 0;
        }

        if (Height is not { } height)
        {
            return Overflow(head, tail / head);
        }

        if (!Surcharge)
        {
            return Overflow(Math.Min(head, height), tail / head);
        }

        // A full opening is an orifice that passes what the weir did as it filled. The lesser flow joins the two without a jump.
        var drop = Math.Max(head, height) - Math.Max(tail, height / 2);
        return Math.Min(Overflow(head, tail / head), Overflow(height, 0) * Math.Sqrt(drop / (height / 2)));
    }

    private double Overflow(double head, double submergence)
    {
        // Francis's tenth of the head for each contraction, stopped where it would make the flow fall as the head rises.
        var middle = Math.Max(width - 0.1 * Contractions * head, 0.4 * width);
        var power = submergence * Math.Sqrt(submergence);
        var sides = SideSlope > 0 ? 0.8 * SideSlope * head * Villemonte(power * submergence) : 0;
        return coefficient * head * Math.Sqrt(head) * (middle * Villemonte(power) + sides);
    }

    /// <summary>Villemonte's (1 - r)^0.385, where r is the free flow at the tailwater's head over that at the upstream head.</summary>
    private static double Villemonte(double ratio)
    {
        // The binary digits of the exponent pick among repeated square roots, which give the same bits on every machine.
        const int digits = 16, exponent = (int)(0.385 * (1 << digits));
        var (root, product) = (Math.Max(1 - ratio, 0), 1.0);
        for (var digit = digits - 1; digit >= 0 && root < 1; digit--)
        {
            root = Math.Sqrt(root);
            product *= (exponent >> digit & 1) == 1 ? root : 1;
        }

        return product;
    }
}
