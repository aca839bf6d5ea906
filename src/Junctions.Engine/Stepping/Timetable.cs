using System.Globalization;

namespace Junctions.Engine;

/// <summary>The multiples of an interval, as a person would write them: 0.15, not 0.15000000000000002.</summary>
internal readonly record struct Timetable(double Interval, double End)
{
    public double FirstAfter(double time)
    {
        var index = (long)(time / Interval);
        while (At(index) <= time)
        {
            index++;
        }

        return At(index);
    }

    private double At(long index)
    {
        var time = index * Interval;
        return Math.Abs(time - End) <= 1e-9 * Math.Min(Interval, End)
            ? End
            : double.Parse(time.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }
}
