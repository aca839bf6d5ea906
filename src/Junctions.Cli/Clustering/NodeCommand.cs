using System.CommandLine;
using Junctions.Engine;
using Junctions.Monitor;

namespace Junctions.Cli;

internal sealed class NodeCommand : Command
{
    private readonly ClusterOptions cluster = new("--seed", "A member to ask for the cluster. With none, or its own address, this one is a seed.");
    private readonly Option<int?> threads = EngineFeature.ThreadsOption();
    private readonly Option<string> readyFile = new("--ready-file") { Description = "A file that exists just while this member is in a cluster.", HelpName = "FILE" };
    private readonly Option<bool> quiet = new("--quiet", "-q") { Description = "Shows only errors." };
    private readonly Option<bool> attached = new(LocalMembers.Attached) { Hidden = true };
    private readonly MonitorOptions monitoring = new("this member's health, status and metrics");
    private readonly Shell shell;

    public NodeCommand(Shell shell)
        : base("node", "Runs a cluster member that serves run after run, until Ctrl-C or SIGTERM asks it to leave.")
    {
        this.shell = shell;
        foreach (var option in cluster.Options.Concat([threads, readyFile, .. monitoring.Options, quiet, attached]))
        {
            Options.Add(option);
        }

        SetAction(Serve);
    }

    private static void Mark(string file, bool ready)
    {
        if (ready)
        {
            File.WriteAllBytes(file, []);
        }
        else if (new FileInfo(file) is { Exists: true, Length: > 0 })
        {
            throw new UsageException($"'{file}' holds something, and --ready-file would delete it. Give the name of a new file.");
        }
        else
        {
            File.Delete(file);
        }
    }

    private int Serve(ParseResult parsed)
    {
        var settings = cluster.Settings(parsed);
        Action<bool>? readied = parsed.GetValue(readyFile) is { } file ? ready => Mark(file, ready) : null;
        readied?.Invoke(false);
        if (parsed.GetValue(attached))
        {
            LocalMembers.EndWithParent();
        }

        Runner.WarmUp();
        using var member = new ClusterMember(settings, parsed.GetValue(threads), parsed.GetValue(quiet) ? _ => { } : Say) { Readied = readied };
        using var monitor = monitoring.Read(parsed) is { } address ? new MemberMonitor(address, member) : null;
        if (monitor is not null && !parsed.GetValue(quiet))
        {
            Say($"Health is at {monitor.Url}healthz, and metrics are at {monitor.Url}metrics");
        }

        member.Serve(shell.CatchInterrupts());
        return ExitCode.Done;
    }

    private void Say(string news)
    {
        try
        {
            shell.Say(FormattableString.Invariant($"{DateTime.UtcNow:u} {news}"));
        }
        catch (IOException)
        {
            // A full log is no reason to fail a run.
        }
    }
}
