using System.Globalization;
using System.Net;
using System.Text.Json;
using Junctions.Engine;
using Junctions.Monitor;
using Junctions.Networks;
using static Junctions.Tests.CommandLine;

namespace Junctions.Tests;

public sealed class ServerTests
{
    [Fact]
    public async Task Status_and_metrics_agree_with_the_summary()
    {
        using var run = new WatchedRun(holdAt: 2);
        var midway = await run.StatusOnce(status => status.Number("simulated_seconds") == 2);
        Assert.Equal(("running", 0.2), (midway.Text("status"), midway.Number("progress")));
        Assert.Equal("running\n", await run.Client.GetStringAsync("healthz"));

        var summary = await run.Finish();
        var end = await run.Json("api/status");
        var metrics = await Metrics(run.Client);

        Assert.Equal(("completed", summary.Steps), (end.Text("status"), end.Number("steps")));
        Assert.Equal(summary.Volume.Inflow, end.GetProperty("volume").Number("inflow"));
        Assert.Equal(1, end.List("limiters").Sum(limiter => limiter.Number("share")), 0.01);
        Assert.Equal(summary.Steps, metrics["junctions_steps_total"]);
        Assert.Equal(summary.CellUpdates, metrics["junctions_cell_updates_total"]);
        Assert.Equal(1, metrics["junctions_run_state{state=\"completed\"}"]);
        Assert.Equal(end.Number("cells"), metrics["junctions_member_cells{member=\"local\"}"]);
        Assert.All(metrics.Keys, name => Assert.Matches("^junctions_[a-z_]+({(state|kind|member)=\"[a-z]+\"})?$", name));
    }

