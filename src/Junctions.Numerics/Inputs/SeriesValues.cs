using System.Diagnostics;

namespace Junctions.Numerics;

/// <summary>The one place where series are evaluated.</summary>
internal static class SeriesValues
{
    public static double At(this Series series, double time) => series switch
    {
        ConstantSeries constant => constant.Value,
        TableSeries table => table.Rows.At(time),
        GaussianSeries bell => bell.Base + bell.Peak * Bell((time - bell.At) / bell.Sigma),
        SineSeries sine => sine.Mean + sine.Amplitude * Portable.SinTurns(Turns(sine, time)),
        _ => throw new UnreachableException(),
    };

    /// <summary>The exact mean over an interval, so that the volume of an inflow does not depend on the steps taken.</summary>
    public static double Mean(this Series series, double from, double to)
    {
        if (!(to > from))
        {
            return series.At(from);
        }

        switch (series)
        {
            case TableSeries table:
                return table.Rows.Integral(from, to) / (to - from);
            case GaussianSeries bell:
                var area = BellArea((from - bell.At) / bell.Sigma, (to - bell.At) / bell.Sigma);
                return bell.Base + bell.Peak * area * bell.Sigma / (to - from);
            case SineSeries sine:
                var half = (to - from) / (2 * sine.Period);
                return sine.Mean + (sine.At((from + to) / 2) - sine.Mean) * Portable.SinTurns(half) / (Math.Tau * half);
            default:
                return series.At(from);
        }
    }

    public static (double Min, double Max) Range(this Series series, double from, double to)
    {
        if (series is TableSeries table)
        {
            return table.Rows.Range(from, to);
        }

        var range = Including((series.At(from), series.At(from)), series.At(to));
        if (series is GaussianSeries bell && from < bell.At && bell.At < to)
        {
            return Including(range, bell.Base + bell.Peak);
        }

        if (series is SineSeries sine)
        {
            bool Passes(double turn) => Math.Floor(Turns(sine, from) - turn) < Math.Floor(Turns(sine, to) - turn);
            range = Passes(0.25) ? Including(range, sine.Mean + sine.Amplitude) : range;
            range = Passes(0.75) ? Including(range, sine.Mean - sine.Amplitude) : range;
        }

        return range;
    }

    private static (double, double) Including((double Min, double Max) range, double value) =>
        (Math.Min(range.Min, value), Math.Max(range.Max, value));

    private static double Turns(SineSeries sine, double time) => time / sine.Period + sine.Phase / Math.Tau;

    private static double Bell(double deviations) => Portable.Exp(-deviations * deviations / 2);

    // Three-point Gauss quadrature on pieces short enough to make it exact to about 1e-13.
    private static double BellArea(double from, double to)
    {
        const double tail = 9, longestPiece = 0.05, node = 0.3872983346207417;
        (from, to) = (Math.Clamp(from, -tail, tail), Math.Clamp(to, -tail, tail));
        var pieces = (int)((to - from) / longestPiece) + 1;
        var (piece, sum) = ((to - from) / pieces, 0.0);
        for (var index = 0; index < pieces; index++)
        {
            var middle = from + (index + 0.5) * piece;
            sum += 5 * Bell(middle - node * piece) + 8 * Bell(middle) + 5 * Bell(middle + node * piece);
        }

        return sum * piece / 18;
    }
}
