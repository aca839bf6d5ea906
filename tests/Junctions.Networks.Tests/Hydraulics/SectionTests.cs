using static Junctions.Networks.Tests.Hydraulics.Flume;

namespace Junctions.Networks.Tests.Hydraulics;

public class SectionTests
{
    private const double Discharge = 1.5;
    private const double Roughness = 0.015;

    private static readonly Dictionary<string, (Section Section, Func<double, (double Area, double Perimeter, double Width)> Wet)> Shapes = new()
    {
        ["rectangle"] = (new RectangleSection(2), h => (2 * h, 2 + 2 * h, 2)),
        ["trapezoid"] = (new TrapezoidSection(1, 1, 2), Trapezoid),
        ["triangle"] = (new TrapezoidSection(0, 1, 1), h => (h * h, 2 * Math.Sqrt(2) * h, 2 * h)),
        ["table"] = (new TableSection([new(0, 13), new(3, 10), new(4, 10), new(10, 13)]), Trapezoid),
        ["box"] = (new BoxSection(2, 3), h => (2 * h, 2 + 2 * h, 2)),
        ["circle"] = (new CircleSection(2), Circle),
    };

    public static TheoryData<string> Names => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Uniform_flow_runs_at_normal_depth(string shape)
    {
        var (section, wet) = Shapes[shape];
        var normal = Solve(h => FrictionSlope(wet(h)) - 0.001, 0.05, 1.8);

        var cells = Canal(section, 0.001, new NormalBoundary()).Run().Cells;

        Assert.All(cells, cell => Assert.Equal(normal, cell.Depth, 3e-4));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_mild_channel_is_critical_at_an_overfall(string shape)
    {
        var (section, wet) = Shapes[shape];
        var critical = Solve(h => FroudeSquared(wet(h)) - 1, 0.05, 1.8);

        var cells = (Canal(section, 0, new FreeBoundary()) with { Length = 20, Cells = 200, End = 200 }).Run().Cells;

        Assert.InRange(cells[^1].Depth / critical, 0.99, 1.03);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_backwater_curve_follows_its_equation(string shape)
    {
        var (section, wet) = Shapes[shape];
        double Rise(double h) => (FrictionSlope(wet(h)) - 0.001) / (1 - FroudeSquared(wet(h)));

        var cells = Canal(section, 0.001, new LevelBoundary(1.7)).Run().Cells;

        var (distance, depth) = (1000.0, 1.7);
        foreach (var cell in Enumerable.Reverse(cells))
        {
            for (; distance > cell.Distance + 0.05; distance -= 0.1)
            {
                depth += 0.1 * Rise(depth + 0.05 * Rise(depth));
            }

            Assert.Equal(depth, cell.Depth, 1e-3);
        }
    }

    [Fact]
    public void A_surcharged_pipe_loses_the_head_of_a_full_one()
    {
        var flume = Canal(new CircleSection(1), 0, new LevelBoundary(3)) with { Length = 100, Cells = 20, End = 600 };

        var cells = (flume with { Initial = [new() { Level = 3 }] }).Run().Cells;

        var slope = (cells[2].Level - cells[^3].Level) / (cells[^3].Distance - cells[2].Distance);
        Assert.InRange(slope / FrictionSlope((Math.PI / 4, Math.PI, 0)), 0.98, 1.02);
    }

    [Fact]
    public void A_narrowing_channel_keeps_its_energy_and_a_point_loss_takes_its_share()
    {
        var narrowing = Shaped(new TrapezoidSection(3, 1, 1) { At = 10 }, new TrapezoidSection(1, 0.5, 0.5) { At = 40 });
        var flume = new Flume(100, 200, 2000) { Head = new StateBoundary(1.2, 0.3), Tail = new LevelBoundary(1.1), Initial = [new() { Level = 1.1 }] };

        var cells = (flume with { Alter = channel => narrowing(channel) with { Losses = [new(70, 0.8)] } }).Run().Cells;

        static double Head(FinalCell cell) => cell.Velocity * cell.Velocity / (2 * G);
        var (wide, narrow, last) = (cells[5], cells[110], cells[^5]);
        Assert.Equal(wide.Level + Head(wide), narrow.Level + Head(narrow), 0.01 * Head(narrow));
        Assert.Equal(0.8, (narrow.Level + Head(narrow) - last.Level - Head(last)) / Head(last), 0.08);
    }

    [Fact]
    public void Panels_add_their_conveyances()
    {
        var section = new TableSection([new(0, 3), new(0, 0.5), new(4, 0.5), new(4, 0), new(5, 0), new(5, 3)]) { Roughness = [new(0, 3), new(4, 1)] };
        static double Carried(double area, double perimeter, double n) => area * Math.Pow(area / perimeter, 2.0 / 3) * Math.Sqrt(0.001) / n;
        var normal = Solve(h => Carried(4 * (h - 0.5), 3.5 + h, 3 * Roughness) + Carried(h, 1.5 + h, Roughness) - Discharge, 0.5, 3);

        Assert.Equal(normal, (Canal(section, 0.001, new NormalBoundary()) with { End = 20_000 }).Run().Cells[25].Depth, 0.01);
    }

    [Fact]
    public void Two_barrels_carry_twice_as_much()
    {
        Assert.All(Shapes.Values, shape =>
        {
            var one = Canal(shape.Section, 0.001, new FreeBoundary()) with { End = 500 };
            var two = one with { Head = new DischargeBoundary(2 * Discharge), Alter = channel => one.Alter(channel) with { Barrels = 2 } };
            Assert.All(one.Run().Cells.Zip(two.Run().Cells), pair => Assert.Equal(pair.First.Depth, pair.Second.Depth, 1e-7));
        });
    }

    [Fact]
    public void Water_above_the_banks_is_held_and_reported()
    {
        var flume = new Flume(10, 10, 1) { Initial = [new() { Depth = 1.5 }], Alter = Shaped(new TrapezoidSection(1, 1, 1) { Height = 1 }) };

        var summary = flume.Run().Summary;

        Assert.Equal(10 * (2 + 3 * 0.5), summary.Volume.Final, 1e-12);
        Assert.Contains("0.5 m above the banks of channel 'flume'", Assert.Single(summary.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Water_above_a_rim_floods_out()
    {
        var outcome = new Flume(10, 10, 200)
        {
            Manning = 0.02,
            Head = new DischargeBoundary(0.1),
            Alter = channel => channel with { Reaches = [new("upper", 5.5) { Rim = 0.5 }] },
        }.Run();

        Assert.Equal(0.5, outcome.Cells[5].Depth, 1e-12);
        Assert.Equal(20 - outcome.Summary.Volume.Final, outcome.Cells[5].State.Flooded, 1e-9);
    }

    private static Flume Canal(Section section, double slope, Boundary tail) =>
        new(1000, 50, 10_000) { Slope = slope, Manning = Roughness, Head = new DischargeBoundary(Discharge), Tail = tail, Alter = Shaped(section) };

    private static double FrictionSlope((double Area, double Perimeter, double Width) wet) =>
        Math.Pow(Roughness * Discharge / wet.Area, 2) / Math.Pow(wet.Area / wet.Perimeter, 4.0 / 3);

    private static double FroudeSquared((double Area, double Perimeter, double Width) wet) =>
        Discharge * Discharge * wet.Width / (G * Math.Pow(wet.Area, 3));

    private static (double, double, double) Trapezoid(double h) => (h + 1.5 * h * h, 1 + (Math.Sqrt(2) + Math.Sqrt(5)) * h, 1 + 3 * h);

    private static (double, double, double) Circle(double h)
    {
        var angle = 2 * Math.Acos(1 - h);
        return ((angle - Math.Sin(angle)) / 2, angle, 2 * Math.Sin(angle / 2));
    }
}
