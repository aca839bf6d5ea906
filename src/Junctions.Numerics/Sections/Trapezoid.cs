namespace Junctions.Numerics;

/// <summary>A trapezoid by its bottom width, the growth of its width and perimeter with height, and its banks' height.</summary>
internal readonly record struct Trapezoid(double Bottom, double Widening, double Banks, double Top)
{
    public Trapezoid Towards(Trapezoid other, double share)
    {
        double Mix(double own, double others) =>
            own == others || share <= 0 ? own : share >= 1 ? others : (1 - share) * own + share * others;
        return new(Mix(Bottom, other.Bottom), Mix(Widening, other.Widening), Mix(Banks, other.Banks), Mix(Top, other.Top));
    }

    public CrossSection ToSection(int barrels)
    {
        var sloping = new Band(0, Bottom, Widening, Bottom, Banks);
        var walled = double.IsFinite(Top) && Widening > 0;
        return new(walled ? [sloping, sloping.MovedTo(Top) with { Widening = 0, PerimeterGrowth = 2 * barrels }] : [sloping], Top);
    }

    public static Trapezoid Of(double width, double leftSlope, double rightSlope, int barrels, double top) => new(
        barrels * width, barrels * (leftSlope + rightSlope),
        barrels * (Math.Sqrt(1 + leftSlope * leftSlope) + Math.Sqrt(1 + rightSlope * rightSlope)), top);
}
