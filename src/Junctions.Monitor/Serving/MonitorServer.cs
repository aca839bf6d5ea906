using System.Diagnostics.Metrics;
using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using OpenTelemetry;
using OpenTelemetry.Metrics;

namespace Junctions.Monitor;

/// <summary>A read-only web server with some routes of its owner's, and <c>/metrics</c> for a meter.</summary>
internal sealed class MonitorServer : IDisposable
{
    // How long an open page has to take the last news.
    private static readonly TimeSpan Farewell = TimeSpan.FromSeconds(1.5);

    private readonly MonitorAddress address;
    private readonly IReadOnlyDictionary<string, RequestDelegate> routes;
    private readonly MeterProvider metrics;
    private readonly WebApplication app;

    /// <exception cref="IOException">The address cannot be had.</exception>
    public MonitorServer(MonitorAddress address, Meter meter, IReadOnlyDictionary<string, RequestDelegate> routes)
    {
        (this.address, this.routes) = (address, routes);
        metrics = Sdk.CreateMeterProviderBuilder().AddMeter(meter.Name).AddPrometheusExporter(options =>
        {
            options.ScopeInfoEnabled = false;
            options.TargetInfoEnabled = false;
        }).Build();

        // An empty builder reads no settings, so no stray file or variable can make it listen anywhere else.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton<IHostLifetime, BorrowedLifetime>();
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxConcurrentConnections = 200;
            kestrel.Listen(address.EndPoint);
        });
        app = builder.Build();
        app.Use(Guard);
        app.UseOpenTelemetryPrometheusScrapingEndpoint(metrics, predicate: null, "/metrics", configureBranchedPipeline: null, optionsName: null);
        app.Run(Route);
        Start();
    }

    /// <summary>For a browser on this machine.</summary>
    public string Url
    {
        get
        {
            var listening = address.EndPoint.Address;
            var host = listening.Equals(IPAddress.Any) || listening.Equals(IPAddress.IPv6Any) ? IPAddress.Loopback : listening;
            return $"http://{new IPEndPoint(host, new Uri(app.Urls.First()).Port)}/";
        }
    }

    public static Task Json(HttpContext context, Action<Utf8JsonWriter> writeProperties, int status = StatusCodes.Status200OK)
    {
        (context.Response.StatusCode, context.Response.ContentType) = (status, "application/json");
        return context.Response.Body.WriteAsync(JsonWriting.Object(writeProperties)).AsTask();
    }

    public static Task Text(HttpContext context, int status, string line)
    {
        (context.Response.StatusCode, context.Response.ContentType) = (status, "text/plain; charset=utf-8");
        return context.Response.WriteAsync(line + "\n");
    }

    public void Dispose()
    {
        using var patience = new CancellationTokenSource(Farewell);
        app.StopAsync(patience.Token).GetAwaiter().GetResult();
        ((IDisposable)app).Dispose();
        metrics.Dispose();
    }

    private void Start()
    {
        try
        {
            app.Start();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            Dispose();
            var reason = (error.GetBaseException() as SocketException)?.SocketErrorCode switch
            {
                SocketError.AddressAlreadyInUse => "the port is taken",
                SocketError.AddressNotAvailable => "this machine has no such address",
                _ => error.GetBaseException().Message.TrimEnd('.'),
            };
            throw new IOException($"The monitor cannot listen on {address.EndPoint}: {reason}. Give --monitor another port, or 0 for any free one.", error);
        }
    }

    private Task Guard(HttpContext context, RequestDelegate next)
    {
        var (request, headers) = (context.Request, context.Response.Headers);
        (headers.CacheControl, headers.XContentTypeOptions, headers.XFrameOptions) = ("no-store", "nosniff", "DENY");
        if (!address.Answers(request.Host.Host))
        {
            return Text(context, StatusCodes.Status403Forbidden, "The monitor does not answer to this host name. Use its address, or add --monitor-name NAME.");
        }

        if (!HttpMethods.IsGet(request.Method) && !HttpMethods.IsHead(request.Method))
        {
            headers.Allow = "GET, HEAD";
            return Text(context, StatusCodes.Status405MethodNotAllowed, "The monitor is read-only.");
        }

        return next(context);
    }

    private Task Route(HttpContext context) => routes.TryGetValue(context.Request.Path.Value ?? "", out var route)
        ? route(context)
        : Text(context, StatusCodes.Status404NotFound, $"Nothing is here. Try {string.Join(", ", routes.Keys)} or /metrics.");

    /// <summary>Leaves Ctrl-C to the command, where the usual lifetime would take it to stop the server.</summary>
    private sealed class BorrowedLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
