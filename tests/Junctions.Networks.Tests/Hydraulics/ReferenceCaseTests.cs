using System.Globalization;
using Junctions.Numerics;
using Junctions.Tests;
using Xunit.Abstractions;

namespace Junctions.Networks.Tests.Hydraulics;

/// <summary>The single cell against an independent 2D solver, measurements and handbook values.</summary>
public class ReferenceCaseTests(ITestOutputHelper output)
{
    [SkippableTheory]
    [InlineData("tee-wave", 0.07)]
    [InlineData("side-wave", 0.07)]
    [InlineData("tee-bore", 0.07)]
    [InlineData("tee-supercritical", 0.07)]
    [InlineData("grid-wave", 0.36)]
    [InlineData("grid-supercritical", 0.55)]
    public void Gauges_follow_the_2D_solution(string name, double tolerance) => Report(name, ErrorAgainst2D(Load(name), name), 0, tolerance);

    [SkippableFact]
    public void First_order_misses_what_the_gradient_captures()
    {
        var scenario = Load("tee-wave");
        Report("first order", ErrorAgainst2D(scenario with { Numerics = scenario.Numerics with { Order = 1 } }, "tee-wave"), 0.07, 1);
    }

    [SkippableTheory]
    [InlineData(true, 0.8, 2)]
    [InlineData(false, 10, 40)]
    public void A_slow_bend_loses_a_handbook_head_only_with_the_correction(bool lowFroude, double least, double most)
    {
        var scenario = Load("slow-bend");
        var outcome = Outcome.Of(scenario with { Numerics = scenario.Numerics with { LowFroude = lowFroude } });

        static double Head(Reading reading) => reading.Velocity * reading.Velocity / (2 * Flume.G);
        var (before, after) = (outcome.Last("before"), outcome.Last("after"));
        Report("velocity heads", (before.Level + Head(before) - after.Level - Head(after)) / Head(after), least, most);
    }

    [SkippableTheory]
    [InlineData("weber-25", 0.088)]
    [InlineData("weber-75", 0.053)]
    public void A_confluence_backs_up_as_measured(string name, double measured)
    {
        var outcome = Outcome.Of(Load(name));

        double Depth(string gauge) => outcome.Readings[gauge].Where(row => row.Time >= 300).Average(row => row.Value.Depth);
        Report(name, Depth("upstream") / Depth("downstream") - 1, measured - 0.025, measured + 0.025);
    }

    [SkippableFact]
    public void A_dam_break_over_a_hump_follows_the_measurements()
    {
        var outcome = Outcome.Of(Load("cadam-hump"));

        foreach (var (gauge, tolerance) in new[] { ("G4", 0.05), ("G10", 0.06), ("G13", 0.025), ("G20", 0.03) })
        {
            TableRow[] depths = [.. outcome.Readings[gauge].Select(row => new TableRow(row.Time, row.Value.Depth))];
            var error = Rows($"data/cadam-hump/{gauge}.csv").Average(row => Math.Abs(depths.At(Number(row[0])) - Number(row[1])));
            Report(gauge, error, 0, tolerance);
        }
    }

    [SkippableFact]
    public void The_delta_floods_at_river_speeds()
    {
        var scenario = Load("colville-delta");
        scenario = scenario with { Time = scenario.Time with { End = 5 * 3600 } };

        var outcome = Outcome.Of(scenario);
        var lossless = Outcome.Of(scenario with { Numerics = scenario.Numerics with { Method = JunctionMethod.Psfp } });

        // Friction sets most of the backwater, so junctions that lose head raise it only a little.
        static double Highest(Outcome run) => run.Cells.Max(cell => cell.Bed + cell.State.PeakDepth);
        Report("highest level over that with point junctions", Highest(outcome) / Highest(lossless), 1, 1.15);
        Report("fastest water", outcome.Cells.Max(cell => Math.Abs(cell.Velocity)), 0.05, 3);
        Report("fastest junction", outcome.Junctions.Max(cell => double.Hypot(cell.VelocityX, cell.VelocityY)), 0.05, 3);
    }

    private static Scenario Load(string name) => ScenarioFile.Load(Repository.Shared($"cases/{name}.yaml"));

    private static IEnumerable<string[]> Rows(string path) => File.ReadLines(Repository.Shared(path)).Skip(1).Select(line => line.Split(','));

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static double ErrorAgainst2D(Scenario scenario, string name)
    {
        var (outcome, still, every) = (Outcome.Of(scenario), scenario.Initial!.Depth!.Value, scenario.Output.Every!.Value);
        var pairs = Rows($"cases/{name}.2d.csv")
            .Select(row => (Ours: outcome.Readings[row[1]][(int)Math.Round(Number(row[0]) / every)].Value.Depth, Theirs: Number(row[2])))
            .ToList();
        return pairs.Sum(pair => Math.Abs(pair.Ours - pair.Theirs)) / pairs.Sum(pair => Math.Abs(pair.Theirs - still));
    }

    private void Report(string name, double value, double least, double most)
    {
        output.WriteLine($"{name}: {value:G4}");
        Assert.InRange(value, least, most);
    }
}
