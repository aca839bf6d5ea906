using System.Text;
using System.Text.RegularExpressions;

namespace Junctions.Tests.Yaml;

/// <summary>Whatever is done to a file, it gives a result or problems that say where they are.</summary>
public sealed partial class DamageTests : IDisposable
{
    private const string Series = "Gauge 12\ndate;flow (m3/s);stage\n12.03.2024 00:00;1,5;2\n12.03.2024 01:30;1.234,25;2\n13.03.2024 01:00;3;2,5\n";

    private static readonly string[] Numbers = ["0", "-1", "1e-300", "1e300", "1e-4", "1e5", "3", "0.5", "2147483648", ".nan", "null", "[]", "{}", "''"];
    private static readonly string[] Marks = [.. "[]{}:,;'\"&*!|>#%-?\\\t\n\r\0é".Select(mark => $"{mark}"), "<<: ", "---\n", "\\U99999999", "*a", "&a ", "!!x "];

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_damaged_scenario_is_read_or_refused() => Try(Samples.Everything, 1500, bytes => ScenarioFile.Load(folder.Write("s.yaml", bytes)));

    [Fact]
    public void A_damaged_scenario_that_passes_its_checks_can_be_stepped()
    {
        var river = File.ReadAllText(Path.Combine(Repository.Root, "examples", "river-flood.yaml"));
        File.Copy(Path.Combine(Repository.Root, "examples", "river-flood.csv"), folder["river-flood.csv"]);

        Assert.All([Samples.Tee, river], text => Try(text, 600, bytes =>
        {
            var scenario = ScenarioFile.Load(folder.Write("s.yaml", bytes));
            if (Networks.NetworkPlanner.Plan(scenario).Cells < 10_000)
            {
                using var simulation = new Simulation(scenario);
                while (simulation.Steps < 5 && simulation.Step())
                {
                    Assert.InRange(simulation.ReadVolume().Error, -1e-9, 1e-9);
                }
            }
        }));
    }

    [Theory]
    [InlineData(Series)]
    [InlineData("\"time (h)\",flow\n0,1.5\n1.5,\"1,234.25\"\n25,3e0\n")]
    [InlineData("date\ttime\tflow\n3/12/24\t12:00 AM\t1\n3/13/24\t1:00 PM\t2\n")]
    public void A_damaged_series_is_read_or_refused(string csv) => Try(csv, 1000, bytes =>
    {
        folder.Write("q.csv", bytes);
        var scenario = ScenarioFile.Parse(Samples.Tee, ["time.start=2024-03-12", "nodes.fork.inflow={file: q.csv, column: flow}"], folder.Root);
        var rows = ((TableSeries)scenario.Nodes[1].Inflow!).Rows;
        Assert.All(rows, row => Assert.True(double.IsFinite(row.Key + row.Value)));
        Assert.Equal(rows.OrderBy(row => row.Key), rows);
    });

    private static void Try(string good, int trials, Action<byte[]> use)
    {
        var refused = 0;
        for (var seed = 0; seed < trials; seed++)
        {
            var bytes = Damage(good, new Random(seed));
            var error = Record.Exception(() => use(bytes));
            var clear = error switch
            {
                ScenarioException { Problems: [_, ..] problems } => problems.All(problem => problem.File is not null && problem.Message.Length > 10),
                SimulationException => !error.Message.Contains("unexpected", StringComparison.Ordinal),
                _ => error is null,
            };
            Assert.True(clear, $"Seed {seed}: {error}\n{Encoding.UTF8.GetString(bytes)}");
            refused += error is null ? 0 : 1;
        }

        // Both outcomes must be common, or the test shows little.
        Assert.InRange(refused, trials / 20, trials - trials / 20);
    }

    private static byte[] Damage(string text, Random random)
    {
        var (at, lines, numbers) = (random.Next(text.Length), text.Split('\n'), Number().Matches(text));
        var (line, number, span) = (random.Next(lines.Length), numbers[random.Next(numbers.Count)], Math.Min(random.Next(1, 12), text.Length - at));
        var bytes = Encoding.UTF8.GetBytes(random.Next(9) switch
        {
            0 => text[..at],
            1 => text.Remove(at, span),
            2 => text.Insert(at, Marks[random.Next(Marks.Length)]),
            3 => string.Join('\n', [.. lines[..line], .. lines[(line + 1)..]]),
            4 => string.Join('\n', [.. lines[..line], lines[random.Next(lines.Length)], .. lines[line..]]),
            _ => text.Remove(number.Index, number.Length).Insert(number.Index, Numbers[random.Next(Numbers.Length)]),
        });
        if (random.Next(8) == 0 && bytes.Length > 0)
        {
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        }

        return bytes;
    }

    [GeneratedRegex("-?[0-9][0-9.]*")]
    private static partial Regex Number();
}
