using System.Diagnostics;
using Junctions.Engine;

namespace Junctions.Cli;

/// <summary>
/// The member processes that a run starts on its own machine. Each holds a pipe from the run, which the system closes however
/// the run ends, so none outlives it.
/// </summary>
internal sealed class LocalMembers : IDisposable
{
    public const string Attached = "--attached";

    private readonly List<Process> processes = [];

    /// <summary>For the member's own process.</summary>
    public static void EndWithParent() => new Thread(() =>
    {
        using var pipe = Console.OpenStandardInput();
        pipe.CopyTo(Stream.Null);
        Environment.Exit(ExitCode.Done);
    })
    { IsBackground = true }.Start();

    public void Start(IEnumerable<string> options)
    {
        var host = Environment.ProcessPath!;
        string[] program = Path.GetFileNameWithoutExtension(host) == "dotnet" ? [typeof(LocalMembers).Assembly.Location] : [];
        processes.Add(Process.Start(new ProcessStartInfo(host, [.. program, "node", Attached, "--quiet", .. options]) { RedirectStandardInput = true })!);
    }

    public void CheckAlive()
    {
        if (processes.Find(process => process.HasExited) is { } ended)
        {
            throw new ClusterException($"A member that this run started has ended with exit code {ended.ExitCode}. Check the memory, or lower --nodes.");
        }
    }

    public void Dispose()
    {
        processes.ForEach(process => process.Kill());
        foreach (var process in processes)
        {
            process.WaitForExit();
            process.Dispose();
        }
    }
}
