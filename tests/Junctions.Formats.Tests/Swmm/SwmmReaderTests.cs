using System.Text;
using Junctions.Formats.Swmm;
using Junctions.Numerics;
using Junctions.Tests;
using static Junctions.Formats.Tests.Swmm.Inp;

namespace Junctions.Formats.Tests.Swmm;

public class SwmmReaderTests
{
    [Theory]
    [InlineData("", 0.028316846592, 0.3048)]
    [InlineData("FLOW_UNITS gpm", 6.30901964e-5, 0.3048)]
    [InlineData("FLOW_UNITS MGD", 0.0438126364, 0.3048)]
    [InlineData("FLOW_UNITS LPS", 0.001, 1)]
    [InlineData("FLOW_UNITS MLD", 0.0115740741, 1)]
    public void The_unit_of_flow_sets_the_unit_of_length_but_not_the_roughness(string option, double flow, double length)
    {
        var scenario = Read(Pipe.Replace("FLOW_UNITS CMS", option) + "[DWF]\ntop FLOW 1");

        Trial.Near(flow, scenario.Nodes[0].Inflow!.At(0), 1e-8);
        Assert.Equal((100 * length, 0.013), (scenario.Channels[0].Length!.Value, scenario.Channels[0].Manning!.Value));
    }

    [Fact]
    public void A_model_in_feet_gives_the_result_of_the_same_model_in_metres()
    {
        var (metres, feet) = (new Trial(Read(Town())), new Trial(Read(Town(1 / 0.3048))));

        Assert.All(metres.Peaks.Zip(feet.Peaks), pair =>
        {
            Assert.True(pair.First.Discharge > 0.01);
            Assert.Equal(pair.First.Level!.Value, pair.Second.Level!.Value, 1e-6);
            Assert.Equal(pair.First.Discharge!.Value, pair.Second.Discharge!.Value, 1e-6);
        });
    }

    [Fact]
    public void An_imported_model_runs_to_the_same_bits_and_reports_every_name()
    {
        var model = Read(Town());

        var trial = new Trial(ScenarioFile.Parse(AsYaml(model)));

        Assert.Equal(new Trial(model).Summary.StateSha256, trial.Summary.StateSha256);
        Assert.Equal(
            "Rue M1 M2 bend étang sea works P1 P2 box ditch lift drain spill", string.Join(' ', trial.Peaks.Select(peak => peak.Name)));
        Assert.Equal(["sea", "works"], model.Gauges.Select(gauge => gauge.Node));
    }

    [Fact]
    public void However_it_was_saved_a_model_reads_the_same()
    {
        var (text, windows) = (Town(), CodePagesEncodingProvider.Instance.GetEncoding(1252)!);
        byte[][] files =
        [
            [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(text.Replace("\n", "\r\n"))],
            windows.GetBytes(text.Replace("\n", " ;remark\r\r")),
            Encoding.UTF8.GetBytes(text.Replace(" ", "\t\u00A0").Replace("[JUNCTIONS]", "  [junc]").Replace("CIRCULAR", "Circular_pipe")),
            Encoding.UTF8.GetBytes(text.Replace("06/04/2021", "Jun-04-2021").Replace("P1 Rue M1", "\"P1\" RUE m1").Replace("M2 étang", "M2 E\u0301tang")),
            Encoding.UTF8.GetBytes(text.Replace("06/04/2021", "2021-06-04").Replace("0:30 0", "0.5 0")),
        ];
        using var folder = new ScratchFolder();

        Assert.All(files, bytes => Assert.Equal(AsYaml(Read(text)), AsYaml(SwmmReader.Read(folder.Write("a.inp", bytes)))));
    }

    [Fact]
    public void Offsets_may_be_levels()
    {
        var channel = Read(Pipe.Replace("0.013 0 0", "0.013 10.5 *") + "[OPTIONS]\nLINK_OFFSETS ELEVATION").Channels[0];

        Assert.Equal([new(0, 10.5), new(100, 9)], channel.Bed!);
    }

    [Fact]
    public void An_inflow_is_zero_beyond_its_series_and_later_rows_replace_earlier_ones()
    {
        var inflow = Read(Pipe + """
            [POLLUTANTS]
            salt MG/L 0 0 0 0
            [INFLOWS]
            top FLOW "" FLOW 1 1 99
            top FLOW storm FLOW 7 2 0.5
            top salt storm CONCEN
            [DWF]
            top FLOW 0.25
            [TIMESERIES]
            storm 1.30 1 1:30 3
            storm 25:00 3
            """).Nodes[0].Inflow!;

        double[] minutes = [0, 77.9, 78, 84, 90, 1499, 1501];
        Assert.Equal([0.75, 0.75, 2.75, 4.75, 6.75, 6.75, 0.75], minutes.Select(minute => inflow.At(60 * minute)));
    }

