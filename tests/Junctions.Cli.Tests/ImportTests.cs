using Junctions.Tests;
using static Junctions.Tests.CommandLine;

namespace Junctions.Cli.Tests;

/// <summary>The guides of docs/importing.md and docs/structures.md, through the command line.</summary>
public sealed class ImportTests : IDisposable
{
    private static readonly string Estate = Example("import/estate.inp");
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_SWMM_model_runs_as_it_is_and_to_the_same_bits_once_imported()
    {
        Invoke("run", Estate, "--out", folder["direct"]).Is(0);
        Invoke("import", Estate, "--out", folder["estate.yaml"]).Is(0, "2 structures");
        Invoke("run", folder["estate.yaml"], "--out", folder["imported"]).Is(0);

        Assert.Equal(StateSha256(folder["direct"]), StateSha256(folder["imported"]));
        Assert.Equal(1.2 * 3600, Summary(folder["direct"]).GetProperty("volume").GetProperty("inflow").GetDouble(), 1e-6);
        Assert.Contains("\nnode,Café,", File.ReadAllText(folder["direct/peaks.csv"]));
        Invoke("import", Estate, "--out", folder["estate.yaml"]).Is(2, "--force");
    }

    [Fact]
    public void Runoff_is_refused_until_the_user_goes_on_without_it()
    {
        var model = folder.Write("rain.inp", File.ReadAllText(Estate) + "[SUBCATCHMENTS]\nroofs gauge School 5 25 500 0.5 0\n");

        Invoke("check", model).Is(2, "[SUBCATCHMENTS]", "--ignore-unsupported");
        Invoke("check", model, "--ignore-unsupported").Is(0, "no runoff enters");
    }

    [Fact]
    public void Force_replaces_no_series_file_of_a_model()
    {
        const string storm = "0:00 0\n0:20 1\n";
        var series = folder.Write("profile.csv", storm);
        var model = folder.Write("model.inp", File.ReadAllText(Estate) + "[TIMESERIES]\nRain FILE profile.csv\n[INFLOWS]\nSchool FLOW Rain\n");

        Invoke("run", model, "--out", folder.Root, "--force").Is(2, "is an input");
        Invoke("run", model, "--out", folder.Root, "--force", "--set", "time.end=60").Is(2, "is an input");
        Invoke("import", model, "--out", series, "--force").Is(2, "is an input");

        Assert.Equal(storm, File.ReadAllText(series));
    }

    [SkippableFact]
    public void Force_does_not_replace_a_layer_through_a_link()
    {
        Skip.If(OperatingSystem.IsWindows(), "Links need a privilege there.");
        var layer = folder.Write("gis/streams.json", File.ReadAllText(Example("import/streams.geojson")));
        Directory.CreateSymbolicLink(folder["link"], folder["gis"]);

        Invoke("import", layer, "--out", folder["link/streams.json"], "--force").Is(2, "is the file to import");
    }

    [Fact]
    public void A_layer_becomes_a_scenario_that_runs_once_it_has_boundaries()
    {
        var scenario = folder["streams.yaml"];
        Invoke("import", Example("import/streams.geojson"), "--bed-field", "upper", "--end-bed-field", "lower", "--out", scenario).Is(0, "6 channels");

        Invoke("run", scenario, "--out", folder["out"], "--set", "nodes.n1.boundary={type: discharge, value: 12}", "--set", "nodes.n2.boundary={type: normal}")
            .Is(0);

        Assert.Equal(12 * 3600, Summary(folder["out"]).GetProperty("volume").GetProperty("inflow").GetDouble(), 1e-6);
        Assert.Contains("EPSG::32631", File.ReadAllText(folder["out/peaks.geojson"]));
    }

    [Theory]
    [InlineData("cell")]
    [InlineData("mesh")]
    [InlineData("psfp")]
    public void A_weir_below_a_junction_of_any_method_settles_at_its_formulas_head(string method)
    {
        var scenario = folder.Write("weir.yaml", """
            format: 1
            time: {end: 400}
            numerics: {cell_size: 3, mesh_size: 1.5}
            physics: {manning: 0.03}
            initial: {level: 1.5}
            output: {every: 100}
            nodes:
              one: {at: [0, 0], boundary: {type: discharge, value: 2}}
              two: {at: [30, 30], boundary: {type: discharge, value: 1.4}}
              fork: {at: [30, 0]}
              above: {at: [60, 0]}
              below: {at: [62, 0], boundary: {type: free}}
            channels:
              a: {from: one, to: fork, width: 4}
              b: {from: two, to: fork, width: 4}
              c: {from: fork, to: above, width: 4}
            structures:
              weir: {type: weir, from: above, to: below, crest: 1, width: 2}
            gauges:
              above: {node: above}
            """);

        Invoke("run", scenario, "--out", folder["out"], "--method", method).Is(0);

        var level = File.ReadLines(folder["out/gauges.csv"]).Last().Split(',')[3];
        Assert.Equal(2, double.Parse(level, System.Globalization.CultureInfo.InvariantCulture), 0.02);
    }
}
