using System.Net;
using System.Net.Sockets;

namespace Junctions.Benchmarks;

/// <summary>What an open page costs a run. The page's requests are made here, as if its browser were on another machine.</summary>
internal static class Watching
{
    private const string ActorTable = "api/actors?search=&sort=seconds_per_step&order=desc&offset=0&limit=15";

    public static IEnumerable<Figure> OpenPage(Bench bench)
    {
        foreach (var (junctions, end) in new[] { (100, "4h"), (10_000, "5min") })
        {
            var (grid, options) = (bench.Grid(junctions, 100), $"--set time.end={end}");
            var rates = bench.InTurns(() => bench.Run(grid, options).Rate, () => Watched(bench, grid, options).Rate);
            yield return Figure.AtMost($"Solve time that an open page adds, at {junctions:N0} junctions", 5, 100 * (rates[0] / rates[1] - 1), "%");
        }
    }

    private static Run Watched(Bench bench, string scenario, string options)
    {
        var port = FreePort();
        using var client = new HttpClient { BaseAddress = new($"http://127.0.0.1:{port}/") };
        var run = Task.Factory.StartNew(() => bench.Run(scenario, $"{options} --monitor {port}"), TaskCreationOptions.LongRunning);
        var feed = Task.Run(() => Follow(client, run));
        while (!run.Wait(TimeSpan.FromSeconds(2)))
        {
            Task.WaitAny(client.GetByteArrayAsync(ActorTable));
        }

        return feed.Result > 1 ? run.Result : throw new InvalidOperationException("The page saw no frame before the last, so nothing was measured.");
    }

    /// <returns>How many frames came.</returns>
    private static async Task<int> Follow(HttpClient client, Task run)
    {
        var frames = 0;
        for (; frames == 0 && !run.IsCompleted; await Task.Delay(100))
        {
            try
            {
                await client.GetByteArrayAsync("");
                using var feed = new StreamReader(await client.GetStreamAsync("feed"));
                while (await feed.ReadLineAsync() is { } line)
                {
                    frames += line == "event: frame" ? 1 : 0;
                }
            }
            catch (Exception error) when (error is HttpRequestException or IOException)
            {
                // The run is not listening yet, or has just ended.
            }
        }

        return frames;
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}