    [Fact]
    public void Patterns_follow_the_calendar_and_the_weekend_replaces_the_hours()
    {
        var inflow = Read(Pipe + $"""
            [OPTIONS]
            START_TIME 22:30
            END_DATE 06/05/2021
            [DWF]
            top FLOW 1 end "" hours days months
            top FLOW 1 end hours days months
            [PATTERNS]
            months MONTHLY 1 1 1 1 1 2
            days DAILY 1 1 1 1 1 3 5
            hours HOURLY {string.Join(' ', Enumerable.Range(0, 12))}
            hours {string.Join(' ', Enumerable.Range(12, 12))}
            end WEEKEND 7 11
            """).Nodes[0].Inflow!;

        double[] minutes = [0, 29, 31, 89, 91, 151];
        Assert.Equal([132, 132, 138, 138, 70, 110], minutes.Select(minute => inflow.At(60 * minute)));
    }

    [Fact]
    public void A_stage_is_read_from_a_file_beside_the_model_and_holds_beyond_its_ends()
    {
        using var folder = new ScratchFolder();
        folder.Write("my data/tide.dat", ";levels\n06/04/2021 1:00 9.5\n2:00 9.7\n");
        var path = folder.Write("a.inp", Pipe.Replace("FREE", "TIMESERIES tide YES") + "[TIMESERIES]\ntide FILE \"my data\\tide.dat\"");

        var outfall = Assert.IsType<LevelBoundary>(SwmmReader.Read(path).Nodes[1].Boundary);

        Assert.Equal((true, 9.5, 9.6), (outfall.Flap, outfall.Value.At(0), Math.Round(outfall.Value.At(5400), 9)));
    }

    [Fact]
    public void A_tidal_curve_repeats_each_day()
    {
        var text = Pipe.Replace("FREE", "TIDAL tide").Replace("END_TIME 2:00", "END_TIME 60:00") + "[CURVES]\ntide TIDAL 0 9 12 11 24 9";

        Assert.Equal(10, ((LevelBoundary)Read(text).Nodes[1].Boundary!).Value.At(54 * 3600));
    }

    [Fact]
    public void A_chain_of_conduits_is_one_channel_whose_manholes_flood()
    {
        var text = Pipe.Replace("pipe top sea 100", "upper top mid 60 0.013 0 0\npipe mid sea 40").Replace("top 10", "top 10 9\nmid 9.4 1.5");
        var scenario = Read(text + "upper RECT_OPEN 1 0.8 0 0\npipe RECT_OPEN 1 0.8 0 0\n[DWF]\ntop FLOW 6\n[OPTIONS]\nEND_TIME 0:10");

        var trial = new Trial(scenario);

        Assert.Equal([("upper", 60), ("pipe", 100)], Assert.Single(scenario.Channels).Reaches.Select(reach => (reach.Name, reach.Until)));
        Assert.Equal(10.9, trial.Peak("node", "mid").Level!.Value, 0.4);
        Trial.Near((6 - trial["sea"][^1].Discharge) * 600, trial.Peak("node", "mid").Flooded!.Value, 0.1);
    }

    [Fact]
    public void Flood_water_ponds_only_if_the_model_allows_it()
    {
        var text = Pipe.Replace("top 10", "top 10 0 0 0 500") + "[INFLOWS]\ntop FLOW storm\n[TIMESERIES]\nstorm 0 6 0:05 6\n[OPTIONS]\nEND_TIME 0:30\n";

        var (lost, ponded) = (new Trial(Read(text)), new Trial(Read(text + "ALLOW_PONDING YES")));

        Assert.Equal(11, lost.Peak("node", "top").Level);
        Assert.InRange(lost.Peak("node", "top").Flooded!.Value, 900, 1300);
        Assert.Equal(0, ponded.Peak("node", "top").Flooded);
        Assert.InRange(ponded.Peak("node", "top").Level!.Value, 12, 11 + 1300 / 500.0);
    }

