using System.Collections.Concurrent;
using System.Globalization;
using Junctions.Engine;
using Junctions.Formats.Text;
using Spectre.Console;

namespace Junctions.Cli;

/// <summary>Shows a run's progress and events from a thread of its own: a bar on a terminal, and plain lines elsewhere.</summary>
internal sealed class ProgressDisplay : IDisposable
{
    // A run that ends sooner shows no bar, and does not pay for loading one.
    private static readonly TimeSpan FirstLook = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Redraw = TimeSpan.FromSeconds(0.25);

    private readonly ManualResetEventSlim done = new();
    private readonly ConcurrentQueue<string> events = [];
    private readonly Shell shell;
    private readonly RunWatch watch;
    private readonly Thread thread;

    public ProgressDisplay(Shell shell, RunWatch watch)
    {
        (this.shell, this.watch) = (shell, watch);
        watch.EventRaised += Hear;
        thread = new Thread(Show) { IsBackground = true, Name = "progress" };
        thread.Start();
    }

    public static string Describe(RunProgress progress) => string.Create(
        CultureInfo.InvariantCulture,
        $"{Durations.Describe(progress.Time)} of {Durations.Describe(progress.End)}, {progress.CellUpdatesPerSecond / 1e6:0.##} M cells/s")
        + (progress.SecondsLeft is { } left ? $", {Durations.Describe(Math.Ceiling(left))} left" : "");

    public void Dispose()
    {
        watch.EventRaised -= Hear;
        done.Set();
        thread.Join();
        done.Dispose();
    }

    // Warnings are shown with the summary.
    private void Hear(RunEvent raised)
    {
        if (raised.Kind != RunEventKind.Warning)
        {
            events.Enqueue(raised.Message);
        }
    }

    private void Show()
    {
        try
        {
            if (!done.Wait(FirstLook))
            {
                (shell.IsTerminal ? (Action)ShowBar : ShowLines)();
            }

            Drain(shell.Say);
        }
        catch (IOException)
        {
            // A closed terminal or a full log is no reason to lose the run.
        }
    }

    private void Drain(Action<string> say)
    {
        while (events.TryDequeue(out var message))
        {
            say(message);
        }
    }

    // Lines come ever less often, so that a run of days leaves a short log.
    private void ShowLines()
    {
        var due = 2.0;
        do
        {
            Drain(shell.Say);
            if (watch.Progress is var progress && progress.ElapsedSeconds >= due)
            {
                shell.Say(string.Create(CultureInfo.InvariantCulture, $"{Math.Floor(100 * progress.Time / progress.End),3} %  {Describe(progress)}"));
                due = progress.ElapsedSeconds + Math.Clamp(progress.ElapsedSeconds / 10, 5, 300);
            }
        }
        while (!done.Wait(Redraw));
    }

    private void ShowBar()
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(shell.Messages),
            Interactive = InteractionSupport.Yes,
            Ansi = OperatingSystem.IsWindows() ? AnsiSupport.Detect : AnsiSupport.Yes,
        });
        console.Progress().AutoClear(true).AutoRefresh(false)
            .Columns(new ProgressBarColumn { Width = 20 }, new PercentageColumn(), new TaskDescriptionColumn())
            .Start(context =>
            {
                var bar = context.AddTask("starting", maxValue: watch.Progress.End);
                do
                {
                    Drain(message => console.WriteLine(Shell.Printable(message)));
                    var progress = watch.Progress;
                    (bar.Value, bar.Description) = (progress.Time, Describe(progress));
                    context.Refresh();
                }
                while (!done.Wait(Redraw));
            });
    }
}
