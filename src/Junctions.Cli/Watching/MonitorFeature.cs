using System.CommandLine;
using Junctions.Monitor;

namespace Junctions.Cli;

internal sealed class MonitorFeature : IRunFeature
{
    private readonly MonitorOptions options = new("the live page, status and metrics");

    public IEnumerable<Option> Options => options.Options;

    public void Begin(ParseResult parsed) => options.Read(parsed);

    public void Prepare(ParseResult parsed, RunSetup run)
    {
        if (options.Read(parsed) is not { } address)
        {
            return;
        }

        var monitor = run.Own(new RunMonitor(address, run.Plan, run.Watch, run.Folder));
        run.Observers.Add(monitor.Observer);

        // A port that was left to chance can be learnt in no other way.
        if (!run.Quiet || address.EndPoint.Port == 0)
        {
            run.Shell.Say($"Watch the run at {monitor.Url}");
        }
    }
}
