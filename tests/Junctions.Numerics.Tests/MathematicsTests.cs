namespace Junctions.Numerics.Tests;

/// <summary>The portable functions against the platform's own.</summary>
public class MathematicsTests
{
    private static IEnumerable<double> Between(double low, double high)
    {
        var random = new Random(1);
        return Enumerable.Range(0, 2000).Select(_ => low + (high - low) * random.NextDouble());
    }

    [Fact]
    public void Exponentials_and_sines_are_right_to_round_off()
    {
        Assert.All(Between(-50, 5), x => Assert.Equal(1, Portable.Exp(x) / Math.Exp(x), 1e-13));
        Assert.All(Between(-20, 20), turns => Assert.Equal(double.SinPi(2 * turns), Portable.SinTurns(turns), 1e-14));
    }

    [Fact]
    public void Cube_roots_are_right_to_round_off_at_any_size() =>
        Assert.All(Between(-300, 300).Select(Math.Exp), x => Assert.Equal(1, Roots.CubeRoot(x) / Math.Cbrt(x), 1e-14));

    [Fact]
    public void A_bound_on_a_square_root_is_never_below_it_and_barely_above()
    {
        Assert.Equal(0, Roots.AtLeastSquareRoot<Scalar>(0).Value);
        Assert.All(Between(-300, 300).Select(Math.Exp), x => Assert.InRange(Roots.AtLeastSquareRoot<Scalar>(x).Value / Math.Sqrt(x), 1, 1.0014));
    }

    [Fact]
    public void Drag_is_Mannings() =>
        Assert.All(Between(-12, 5).Select(Math.Exp), radius => Assert.Equal(1, Manning.Drag<Scalar>(1, 1 / radius).Value * Math.Pow(radius, 4.0 / 3), 1e-13));

    [Fact]
    public void A_root_is_found_from_any_guess() =>
        Assert.All(Between(-10, 10).Select(Math.Exp), guess => Assert.Equal(Math.Pow(7, 0.2), Roots.Rising(default(FifthPowerLessSeven), 0, guess), 1e-12));

    [Fact]
    public void The_mean_and_range_of_a_series_are_those_of_its_values()
    {
        Series[] kinds =
        [
            new ConstantSeries(3), new TableSeries([new(1, 2), new(4, -1), new(5, 6)]), new GaussianSeries(2, 3, 0.7, 1), new SineSeries(1, 2, 3.3, 0.4),
        ];
        (double From, double To)[] spans = [(0, 9), (0.5, 1.5), (2.9, 3.2), (4.5, 20)];

        Assert.All(kinds.SelectMany(series => spans.Select(span => (series, span.From, span.To))), sample =>
        {
            var (series, from, to) = sample;
            var values = Enumerable.Range(0, 100_000).Select(index => series.At(from + (to - from) * (index + 0.5) / 100_000)).ToList();
            Assert.Equal(values.Average(), series.Mean(from, to), 1e-7);
            Assert.Equal(values.Min(), series.Range(from, to).Min, 1e-3);
            Assert.Equal(values.Max(), series.Range(from, to).Max, 1e-3);
        });
    }

    private readonly struct FifthPowerLessSeven : IFunction
    {
        public double At(double x) => Math.Pow(x, 5) - 7;
    }
}
