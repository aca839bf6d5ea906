using System.Text;
using static Junctions.Tests.Yaml.Samples;

namespace Junctions.Tests.Yaml;

public sealed class ScenarioReadingTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Keys_reach_the_model()
    {
        var scenario = ScenarioFile.Parse(Everything);

        Assert.Equal(new TimeSettings { End = 5400, Cfl = 0.8, Start = new(2024, 3, 1, 6, 0, 0), Stepping = Stepping.Local }, scenario.Time);
        Assert.Equal(new OutputSettings { Every = 300, FieldsEvery = 90 }, scenario.Output);
        Assert.Equal(JunctionMethod.Full2D, scenario.Numerics.Method);
        Assert.Equal(new WaveBoundary(1, new GaussianSeries(0.4, 3, 1, 0.1)), scenario.Nodes[0].Boundary);
        Assert.Equal([new(0, 1), new(3600, 2)], Assert.IsType<TableSeries>(scenario.Nodes[1].Inflow).Rows);
        Assert.Equal(new LevelBoundary(new SineSeries(1, 0.5, 43200, 1), Flap: true), scenario.Nodes[2].Boundary);
        Assert.Equal((1, -1), (scenario.Channels[0].FromOffset, scenario.Channels[0].ToOffset));
        Assert.Equal([new TrapezoidSection(2, 1, 2) { Height = 3 }], scenario.Channels[1].Sections);
        Assert.Equal([new(0, 2), new(1, 1)], Assert.IsType<TableSection>(scenario.Channels[4].Sections[0]).Roughness);
        Assert.Equal(new BedPoint(new(300, 50), -1), scenario.Basins[0].BedPoints[1]);
        Assert.Equal(new Gate("gate", "c", "pond", 0.1, 1, 0.3) { Coefficient = 0.6 }, scenario.Structures[1]);
    }

    [Fact]
    public void The_sample_sets_every_property_of_the_model()
    {
        var seen = Flatten(ScenarioFile.Parse(Everything)).Select(value => value.Property).OfType<System.Reflection.PropertyInfo>().ToList();
        var all = seen.Select(property => property.ReflectedType!).Distinct().SelectMany(type => type.GetProperties());

        Assert.Empty(all.Except(seen));
    }

    [Fact]
    public void A_saved_scenario_reads_back_equal()
    {
        var rows = Enumerable.Range(0, 200).Select(i => new TableRow(i / 3.0, Math.Sqrt(i) * 1e-7)).ToArray();
        string[] names = ["a: b", " padded ", "<<", "~", "\"q\" \\", "- x", "*", "😀", "1e3", "a,b", "x\u2028y", "x,\u00A0y"];
        var scenario = ScenarioFile.Parse(Everything);
        scenario = scenario with
        {
            Nodes = [scenario.Nodes[0] with { Inflow = new TableSeries(rows) }, .. scenario.Nodes.Skip(1)],
            Gauges = [.. scenario.Gauges, .. names.Select(name => new Gauge(name) { Node = "b" })],
        };
        var comments = new Dictionary<string, string> { ["nodes.out.fall"] = "one\ntwo", ["channels.bc.section"] = "surveyed" };

        ScenarioFile.Save(scenario, folder["s.yaml"], new(["Title"], comments));

        Assert.Equal(Flatten(scenario), Flatten(ScenarioFile.Load(folder["s.yaml"])));
        var text = File.ReadAllText(folder["s.yaml"]);
        Assert.StartsWith("# Title\nformat: 1\n", text, StringComparison.Ordinal);
        Assert.Contains("  # one\n  # two\n  out.fall: {at: [400, 0], boundary: {type: free}}\n", text, StringComparison.Ordinal);
        Assert.Contains("    # surveyed\n    section:", text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(65001, true, "\r\n")]
    [InlineData(1200, true, "\r\n")]
    [InlineData(1200, false, "\n")]
    [InlineData(1201, true, "\n")]
    [InlineData(1201, false, "\r")]
    [InlineData(12000, true, "\n")]
    [InlineData(1252, false, "\r\n")]
    public void Any_encoding_gives_the_same_scenario(int codePage, bool mark, string lineEnd)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var path = folder.Write("s.yaml", [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Everything.Replace("\n", lineEnd))]);

        Assert.Equal(Flatten(ScenarioFile.Parse(Everything)), Flatten(ScenarioFile.Load(path)));
    }

    [Fact]
    public void One_byte_of_another_encoding_spoils_no_other_letter()
    {
        var path = folder.Write("s.yaml", [.. "name: Rhône à Vén"u8, 0xE9, .. "on\n"u8, .. Encoding.UTF8.GetBytes(Tee)]);

        Assert.Equal("Rhône à Vénéon", ScenarioFile.Load(path).Name);
    }

    [Fact]
    public void Another_alphabet_in_a_code_page_is_not_garbled_in_silence()
    {
        var path = folder.Write("s.yaml", CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(Tee + "name: Волга"));

        var warning = Assert.Single(ScenarioFile.Load(path).Source!.Warnings);

        Assert.Equal(16, warning.Line);
        Assert.Contains("UTF-8", warning.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_accent_is_the_same_whether_or_not_it_was_saved_apart_from_its_letter()
    {
        folder.Write("e\u0301.csv", "time,stage,de\u0301bit\n0,1,2");
        var text = Tee.Replace("fork:", "Vie\u0323\u0302t_Lo\u0301dz\u0301:").Replace("fork,", "Vi\u1EC7t_L\u00F3d\u017A,");

        var node = ScenarioFile.Parse(text, ["nodes.Vi\u1EC7t_L\u00F3d\u017A.inflow={file: e\u0301.csv, column: d\u00E9bit}"], folder.Root).Nodes[1];

        Assert.Equal("Vi\u1EC7t_L\u00F3d\u017A", node.Name);
        Assert.Equal([new(0, 2)], Assert.IsType<TableSeries>(node.Inflow).Rows);
    }

    [Fact]
    public void Text_copied_from_a_web_page_gives_the_same_scenario() =>
        Assert.Equal(Flatten(ScenarioFile.Parse(Tee)), Flatten(ScenarioFile.Parse(Tee.Replace(' ', '\u00A0'))));

    [Theory]
    [InlineData("01.03.2024 06:00")]
    [InlineData("1 March 2024 6:00 am")]
    [InlineData("2024/03/01 06:00:00")]
    public void The_start_may_be_any_date_that_cannot_be_mistaken(string start) =>
        Assert.Equal(new DateTime(2024, 3, 1, 6, 0, 0), ScenarioFile.Parse(Tee, [$"time.start={start}"]).Time.Start);

    [Fact]
    public void Json_is_read()
    {
        var scenario = ScenarioFile.Parse(
            "{\n\t\"name\":\"\\ud83d\\ude00 a\\/b\",\"time\":{\"end\":1e2},\"crs\":null,\n\t\"nodes\":{\"a\":{\"at\":[0,0]},\"b\":{\"at\":[9,0]}},"
            + "\n\t\"channels\":{\"c\":{\"from\":\"a\",\"to\":\"b\",\"width\":2}}\n}");

        Assert.Equal(("😀 a/b", 100, 2), (scenario.Name, scenario.Time.End, scenario.Channels[0].Width));
    }

    [Theory]
    [InlineData("90s", 90)]
    [InlineData("5 min", 300)]
    [InlineData("1h30min", 5400)]
    [InlineData("2D", 172800)]
    [InlineData("36:00:30", 129630)]
    [InlineData("2024-03-02", 64800)]
    public void Durations_have_units(string end, double seconds) =>
        Assert.Equal(seconds, ScenarioFile.Parse(Tee, ["time.start=2024-03-01T06:00", $"time.end={end}"]).Time.End);

    [Fact]
    public void Merge_keys_fill_what_is_not_given_and_an_override_changes_one_alias_only()
    {
        var text = Tee.Replace("left: {", "left: &arm {initial: {depth: 1}, ").Replace("{from: fork, to: south, width: 0.3}", "{to: south, <<: *arm}");

        var channels = ScenarioFile.Parse(text, ["channels.left.initial.depth=2"]).Channels;

        Assert.Equal(("fork", "south", 0.32), (channels[2].From, channels[2].To, channels[2].Width));
        Assert.Equal((2, 1), (channels[1].Initial[0].Depth, channels[2].Initial[0].Depth));
    }

    [Fact]
    public void Overrides_add_replace_and_remove()
    {
        string[] overrides =
            ["nodes.out.fall.bed=-1", "channels.ab.initial[1].level=2", "channels.ab.via.0=[40, 4]", "gauges.two=null", "gauges.new.node=a"];

        var scenario = ScenarioFile.Override(ScenarioFile.Parse(Everything), overrides);

        Assert.Equal(-1, scenario.Nodes[^1].Bed);
        Assert.Equal((2, new Point(40, 4)), (scenario.Channels[0].Initial[1].Level, scenario.Channels[0].Via[0]));
        Assert.Equal(["one", "three", "four", "new"], scenario.Gauges.Select(gauge => gauge.Name));
    }

    [SkippableFact]
    public void Every_shared_case_loads()
    {
        var cases = Directory.GetFiles(Repository.Shared("cases"), "*.yaml");

        Assert.NotEmpty(cases);
        Assert.All(cases, path => Assert.NotEmpty(ScenarioFile.Load(path).Channels));
    }
}
