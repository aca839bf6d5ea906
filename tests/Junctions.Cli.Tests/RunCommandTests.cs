using System.Globalization;
using Junctions.Formats.Results;
using static Junctions.Tests.CommandLine;

namespace Junctions.Tests;

public sealed class RunCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public static TheoryData<string> Examples =>
        [.. Directory.GetFiles(Example(""), "*.yaml", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(Example(""), path))];

    private string Out => folder["out"];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_example_runs_and_keeps_its_water(string name)
    {
        // The paper's tests are run to their ends by the validation.
        Invoke(["run", Example(name), "--out", Out, .. name.StartsWith("paper", StringComparison.Ordinal) ? ["--set", "time.end=0.2"] : Array.Empty<string>()]).Is(0);

        Assert.InRange(Summary(Out).GetProperty("volume").GetProperty("error").GetDouble(), -1e-11, 1e-11);
        Assert.True(Summary(Out).GetProperty("min_depth").GetDouble() >= 0);
    }

    [Fact]
    public void The_scenario_in_the_manual_runs()
    {
        var yaml = File.ReadAllText(Path.Combine(Repository.Root, "docs", "scenario.md")).Split("```yaml")[1].Split("```")[0];

        Assert.DoesNotContain("warning", Invoke("run", folder.Write("s.yaml", yaml), "--out", Out).Is(0).Messages, StringComparison.Ordinal);
    }

    [Fact]
    public void Results_of_the_first_format_still_make_a_report()
    {
        var archive = Directory.GetFiles(Path.Combine(Repository.Root, "tests", "Junctions.Formats.Tests", "Results", "Format1"));
        Array.ForEach(archive, file => folder.Write($"out/{Path.GetFileName(file)}", File.ReadAllBytes(file)));

        Invoke("report", Out).Is(0);

        Assert.Contains("Format 1", File.ReadAllText(folder["out/report.html"]), StringComparison.Ordinal);
    }

    [Fact]
    public void The_files_hold_Ritters_solution_at_exactly_the_times_asked_for()
    {
        var reply = Invoke("run", Example("dam-break.yaml"), "--out", Out).Is(0, "Completed 6 s", "50 + 0 in - 0 out = 50 m³");

        var (gauges, profile) = (Rows("gauges.csv"), Rows("profile.csv"));
        Assert.Empty(reply.Output);
        Assert.Equal("time,gauge,depth,level,velocity,discharge".Split(','), gauges[0]);
        Assert.Equal("channel,distance,x,y,bed,depth,level,velocity,discharge".Split(','), profile[0]);
        Assert.Equal(Enumerable.Range(0, 61).Select(i => i / 10.0), gauges.Where(row => row[1] == "dam").Select(row => Number(row[0])));
        Assert.Equal(4 / 9.0, Number(gauges[^2][2]), 0.002);
        Assert.Equal(8 / 27.0 * Math.Sqrt(9.81), Number(gauges[^2][5]), 0.002);
        Assert.Equal(50, profile.Skip(1).Sum(row => 0.1 * Number(row[5])), 1e-10);
    }

    [Fact]
    public void The_summary_has_every_promised_key()
    {
        Assert.Empty(Run("--quiet", "--method", "MESH", "--order", "1", "--engine", "direct").Is(0).Messages);

        var summary = Summary(Out);
        const string Keys = "format status method order engine nodes actors cells steps cell_updates simulated_seconds setup_seconds "
            + "solve_seconds min_depth recoveries resumed_from warnings state_sha256 volume";
        Assert.Empty(Keys.Split(' ').Except(summary.EnumerateObject().Select(property => property.Name)));
        Assert.Equal("completed mesh 1 direct 1", string.Join(' ', "status method order engine simulated_seconds".Split(' ').Select(summary.GetProperty)));
    }

    [Fact]
    public void Earlier_results_go_only_with_force_and_good_input_and_other_files_stay()
    {
        Run().Is(0);
        var (first, notes) = (StateSha256(Out), folder.Write("out/notes.txt", "mine"));

        Run("--set", "time.end=2").Is(2, "already holds results", "--force");
        Run("--set", "time.end=-2", "--force").Is(2, "time.end");
        Assert.Equal(first, StateSha256(Out));

        Run("--set", "time.end=0.5", "--force").Is(0);
        Assert.NotEqual(first, StateSha256(Out));
        Assert.Equal("0.5", Rows("gauges.csv")[^1][0]);
        Assert.Equal("mine", File.ReadAllText(notes));
    }

    [Fact]
    public void Force_does_not_replace_an_input()
    {
        var input = folder.Write("out/profile.csv", "time,flow\n0,0.01");

        Run("--force", "--set", $"nodes.fork.inflow={{file: '{input}'}}").Is(2, "is an input");

        Assert.Equal("time,flow\n0,0.01", File.ReadAllText(input));
    }

    [Theory]
    [InlineData("actors")]
    [InlineData("direct")]
    public void A_failed_run_names_the_place_and_time_and_keeps_its_results(string engine)
    {
        Run("--engine", engine, "--quiet", "--method", "psfp", "--set", "time.end=5", "--set", "nodes.inlet.boundary.velocity=3")
            .Is(1, "failed at t = 1.", "junction 'fork'", "use method 'cell'");

        Assert.Equal("fork", Summary(Out).GetProperty("failure").GetProperty("element").GetString());
        AssertKeptSoFar("failed", interval: 0.05);
    }

    [SkippableTheory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public void An_interrupted_run_gets_code_130_and_keeps_its_results(string signal)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The test sends signals with Linux's tools.");

        // Tests that were started in the background would pass on an ignored SIGINT.
        using var run = new Child(
            ["env", "--default-signal=INT", .. Executable, "run", Example("fork.yaml"), "--out", Out, "--set", "time.end=1e6", "--set", "output={every: 1, fields_every: 5}"]);
        run.Await(() => new FileInfo(folder["out/gauges.csv"]) is { Exists: true, Length: > 500 });
        Run("--force").Is(2, "Another run is writing");
        run.Signal(signal);

        run.Finish().Is(130, "Interrupted at");
        AssertKeptSoFar("interrupted", interval: 1);
    }

    [Theory]
    [InlineData("canal-network.yaml", "cell", "10min")]
    [InlineData("river-flood.yaml", "cell", "1h")]
    [InlineData("fork.yaml", "mesh", "2.5")]
    public void Every_engine_thread_count_and_vector_width_gives_the_same_bits(string example, string method, string end)
    {
        string[] run = ["run", Example(example), "--method", method, "--set", $"time.end={end}", "--out"];
        using var scalar = new Child([.. Executable, .. run, folder["scalar"]], null, ("DOTNET_EnableHWIntrinsic", "0"));

        Invoke([.. run, Out, "--engine", "direct"]).Is(0);
        Invoke([.. run, folder["one"], "--threads", "1"]).Is(0);
        Invoke([.. run, folder["three"], "--threads", "3"]).Is(0);
        scalar.Finish().Is(0);

        Assert.All(["one", "three", "scalar"], other => AssertSameResults(folder[other]));
    }

    [Fact]
    public void The_locale_changes_no_result()
    {
        string[] run = ["run", Example("river-flood.yaml"), "--set", "time.end=1.5h", "--set", "nodes.town.at=[6000.5, -400]", "--out"];
        var (usual, foreign) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        (foreign.NumberFormat.NumberDecimalSeparator, foreign.NumberFormat.NumberGroupSeparator) = (",", ".");
        (foreign.NumberFormat.NegativeSign, foreign.DateTimeFormat.TimeSeparator) = ("\u2212", ".");
        Invoke([.. run, Out]).Is(0);

        CultureInfo.CurrentCulture = foreign;
        try
        {
            Invoke([.. run, folder["foreign"]]).Is(0, "Completed 90 min");
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }

        AssertSameResults(folder["foreign"]);
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("-2", "'-2")]
    [InlineData(" +x", "' +x")]
    [InlineData("a;=1", "\"a;=1\"")]
    [InlineData("Pont \"neuf\", été", "\"Pont \"\"neuf\"\", été\"")]
    public void A_name_stays_text_in_a_spreadsheet(string name, string cell)
    {
        var path = folder.Write("s.yaml", $$$"""
            time: {end: 1}
            nodes: {a: {at: [0, 0]}, b: {at: [10, 0]}}
            channels: {'{{{name}}}': {from: a, to: b, width: 1}}
            gauges: {'{{{name}}}': {node: a}}
            """);

        Invoke("run", path, "--out", Out).Is(0);

        Assert.Equal($"0,{cell},0,0,0,0", File.ReadAllLines(folder["out/gauges.csv"])[1]);
        Assert.StartsWith($"{cell},", File.ReadAllLines(folder["out/profile.csv"])[1], StringComparison.Ordinal);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private Reply Run(params string[] more) => Invoke(["run", Example("fork.yaml"), "--out", Out, "--set", "time.end=1", .. more]);

    private string[][] Rows(string file) => [.. File.ReadLines(Path.Combine(Out, file)).Select(line => line.Split(','))];

    private void AssertSameResults(string other)
    {
        Assert.Equal(StateSha256(Out), StateSha256(other));
        Assert.All(["gauges.csv", "profile.csv"], file => Assert.Equal(File.ReadAllText(Path.Combine(Out, file)), File.ReadAllText(Path.Combine(other, file))));
    }

    private void AssertKeptSoFar(string status, double interval)
    {
        var reached = Summary(Out).GetProperty("simulated_seconds").GetDouble();
        using var results = ResultReader.Open(Out);

        Assert.Equal(status, Summary(Out).GetProperty("status").GetString());
        Assert.InRange(Summary(Out).GetProperty("volume").GetProperty("error").GetDouble(), -1e-11, 1e-11);
        Assert.InRange(results.ReadGauges().Last().Time, Math.Max(interval, reached - interval), reached);
        Assert.InRange(results.Times[^1], 0, reached);
        Assert.Equal(["channel", "stem", "north", "south"], Rows("profile.csv").Select(row => row[0]).Distinct());
    }
}