    [Fact]
    public async Task The_channel_with_the_shortest_cells_is_named_as_setting_the_step()
    {
        using var run = new WatchedRun(holdAt: 0, "channels.south.cell_size=0.01", "time.end=1");
        await run.Finish();

        var limiter = (await run.Json("api/status")).List("limiters")[0];

        Assert.Matches("^(south|fork)$", limiter.Text("element"));
        Assert.InRange(limiter.Number("share"), 0.5, 1);
        Assert.Contains("Channel 'south' has cells of 0.01 m. Give it a larger cell_size", limiter.Text("advice"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_failed_run_is_unhealthy_and_says_where()
    {
        using var run = new WatchedRun(holdAt: 0, "numerics.method=psfp", "nodes.inlet.boundary.velocity=3");
        await run.Finish();

        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await run.Client.GetAsync("healthz")).StatusCode);
        Assert.Equal("fork", (await run.Json("api/status")).GetProperty("failure").Text("element"));
    }

    [Fact]
    public void A_loss_is_still_among_the_events_after_many_checkpoints()
    {
        var watch = new RunWatch(WatchedRun.Plan());
        watch.Raise(RunEventKind.Lost, "lost");
        Enumerable.Range(1, 1000).ToList().ForEach(number => watch.Raise(RunEventKind.Checkpoint, $"{number}"));

        var events = watch.Snapshot().Events;

        Assert.Equal((200, "lost", "1000"), (events.Count, events[0].Message, events[^1].Message));
    }

    [Theory]
    [InlineData("sort=name", "fork north south stem")]
    [InlineData("sort=name&order=desc&offset=1&limit=2", "south north")]
    [InlineData("search=TH&sort=name", "north south")]
    [InlineData("search=junction", "fork")]
    [InlineData("sort=cells&limit=2", "fork stem")]
    [InlineData("offset=9", "")]
    public async Task Actors_are_searched_sorted_and_paged(string query, string names)
    {
        using var run = new WatchedRun(holdAt: 0, "time.end=0.5");
        var summary = await run.Finish();

        var page = await run.Json($"api/actors?{query}");

        Assert.Equal((4, names), (page.Number("total"), string.Join(' ', page.List("actors").Select(actor => actor.Text("name")))));
        Assert.All(page.List("actors"), actor => Assert.Equal(summary.Steps, actor.Number("step")));
    }

    [Theory]
    [InlineData("GET", "api/actors?sort=colour", null, 400)]
    [InlineData("GET", "api/actors?limit=-1", null, 400)]
    [InlineData("GET", "api/actors?limit=99999999999", null, 400)]
    [InlineData("GET", "nothing", null, 404)]
    [InlineData("POST", "api/status", null, 405)]
    [InlineData("HEAD", "feed", null, 200)]
    [InlineData("GET", "", "localhost:80", 200)]
    [InlineData("GET", "metrics", "models.example.org", 200)]
    [InlineData("GET", "metrics", "other.example.org", 403)]
    [InlineData("GET", "api/status", "localhost.example.org", 403)]
    public async Task Requests_get_the_right_code(string method, string route, string? host, int code)
    {
        using var run = new WatchedRun(holdAt: 0);
        using var request = new HttpRequestMessage(new(method), route) { Headers = { Host = host } };

        Assert.Equal(code, (int)(await run.Client.SendAsync(request)).StatusCode);
    }

    [Theory]
    [InlineData("8080", "127.0.0.1:8080", false)]
    [InlineData("localhost:8080", "127.0.0.1:8080", false)]
    [InlineData("[::1]:8080", "[::1]:8080", false)]
    [InlineData("0.0.0.0:8080", "0.0.0.0:8080", true)]
    public void A_monitor_is_on_loopback_unless_told_otherwise(string text, string endPoint, bool answersOutside)
    {
        var address = MonitorAddress.Parse(text)!;

        Assert.Equal((endPoint, answersOutside), (address.EndPoint.ToString(), address.Answers("192.0.2.1")));
        Assert.False(address.Answers("other.example.org"));
    }

    [Theory]
    [InlineData("65536")]
    [InlineData("0:8080")]
    [InlineData(":8080")]
    [InlineData("web")]
    public void A_bad_address_is_refused(string text) =>
        Invoke("run", Example("fork.yaml"), "--out", "unused", "--monitor", text).Is(2, "--monitor cannot be");

    [Fact]
    public void A_taken_port_is_refused_before_earlier_results_are_touched()
    {
        using var folder = new ScratchFolder();
        using var holder = Loopback.Listen(out var port);
        var earlier = folder.Write("gauges.csv", "earlier");

        Invoke("run", Example("fork.yaml"), "--out", folder.Root, "--force", "--monitor", $"{port}").Is(2, "the port is taken");

        Assert.Equal("earlier", File.ReadAllText(earlier));
    }

    [Fact]
    public async Task Pages_that_read_stop_reading_or_vanish_change_nothing()
    {
        string[] settings = ["numerics.method=mesh", "time.end=3"];
        using var run = new WatchedRun(holdAt: 0, settings) { Pace = TimeSpan.FromMilliseconds(100) };
        using var stuck = await run.Client.GetStreamAsync("feed");
        await (await run.Client.GetStreamAsync("feed")).DisposeAsync();
        using var feed = new StreamReader(await run.Client.GetStreamAsync("feed"));
        run.Release();

        var times = new List<double>();
        while (await feed.ReadLineAsync() is { } line)
        {
            if (line == "event: frame")
            {
                times.Add(JsonElement.Parse((await feed.ReadLineAsync())!["data: ".Length..]).Number("time"));
                run.Pace = TimeSpan.Zero;
            }
        }

        var (watched, alone) = (await run.Finish(), Runner.Run(WatchedRun.Plan(settings), new(), []));
        Assert.Equal((RunOutcome.Completed, alone.StateSha256), (watched.Outcome, watched.StateSha256));
        Assert.True(times is [< 3, .., 3], $"Frames came at {string.Join(", ", times)}.");
    }

    internal static async Task<Dictionary<string, double>> Metrics(HttpClient client) => (await client.GetStringAsync("metrics"))
        .Split('\n', StringSplitOptions.RemoveEmptyEntries).Where(line => line[0] != '#').Select(line => line.Replace("{}", "").Split(' '))
        .ToDictionary(words => words[0], words => double.Parse(words[1], CultureInfo.InvariantCulture));
}
