using PuppeteerSharp;

namespace Junctions.Tests;

/// <summary>One headless Chromium for all the page tests. It can reach nothing but this machine.</summary>
[CollectionDefinition(nameof(Browser))]
public sealed class Browser : IAsyncLifetime, ICollectionFixture<Browser>
{
    private static readonly string? Executable = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .SelectMany(folder => new[] { "chromium", "chromium-browser", "google-chrome" }.Select(name => Path.Combine(folder, name)))
        .FirstOrDefault(File.Exists);

    private IBrowser? chromium;

    public async Task InitializeAsync()
    {
        // Chromium's sandbox refuses to start as root.
        string[] sandbox = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        chromium = Executable is null ? null : await Puppeteer.LaunchAsync(new()
        {
            ExecutablePath = Executable,
            Timeout = (int)CommandLine.Patience.TotalMilliseconds,
            Args = ["--disable-gpu", "--disable-quic", "--disable-component-update", "--host-resolver-rules=\"MAP * ~NOTFOUND, EXCLUDE 127.0.0.1\"", .. sandbox],
        });
    }

    public async Task DisposeAsync() => await (chromium?.DisposeAsync() ?? default);

    internal void SkipIfAbsent() => Skip.If(chromium is null, "There is no chromium on PATH.");

    internal Task<Tab> OpenReport(string folder, int width = 1280) => Open(new Uri(Path.Combine(folder, "report.html")).AbsoluteUri, width);

    /// <summary>Returns once the page has drawn itself.</summary>
    internal async Task<Tab> Open(string url, int width = 1280)
    {
        SkipIfAbsent();
        var tab = new Tab(await chromium!.NewPageAsync());
        await tab.Page.SetViewportAsync(new() { Width = width, Height = 900 });
        await tab.Page.GoToAsync(url, (int)CommandLine.Patience.TotalMilliseconds);
        await tab.Until("!document.body.hasAttribute('aria-busy')");
        return tab;
    }
}
