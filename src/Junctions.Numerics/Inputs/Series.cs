namespace Junctions;

/// <summary>A value that changes with time, in seconds from the start of the run. A number converts to a constant.</summary>
public abstract record Series
{
    private protected Series()
    {
    }

    /// <summary>A series that keeps one value.</summary>
    public static implicit operator Series(double value) => new ConstantSeries(value);
}

/// <summary>One value at all times.</summary>
/// <param name="Value">The value.</param>
public sealed record ConstantSeries(double Value) : Series;

/// <summary>Linear between its rows, and holding its end values. Two rows at one time are a jump.</summary>
/// <param name="Rows">Times and values.</param>
public sealed record TableSeries(IReadOnlyList<TableRow> Rows) : Series;

/// <summary>Base + Peak · exp(-(t - At)² / (2 Sigma²)).</summary>
/// <param name="Peak">The height above the base.</param>
/// <param name="At">The time of the peak.</param>
/// <param name="Sigma">The standard deviation, in seconds.</param>
/// <param name="Base">The value long before and after.</param>
public sealed record GaussianSeries(double Peak, double At, double Sigma, double Base = 0) : Series;

/// <summary>Mean + Amplitude · sin(2π t / Period + Phase).</summary>
/// <param name="Mean">The middle value.</param>
/// <param name="Amplitude">Half the range.</param>
/// <param name="Period">In seconds.</param>
/// <param name="Phase">In radians.</param>
public sealed record SineSeries(double Mean, double Amplitude, double Period, double Phase = 0) : Series;
