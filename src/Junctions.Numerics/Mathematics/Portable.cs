namespace Junctions.Numerics;

/// <summary>Functions that <see cref="Math"/> leaves to the platform, whose last bit may differ between members.</summary>
internal static class Portable
{
    public static double Exp(double x)
    {
        if (x < -700)
        {
            return 0;
        }

        const double logOfTwo = 0.6931471805599453;
        var doublings = Math.Round(x / logOfTwo);
        var rest = x - doublings * logOfTwo;
        var sum = 1.0;
        for (var term = 14; term > 0; term--)
        {
            sum = 1 + rest / term * sum;
        }

        return Math.ScaleB(sum, (int)doublings);
    }

    /// <summary>The sine of an angle in whole turns.</summary>
    public static double SinTurns(double turns)
    {
        var halves = Math.Round(2 * turns);
        var angle = Math.Tau * (turns - halves / 2);
        var sum = 1.0;
        for (var term = 22; term > 0; term -= 2)
        {
            sum = 1 - angle * angle / (term * (term + 1)) * sum;
        }

        return halves % 2 == 0 ? angle * sum : -angle * sum;
    }

    public static double CosTurns(double turns) => SinTurns(turns + 0.25);
}