    [Theory]
    [InlineData("a 0 100\nb 0 -100\nfork 100 0\nsea 250 0", true)]
    [InlineData("a 0 1000\nb 0 -1000\nfork 1000 0\nsea 2500 0", true)]
    [InlineData("a 0 100\nb 0 -100\nfork 100 0\nsea 9000 0", false)]
    [InlineData("a 0 0\nb 0 0\nfork 0 0\nsea 0 0", false)]
    [InlineData("", false)]
    public void A_junction_is_solved_in_2D_only_where_the_map_is_to_scale(string coordinates, bool trusted)
    {
        var scenario = Read($"""
            [OPTIONS]
            END_TIME 0:05
            [JUNCTIONS]
            a 2 0 1
            b 2 0 1
            fork 1
            [OUTFALLS]
            sea 0 NORMAL
            [CONDUITS]
            A a fork 140 0.02 0 0
            B b fork 140 0.02 0 0
            C fork sea 150 0.02 0 0
            [XSECTIONS]
            A RECT_OPEN 4 3 0 0
            B TRIANGULAR 4 8 0 0
            C TRAPEZOIDAL 4 3 1 2
            [COORDINATES]
            {coordinates}
            """);

        Assert.Equal(trusted, new Trial(scenario).Plan.Elements.Any(element => element.Kind == Networks.ElementKind.Junction));
        Assert.Contains(scenario.Source!.Warnings, note => note.Message.Contains(trusted ? "is to scale" : "not to scale"));
    }

    [Theory]
    [InlineData("[SUBCATCHMENTS]\nS1 gauge top 5 25 500 0.5 0", "Rainfall-runoff")]
    [InlineData("[CONTROLS]\nRULE one", "Control rules")]
    [InlineData("[FILES]\nUSE HOTSTART x.hsf", "hot-start")]
    [InlineData("[LOSSES]\npipe 0 0 0 NO 2", "Seepage")]
    [InlineData("[XSECTIONS]\npipe CIRCULAR 1 0 0 0 1 4", "inlet control")]
    [InlineData("[INFLOS]\ntop FLOW \"\" FLOW 1 1 2", "no such section")]
    [InlineData("[OPTIONS]\nFLOW_UNIT LPS", "no such option")]
    public void What_would_change_the_flow_is_refused_by_name_unless_the_user_goes_on(string rows, string name)
    {
        Assert.Contains(name, Assert.Single(Refusal(Pipe + rows)).Message);
        Assert.Contains(Read(Pipe + rows, ignoreUnsupported: true).Source!.Warnings, warning => warning.Message.Contains(name));
    }

    [Fact]
    public void What_would_not_is_noted_once()
    {
        var notes = Read(Pipe + "[LABELS]\n1 2 \"a\"\n3 4 \"b\"\n[POLLUTANTS]\nsalt MG/L").Source!.Warnings;

        Assert.Contains("[POLLUTANTS], [LABELS]", Assert.Single(notes).Message);
    }

    [Fact]
    public void Routing_that_was_switched_off_is_noted() =>
        Assert.Single(Read(Pipe + "[OPTIONS]\nIGNORE_ROUTING YES").Source!.Warnings, note => note.Message.Contains("all the same"));

    /// <summary>The name is Волга, saved in Windows-1251 and read as Windows-1252.</summary>
    [Fact]
    public void Another_alphabet_in_a_code_page_is_noted() =>
        Assert.Equal(7, Assert.Single(Read(Pipe.Replace("top", "Âîëãà")).Source!.Warnings, note => note.Message.Contains("UTF-8")).Line);

    [Theory]
    [InlineData("top 10", "top 10,5", 7, "decimal point")]
    [InlineData("top 10", "top NaN", 7, "within ±1e12")]
    [InlineData("sea 9 FREE", "sea 9 FREE\nTOP 1 FREE", 10, "Line 7 already")]
    [InlineData("top sea", "top see", 11, "no such junction")]
    [InlineData("100 0.013 0 0", "100 0.013 0", 11, "OutOffset is missing")]
    [InlineData("sea 100", "sea -100", 11, "above zero")]
    [InlineData("CIRCULAR", "ROUND", 13, "Use one of CIRCULAR")]
    [InlineData("START_DATE 06/04", "START_DATE 31/05", 3, "month/day/year")]
    [InlineData("END_TIME 2:00", "END_TIME 2:00 PM\nEND_TIME 3", 5, "24-hour")]
    [InlineData("END_TIME 2:00", "END_TIME 0", 5, "end after it starts")]
    public void A_fault_is_told_once_with_its_line_and_remedy(string good, string bad, int line, string words)
    {
        var problem = Assert.Single(Refusal(Pipe.Replace(good, bad)));

        Assert.Equal((line, "modèle 1.inp"), (problem.Line!.Value, Path.GetFileName(problem.File)));
        Assert.Contains(words, problem.Message);
    }

    [Fact]
    public void A_problem_found_later_leads_back_to_its_row()
    {
        var scenario = Read(Pipe.Replace("pipe", "pipe.1").Replace("0.013", "60"));

        Assert.Equal(11, Assert.Throws<ScenarioException>(() => Networks.NetworkPlanner.Plan(scenario)).Problems[0].Line);
    }
}
