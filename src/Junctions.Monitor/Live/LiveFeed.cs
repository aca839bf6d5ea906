using System.Buffers;
using System.IO.Pipelines;
using System.Text;
using Junctions.Engine;
using Microsoft.AspNetCore.Http;

namespace Junctions.Monitor;

/// <summary>
/// Pushes the run to one page as server-sent events. Each round sends what is newest, so a slow page misses rounds and
/// nothing queues up for it.
/// </summary>
internal sealed class LiveFeed(LiveView view, RunWatch watch, StatusReport report)
{
    private static readonly TimeSpan Round = TimeSpan.FromSeconds(1);

    // From asking for a frame to sending the round, so that the frame is fresh.
    private static readonly TimeSpan Lead = TimeSpan.FromSeconds(0.15);

    private Lazy<byte[]>? sentFrame;
    private float[] sentHosts = [];
    private string[] sentMembers = [];
    private (double Time, int Slot) sentReadings = (double.NaN, 0);

    /// <param name="context">The page's request.</param>
    /// <param name="closing">Completes when there will be no more news.</param>
    public async Task Serve(HttpContext context, Task closing)
    {
        context.Response.ContentType = "text/event-stream";
        context.Response.Headers["X-Accel-Buffering"] = "no";
        if (HttpMethods.IsHead(context.Request.Method))
        {
            return;
        }

        var (page, gone) = (context.Response.BodyWriter, context.RequestAborted);
        await context.Response.StartAsync(gone);
        Send(page, "setting", view.Setting.Value);
        for (var last = false; !last && !gone.IsCancellationRequested;)
        {
            view.AskForFrame();
            await Task.WhenAny(closing, Task.Delay(Lead, gone));
            var status = watch.Snapshot();
            last = closing.IsCompleted || status.Summary is not null;
            SendNews(page, status);
            await page.FlushAsync(CancellationToken.None);
            await Task.WhenAny(closing, Task.Delay(last ? TimeSpan.Zero : Round - Lead, gone));
        }
    }

    private static void Send(PipeWriter page, string name, byte[] json)
    {
        page.Write(Encoding.ASCII.GetBytes($"event: {name}\ndata: "));
        page.Write(json);
        page.Write("\n\n"u8);
    }

    // The status goes last, since a page hangs up once it hears of the end.
    private void SendNews(PipeWriter page, RunStatus status)
    {
        if (view.LatestFrame is { } frame && frame != sentFrame)
        {
            Send(page, "frame", (sentFrame = frame).Value);
        }

        var readings = (view.Gauges.Time, view.Gauges.OpenSlot);
        if (readings != sentReadings || status.Summary is not null)
        {
            Send(page, "readings", JsonWriting.Object(json => view.Gauges.WriteReadings(json, sentReadings.Slot)));
            sentReadings = readings;
        }

        SendHosts(page, status);
        Send(page, "status", JsonWriting.Object(json => report.Write(json, status)));
    }

    private void SendHosts(PipeWriter page, RunStatus status)
    {
        string[] members = [.. status.Members.Select(member => member.Name)];
        float[] hosts = [.. watch.Actors.Select(actor => (float)Array.IndexOf(members, actor.Member))];
        if (hosts.Length > 0 && !(hosts.AsSpan().SequenceEqual(sentHosts) && members.SequenceEqual(sentMembers)))
        {
            (sentHosts, sentMembers) = (hosts, members);
            Send(page, "hosts", JsonWriting.Object(json =>
            {
                json.Texts("members", members);
                json.Packed("hosts", hosts);
            }));
        }
    }
}
