using System.Collections.Concurrent;
using System.Diagnostics;
using PuppeteerSharp;

namespace Junctions.Tests;

/// <summary>An open page. Disposing it asserts that its console had no errors.</summary>
internal sealed class Tab : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> errors = [];

    public Tab(IPage page)
    {
        Page = page;
        page.PageError += (_, error) => errors.Enqueue(error.Message);
        page.Request += (_, asked) => Requests.Enqueue(asked.Request.Url);
        page.Console += (_, logged) =>
        {
            if (logged.Message.Type == ConsoleType.Error)
            {
                errors.Enqueue(logged.Message.Text);
            }
        };
    }

    public IPage Page { get; }

    public ConcurrentQueue<string> Requests { get; } = [];

    /// <summary>Whether the test takes the server away, of which the browser itself complains.</summary>
    public bool LosesServer { get; set; }

    public Task<T> Read<T>(string expression) => Page.EvaluateExpressionAsync<T>(expression);

    public Task<string> Text(string selector) => Read<string>(TextOf(selector));

    public Task<string> Picture() => Read<string>("document.getElementById('canvas').toDataURL()");

    public Task Shows(string selector, string text) => Until($"{TextOf(selector)}.includes(`{text}`)");

    public Task Slide(int frame) =>
        Page.EvaluateExpressionAsync($"Object.assign(document.getElementById('slider'), {{ value: {frame} }}).dispatchEvent(new Event('input'))");

    /// <summary>Puts the mouse at shares of the map's width and height.</summary>
    public async Task PointAt(double across, double down)
    {
        var box = await (await Page.QuerySelectorAsync("#canvas")).BoundingBoxAsync();
        await Page.Mouse.MoveAsync(box.X + (decimal)across * box.Width, box.Y + (decimal)down * box.Height);
    }

    public Task Until(string condition) => Until(() => Read<bool>(condition), condition);

    public async Task Until(Func<Task<bool>> condition, string what)
    {
        for (var waiting = Stopwatch.StartNew(); !await Holds(condition); await Task.Delay(100))
        {
            if (waiting.Elapsed > CommandLine.Patience || UnexpectedErrors().Length > 0)
            {
                Assert.Fail($"Never came: {what}\n{string.Join('\n', errors)}\n{await Read<string>("document.body.innerText")}");
            }
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.Empty(UnexpectedErrors());
    }

    private static string TextOf(string selector) => $"[...document.querySelectorAll(`{selector}`)].map(node => node.textContent).join('|')";

    // Nothing can be read while a page is reloading.
    private static async Task<bool> Holds(Func<Task<bool>> condition)
    {
        try
        {
            return await condition();
        }
        catch (PuppeteerException)
        {
            return false;
        }
    }

    private string[] UnexpectedErrors() => [.. errors.Where(error => !(LosesServer && error.Contains("net::ERR_", StringComparison.Ordinal)))];
}
