using static Junctions.Tests.CommandLine;

namespace Junctions.Tests;

[Collection(nameof(Browser))]
public sealed class ReportPageTests(Browser browser) : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string Out => folder["out"];

    public void Dispose() => folder.Dispose();

    [SkippableFact]
    public async Task The_slider_changes_the_map_and_the_values_under_the_pointer()
    {
        await using var tab = await Open(0, "run", Example("dam-break.yaml"));
        await tab.Slide(0);
        var first = await tab.Picture();
        await tab.PointAt(0.45, 0.5);
        Assert.Matches("^flume.*Depth1 m", await tab.Text(".tip"));

        // Ritter's depth at the dam is 4/9 of the reservoir's.
        await tab.Slide(1000);
        await tab.PointAt(0.5, 0.5);
        Assert.Matches(@"Depth0\.44\d* m", await tab.Text(".tip"));
        Assert.Equal("t = 6 s", await tab.Text("#clock"));
        Assert.NotEqual(first, await tab.Picture());

        await tab.Slide(0);
        Assert.Equal(first, await tab.Picture());
        await tab.Page.ClickAsync("#play");
        await tab.Until(async () => await tab.Picture() != first, "a later frame");
        Assert.Single(tab.Requests, url => !url.StartsWith("data:", StringComparison.Ordinal));
    }

    [SkippableTheory]
    [InlineData("cell")]
    [InlineData("full-2d")]
    public async Task Each_layer_has_its_own_picture_and_legend_and_the_map_zooms(string method)
    {
        await using var tab = await Open(0, "run", Example("fork.yaml"), "--method", method, "--set", "numerics.mesh_size=0.15");
        var pictures = new HashSet<string>();
        foreach (var (layer, legend) in new[]
        {
            ("depth", "Depth (m)"), ("level", "Level (m)"), ("velocity", "Velocity (m/s)"), ("froude", "Froude"),
            ("change", "Change (m)"), ("peak", "Peak depth (m)"), ("arrival", "Arrival (s)"),
        })
        {
            await tab.Page.ClickAsync($"#layers [value={layer}]");
            Assert.Equal(legend, await tab.Text("#legend b"));
            Assert.True(pictures.Add(await tab.Picture()), layer);
        }

        await tab.Page.ClickAsync("#zoom-in");
        Assert.DoesNotContain(await tab.Picture(), pictures);
        await tab.Page.ClickAsync("#zoom-fit");
        await tab.Until(async () => pictures.Contains(await tab.Picture()), "the whole network again");
    }

    [SkippableFact]
    public async Task Clicking_a_channel_shows_its_profile()
    {
        await using var tab = await Open(0, "run", Example("fork.yaml"), "--set", "nodes.south.at=[0, -3]", "--set", "nodes.north.at=[4, 3]", "--set", "time.end=1");
        Assert.Contains("Levels along north", await tab.Text("#profile figcaption"), StringComparison.Ordinal);

        await tab.PointAt(0.5, 0.8);
        await tab.Page.Mouse.DownAsync();
        await tab.Page.Mouse.UpAsync();

        Assert.Contains("Levels along south", await tab.Text("#profile figcaption"), StringComparison.Ordinal);
    }

    [SkippableFact]
    public async Task Names_stay_text_and_observations_are_drawn_with_their_error_on_a_phone()
    {
        const string Name = "</script><!-- <img src=x> {data} {script} $& é_a_very_long_name_with_no_space_to_break_at";
        folder.Write("seen.csv", "time,level\n1,2.1\n2,1.9\n3,2.1\n");
        var scenario = folder.Write("names.yaml", $$$"""
            format: 1
            name: "{{{Name}}}"
            time: {end: 4}
            initial: {level: 2}
            nodes: {a: {at: [0, 0]}, b: {at: [100, 0]}}
            channels: {"{{{Name}}}": {from: a, to: b, width: 2}}
            gauges: {"{{{Name}}}": {node: a, observed: seen.csv}}
            """);
        browser.SkipIfAbsent();
        Invoke("run", scenario, "--out", Out).Is(0);
        await using var tab = await browser.OpenReport(Out, width: 360);

        Assert.Equal([Name, Name, Name], [await tab.Text("h1"), await tab.Text("#channel"), await tab.Text("#gauges figcaption b")]);
        Assert.StartsWith("RMSE 0.1 m · bias −0.033 m", await tab.Text("#gauges figure > .note"), StringComparison.Ordinal);
        await tab.Until("document.querySelector('#gauges path.dots')?.getAttribute('d').match(/M/g).length === 3");
        Assert.Equal("7px", await tab.Read<string>("getComputedStyle(document.querySelector('#gauges path.dots')).strokeWidth"));
        Assert.Equal(0, await tab.Read<int>("document.images.length"));
        Assert.Equal(360, await tab.Read<int>("document.documentElement.scrollWidth"));
    }

    [SkippableFact]
    public async Task A_failed_runs_report_goes_to_where_it_failed()
    {
        await using var tab = await Open(1, "run", Example("fork.yaml"), "--method", "psfp", "--set", "nodes.inlet.boundary.velocity=3");
        Assert.Equal("failed", await tab.Text("#status"));
        Assert.Contains("junction 'fork'", await tab.Text("#banner"), StringComparison.Ordinal);

        await tab.Page.ClickAsync("#banner button");

        await tab.Until(
            async () =>
            {
                await tab.PointAt(0.5, 0.5);
                return (await tab.Text(".tip:not([hidden])")).StartsWith("fork", StringComparison.Ordinal);
            },
            "the fork in the middle of the map");
    }

    [SkippableFact]
    public async Task A_killed_run_still_gets_a_report()
    {
        Invoke("run", Example("fork.yaml"), "--out", Out).Is(0);
        File.Delete(folder["out/summary.json"]);
        foreach (var name in new[] { "out/results.nc", "out/gauges.csv" })
        {
            using var file = File.OpenWrite(folder[name]);
            file.SetLength(file.Length / 2);
        }

        Invoke("report", Out).Is(0);
        await using var tab = await browser.OpenReport(Out);

        Assert.Equal("unfinished", await tab.Text("#status"));
        Assert.InRange(await tab.Read<int>("Number(document.getElementById('slider').max)"), 30, 50);
    }

    [SkippableFact]
    public async Task A_comparison_overlays_the_methods_and_links_their_reports()
    {
        await using var tab = await Open(
            0, "compare", Example("fork.yaml"), "--set", "numerics.mesh_size=0.15", "--set", "time.end=2", "--set", "nodes.inlet.boundary.velocity=3");

        Assert.Equal("full-2d|mesh|cell|psfp", await tab.Text("#methods a"));
        Assert.Matches("^failed .*junction 'fork'", await tab.Text("#methods [colspan]"));
        await tab.Until("document.querySelector('#gauges figure').querySelectorAll('path').length === 4");
        await tab.Page.ClickAsync("a[href^=mesh]");
        await tab.Shows("#subtitle", "mesh method");
    }

    [SkippableFact]
    public async Task Ten_thousand_junctions_fit_and_can_be_searched()
    {
        browser.SkipIfAbsent();
        Invoke("generate", "grid", "--junctions", "10000", "--cells", "10", "--out", folder["grid.yaml"]).Is(0);
        await using var tab = await Open(0, "run", folder["grid.yaml"], "--set", "time.end=10");

        await tab.Page.TypeAsync("#channel-search", "c19999");

        await tab.Shows("#profile figcaption", "Levels along c19999");
        Assert.Contains("The map shows", await tab.Text("#map-note"), StringComparison.Ordinal);
        Assert.InRange(new FileInfo(folder["out/report.html"]).Length, 0, 20_000_000);
        Assert.InRange(await tab.Read<int>("document.querySelectorAll('*').length"), 100, 2000);
    }

    private Task<Tab> Open(int exitCode, params string[] command)
    {
        browser.SkipIfAbsent();
        Invoke([.. command, "--out", Out, "--engine", "direct"]).Is(exitCode);
        return browser.OpenReport(Out);
    }
}
