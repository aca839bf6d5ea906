using System.Globalization;
using Junctions.Tests;
using Xunit.Abstractions;
using static Junctions.Networks.Tests.Hydraulics.Flume;

namespace Junctions.Networks.Tests.Hydraulics;

public class ExactSolutionTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData(1, 0.01)]
    [InlineData(2, 0.002)]
    [InlineData(3, 0.002)]
    public void A_dam_break_on_a_wet_bed_follows_Stoker(int order, double tolerance)
    {
        var middle = Solve(h => 2 * (Math.Sqrt(G) - Math.Sqrt(G * h)) - (h - 0.2) * Math.Sqrt(G * (h + 0.2) / (2 * h * 0.2)), 0.2, 1);
        var velocity = 2 * (Math.Sqrt(G) - Math.Sqrt(G * middle));
        double Exact(double speed) => speed > velocity * middle / (middle - 0.2) ? 0.2 : Math.Max(Fan(speed), middle);

        AssertDamBreak(0.2, order, Exact, tolerance);
    }

    [Theory]
    [InlineData(1, 0.015)]
    [InlineData(2, 0.003)]
    [InlineData(3, 0.003)]
    public void A_dam_break_on_a_dry_bed_follows_Ritter(int order, double tolerance) => AssertDamBreak(0, order, Fan, tolerance);

    [SkippableTheory]
    [InlineData("subcritical", 4.42, 2, 2e-4)]
    [InlineData("transcritical", 1.53, 0.66, 1e-3)]
    [InlineData("shock", 0.18, 0.33, 3e-3)]
    public void Steady_flow_over_a_bump_is_the_exact_one(string name, double discharge, double outlet, double tolerance)
    {
        TableRow[] exact = [.. File.ReadLines(Repository.Shared($"data/bump/bump_{name}.csv")).Skip(1)
            .Select(line => line.Split(',').Select(text => double.Parse(text, CultureInfo.InvariantCulture)).ToArray())
            .Select(row => new TableRow(row[0], row[1]))];
        TableRow[] bed = [.. Enumerable.Range(0, 1001).Select(i => new TableRow(i / 40.0, Math.Max(0, 0.2 - 0.05 * Math.Pow(i / 40.0 - 10, 2))))];

        var cells = new Flume(25, 250, 400)
        {
            Head = new DischargeBoundary(discharge),
            Tail = new LevelBoundary(outlet),
            Initial = [new() { Level = outlet }],
            Alter = channel => channel with { Bed = bed },
        }.Run().Cells;

        Report(name, Error(cells, distance => Numerics.Tables.At(exact, distance)), tolerance);
        Assert.InRange(cells.Average(cell => Math.Abs(cell.Discharge / discharge - 1)), 0, 3e-3);
    }

    [Theory]
    [InlineData(0.0005, 2)]
    [InlineData(0.0005, 3)]
    [InlineData(0.02, 2)]
    public void A_dry_slope_settles_at_normal_depth(double slope, int order)
    {
        var normal = Solve(h => h * Math.Pow(h / (1 + 2 * h), 2.0 / 3) * Math.Sqrt(slope) / 0.02 - 0.5, 0.01, 5);

        // On the steep slope the bed falls further in each cell than the water is deep.
        var cells = new Flume(1000, 50, 30_000)
        {
            Slope = slope,
            Order = order,
            Manning = 0.02,
            Head = new DischargeBoundary(0.5),
            Tail = new NormalBoundary(),
        }.Run().Cells;

        // Near the Froude number of roll waves, the inlet's disturbance dies away slowly.
        var tolerance = slope > 0.01 ? 2e-5 : 1e-6;
        Assert.All(cells.Skip(25), cell => Assert.Equal(normal, cell.Depth, tolerance));
        Assert.All(cells.Skip(25), cell => Assert.Equal(0.5, cell.Discharge, tolerance));
    }

    [Theory]
    [InlineData(1, 0.85)]
    [InlineData(2, 1.85)]
    [InlineData(3, 2.7)]
    public void A_smooth_wave_converges_at_the_order_asked_for(int order, double least)
    {
        var (coarse, fine) = (SimpleWaveError(400, order), SimpleWaveError(800, order));

        output.WriteLine($"errors {coarse:G3} and {fine:G3}: order {Math.Log2(coarse / fine):F2}");
        Assert.InRange(Math.Log2(coarse / fine), least, order + 0.5);
    }

    [Theory]
    [InlineData(1.2)]
    [InlineData(2.0)]
    [InlineData(10.0)]
    public void Third_order_makes_no_new_extrema_at_a_dam_break(double upstream)
    {
        var cells = new Flume(100, 400, 3) { Order = 3, Initial = [new() { Until = 50, Depth = upstream }, new() { Depth = 1 }] }.Run().Cells;

        // The exact depth only falls downstream, so any rise is an oscillation.
        var rise = cells.Zip(cells.Skip(1), (cell, next) => Math.Max(next.Depth - cell.Depth, 0)).Max() / (upstream - 1);
        output.WriteLine($"greatest rise {rise:G3} of the dam's height; range {cells.Min(cell => cell.Depth):R} to {cells.Max(cell => cell.Depth):R}");
        Assert.All(cells, cell => Assert.InRange(cell.Depth, 1 - 1e-12, upstream + 1e-12));
        Assert.InRange(rise, 0, 2e-3);
    }

    [Fact]
    public void Friction_alone_slows_a_current_as_its_equation_says()
    {
        var drag = G * 0.03 * 0.03 * Math.Pow(3, 4.0 / 3);

        var cells = new Flume(100, 50, 20)
        {
            Manning = 0.03,
            Head = new OpenBoundary(),
            Tail = new OpenBoundary(),
            Initial = [new() { Depth = 1, Velocity = 2 }],
        }.Run().Cells;

        Assert.All(cells, cell => Assert.Equal(2 / (1 + drag * 2 * 20), cell.Velocity, 1e-4));
    }

    private static double Fan(double speed) => Math.Min(Math.Pow(Math.Max(2 * Math.Sqrt(G) - speed, 0), 2) / (9 * G), 1);

    private static double Error(List<FinalCell> cells, Func<double, double> exact) =>
        cells.Sum(cell => Math.Abs(cell.Depth - exact(cell.Distance))) / cells.Sum(cell => exact(cell.Distance));

    /// <summary>A hump that runs one way carries its depth along straight characteristics, until it breaks.</summary>
    private static double SimpleWaveError(int count, int order)
    {
        const double length = 40, end = 2;
        static double Hump(double x) => 1 + 0.1 * Math.Exp(-Math.Pow((x - 15) / 2.5, 2));
        static double Velocity(double h) => 2 * (Math.Sqrt(G * h) - Math.Sqrt(G));
        static double Later(double x) => Hump(Solve(start => start + end * (Velocity(Hump(start)) + Math.Sqrt(G * Hump(start))) - x, x - 20, x));
        var size = length / count;
        double Mean(Func<double, double> value, double x) =>
            (5 * value(x - Math.Sqrt(0.15) * size) + 8 * value(x) + 5 * value(x + Math.Sqrt(0.15) * size)) / 18;

        InitialState[] initial = [.. Enumerable.Range(0, count).Select(cell => new InitialState
        {
            Until = (cell + 1) * size,
            Depth = Mean(Hump, (cell + 0.5) * size),
            Discharge = Mean(x => Hump(x) * Velocity(Hump(x)), (cell + 0.5) * size),
        })];
        return Error(new Flume(length, count, end) { Order = order, Initial = initial }.Run().Cells, x => Mean(Later, x));
    }

    private void AssertDamBreak(double downstream, int order, Func<double, double> exactBySpeed, double tolerance)
    {
        var cells = new Flume(100, 500, 6) { Order = order, Initial = [new() { Until = 50, Depth = 1 }, new() { Depth = downstream }] }.Run().Cells;
        Report($"order {order}", Error(cells, distance => exactBySpeed((distance - 50) / 6)), tolerance);
    }

    private void Report(string name, double error, double tolerance)
    {
        output.WriteLine($"{name}: relative L1 error {error:G3}");
        Assert.InRange(error, 0, tolerance);
    }
}
