using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>A function of one number. A struct, so that a search allocates nothing.</summary>
internal interface IFunction
{
    double At(double x);
}

/// <summary>Roots from plain arithmetic, which gives the same bits on every machine.</summary>
internal static class Roots
{
    public const ulong InverseCubeRootBits = 0x553E_F0FF_289D_D796;
    public const ulong InverseSquareRootBits = 0x5FE4_0000_0000_0000;

    /// <summary>
    /// The square root, or up to 0.14 % more: all that a bound on a wave's speed needs, at a fifth of the cost. It is one
    /// Newton step, weighted to be exact at both extremes of the guess, and it is continuous.
    /// </summary>
    [MethodImpl(Hot.Inline)]
    public static T AtLeastSquareRoot<T>(T x)
        where T : struct, ILanes<T>
    {
        var inverse = T.RoughInverseSquareRoot(x);
        var root = x * inverse;
        return root * T.MultiplyAdd(root * inverse, -0.7044, 1.68301);
    }

    /// <summary>x^(-1/3) to round-off, for positive x.</summary>
    [MethodImpl(Hot.Inline)]
    public static T InverseCubeRoot<T>(T x)
        where T : struct, ILanes<T> => Refine(x, Refine(x, T.RoughInverseCubeRoot(x)));

    public static double CubeRoot(double x)
    {
        double inverse = InverseCubeRoot<Scalar>(x);
        return x > 0 ? x * inverse * inverse : 0;
    }

    /// <summary>Where a rising function crosses zero, at or above <paramref name="low"/>; low itself if it starts above zero.</summary>
    public static double Rising<TFunction>(in TFunction function, double low, double guess)
        where TFunction : struct, IFunction
    {
        var atLow = function.At(low);
        if (!(atLow < 0))
        {
            return low;
        }

        var high = Math.Max(guess, low + 1e-6);
        var atHigh = function.At(high);
        while (atHigh < 0 && double.IsFinite(high))
        {
            (low, atLow) = (high, atHigh);
            high *= 2;
            atHigh = function.At(high);
        }

        // False position with the Anderson-Björck correction, which keeps either end from sticking.
        var (kept, atKept, last, atLast) = (low, atLow, high, atHigh);
        for (var round = 0; round < 100 && atLast != 0; round++)
        {
            var next = Math.Max(last - (last - kept) * (atLast / (atLast - atKept)), low);
            if (!(Math.Abs(next - last) > 2e-16 * Math.Abs(last)) || !double.IsFinite(next))
            {
                break;
            }

            var atNext = function.At(next);
            if (atNext < 0 != atLast < 0)
            {
                (kept, atKept) = (last, atLast);
            }
            else
            {
                atKept *= Math.Max(1 - atNext / atLast, 0.25);
            }

            (last, atLast) = (next, atNext);
        }

        return last;
    }

    // Four terms of the series for (1 - miss)^(-1/3), so each call multiplies the good digits by four.
    [MethodImpl(Hot.Inline)]
    private static T Refine<T>(T x, T root)
        where T : struct, ILanes<T>
    {
        var miss = T.MultiplyAdd(-x * root, root * root, 1.0);
        return T.MultiplyAdd(root * miss, T.MultiplyAdd(miss, T.MultiplyAdd(miss, 14.0 / 81, 2.0 / 9), 1.0 / 3), root);
    }
}
