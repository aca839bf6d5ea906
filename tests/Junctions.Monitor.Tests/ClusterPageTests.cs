using System.Net;
using System.Text.RegularExpressions;
using static Junctions.Tests.ClusterRig;

namespace Junctions.Tests;

[Collection(nameof(Browser))]
public sealed partial class ClusterPageTests(Browser browser)
{
    private const string Progress = "document.getElementById('progress').value";

    // How many of the colours in the legend are on the map.
    private const string ColoursOnMap = """
        (canvas => {
          const pixels = new Set(new Uint32Array(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer));
          return [...document.querySelectorAll('#legend .swatch')].map(swatch => getComputedStyle(swatch).backgroundColor.match(/\d+/g))
            .filter(colour => pixels.has(new Uint32Array(Uint8Array.of(...colour, 255).buffer)[0])).length;
        })(document.getElementById('canvas'))
        """;

    [SkippableFact]
    public async Task The_page_follows_two_processes_through_the_loss_of_one()
    {
        Skip.If(OperatingSystem.IsWindows(), "It sends signals.");
        browser.SkipIfAbsent();
        using var rig = Canals(end: "1000d");
        var node = rig.Node(Impatient);
        var member = AddressOf(node);
        var run = rig.Run(["--join", member, "--nodes", "2", "--checkpoint-every", "1s", "--monitor", "0", "--set", "output.fields_every=1d", .. Impatient]);
        await using var tab = await browser.Open(UrlOf(run));

        await tab.Shows("#members .pill", "up|up");
        await tab.Shows("#events .pill", "checkpoint");
        await tab.Page.ClickAsync("#layers [value=member]");
        await tab.Shows("#legend", member);
        await tab.Until($"{ColoursOnMap} === 2");

        node.Signal("KILL");
        await tab.Shows("#members .pill", "up|lost");
        await tab.Shows("#events", $"Member {member} was lost");
        await tab.Shows("#events", "Recovering from the checkpoint");
        await tab.Until($"{ColoursOnMap} === 1");
        await tab.Shows("#status", "running");
        var recoveredAt = await tab.Read<double>(Progress);
        await tab.Until(async () => await tab.Read<double>(Progress) > recoveredAt, "more progress");

        tab.LosesServer = true;
        run.Signal("TERM");
        await tab.Shows("#banner", "The run was interrupted");
        run.Finish().Is(130);
        Assert.Equal(1, rig.Summary("recoveries"));
    }

    [Fact]
    public async Task A_member_serves_its_own_health_and_metrics()
    {
        using var rig = Canals(end: "1000d");
        var node = rig.Node("--monitor", "0");
        using var client = new HttpClient { BaseAddress = new(UrlOf(node)) };
        node.AwaitMessage("Up, in a cluster");
        var cells = $"junctions_member_cells{{member=\"{AddressOf(node)}\"}}";
        Assert.Equal("idle\n", await client.GetStringAsync("healthz"));
        Assert.Equal(0, (await ServerTests.Metrics(client))[cells]);

        rig.Run("--join", AddressOf(node), "--nodes", "2");
        node.Await(() => ServerTests.Metrics(client).Result[cells] > 0);

        Assert.Equal("working\n", await client.GetStringAsync("healthz"));
    }

    [Fact]
    public async Task A_member_that_is_in_no_cluster_is_unhealthy()
    {
        using var member = new Engine.ClusterMember(new(), threads: 1, say: _ => { });
        using var monitor = new Monitor.MemberMonitor(Monitor.MonitorAddress.Parse("0")!, member);
        using var client = new HttpClient { BaseAddress = new(monitor.Url) };

        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await client.GetAsync("healthz")).StatusCode);
        Assert.Equal(1, (await ServerTests.Metrics(client))["junctions_member_state{state=\"joining\"}"]);
    }

    private static string UrlOf(Child process)
    {
        process.Await(() => Url().IsMatch(process.Said));
        return Url().Match(process.Said).Value;
    }

    [GeneratedRegex(@"http://\S+:\d+/")]
    private static partial Regex Url();
}
