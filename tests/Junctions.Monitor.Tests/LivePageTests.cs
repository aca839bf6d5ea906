namespace Junctions.Tests;

[Collection(nameof(Browser))]
public sealed class LivePageTests(Browser browser)
{
    [SkippableFact]
    public async Task The_page_follows_a_run_through_a_stall_to_its_end()
    {
        using var run = new WatchedRun(holdAt: 2, "name=<b>fork</b>");
        await using var tab = await browser.Open(run.Url);
        await tab.Shows("#banner", "Waiting for results or a checkpoint to be written");
        Assert.Equal(("<b>fork</b>", "stalled"), (await tab.Text("h1"), await tab.Text("#status")));
        var (picture, line) = (await tab.Picture(), await GaugeLine(tab));

        await tab.Page.ClickAsync("#actor-table [data-key=name] button");
        await tab.Shows("#actor-table td:first-child", "fork|north|south|stem");
        await tab.Page.TypeAsync("#actor-search", "th");
        await tab.Shows("#actor-note", "2 of 4 match");

        await run.Finish();
        await tab.Shows("#banner", "The run has completed");
        Assert.Equal("t = 10 s", await tab.Text("#clock"));
        Assert.NotEqual(picture, await tab.Picture());
        Assert.InRange(await GaugeLine(tab), 4 * line, 6 * line);
        Assert.All(tab.Requests, url => Assert.Matches($"^data:|^{run.Url}(feed|api/actors.*)?$", url));
    }

    [SkippableFact]
    public async Task The_page_says_when_it_has_lost_the_run_and_finds_the_next_one()
    {
        using var first = new WatchedRun(holdAt: 1, "name=first");
        await using var tab = await browser.Open(first.Url);
        tab.LosesServer = true;
        first.Vanish();
        await tab.Shows("#status", "disconnected");

        using var second = new WatchedRun(holdAt: 1, new Uri(tab.Page.Url).Port, ["name=second", "numerics.method=psfp", "nodes.inlet.boundary.velocity=3"]);
        await tab.Shows("h1", "second");
        await second.Finish();

        await tab.Shows("#banner", "The run has failed");
        Assert.Contains("junction 'fork'", await tab.Text("#banner"), StringComparison.Ordinal);
    }

    private static Task<int> GaugeLine(Tab tab) => tab.Read<int>("document.querySelector('#gauges path').getAttribute('d').split('L').length");
}
