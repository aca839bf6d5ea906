using System.CommandLine;
using System.Diagnostics;
using Junctions.Engine;
using Junctions.Formats.Results;
using Junctions.Networks;

namespace Junctions.Cli;

internal sealed class RunCommand : Command
{
    private readonly IRunFeature[] features =
    [
        new EngineFeature(),
        new CheckpointFeature(),
        new MonitorFeature(),
        new ClusterFeature(),
        new ReportFeature(),
    ];

    private readonly Option<string> output = new("--out", "-o") { Description = "The folder for the results.", HelpName = "DIR", Required = true };
    private readonly Option<bool> force = new("--force") { Description = "Replaces results that the folder already holds." };
    private readonly Option<bool> quiet = new("--quiet", "-q") { Description = "Shows only errors." };
    private readonly ScenarioInput input;
    private readonly Shell shell;

    public RunCommand(Shell shell)
        : base("run", "Simulates a scenario and writes its results.")
    {
        this.shell = shell;
        Options.Add(output);
        input = new ScenarioInput(this);
        foreach (var option in features.SelectMany(feature => feature.Options).Append(force).Append(quiet))
        {
            Options.Add(option);
        }

        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var setup = Stopwatch.StartNew();
        Array.ForEach(features, feature => feature.Begin(parsed));
        var scenario = features.Aggregate(input.Load(parsed), (read, feature) => feature.Adjust(parsed, read));
        var plan = NetworkPlanner.Plan(scenario);
        using var run = new RunSetup(shell, plan, parsed.GetRequiredValue(output))
        {
            Quiet = parsed.GetValue(quiet),
            Earlier = parsed.GetValue(force) ? EarlierResults.Replace : EarlierResults.Refuse,
        };
        Array.ForEach(features, feature => feature.Prepare(parsed, run));

        // Only now is the input known to be good, so only now may earlier results go.
        var interrupt = shell.CatchInterrupts();
        var folder = run.Own(ResultFolder.Open(run.Folder, plan, run.Earlier, input.Files(parsed, scenario)));
        var narrator = new RunNarrator(run);
        narrator.Open();
        RunSummary summary;
        using (run.Quiet ? null : new ProgressDisplay(shell, run.Watch))
        {
            var options = run.Options with { SetupSeconds = setup.Elapsed.TotalSeconds };
            summary = Runner.Run(plan, options, [.. folder.Writers, .. run.Observers], run.Watch, interrupt);
        }

        narrator.Close(summary);
        return summary.Outcome switch
        {
            RunOutcome.Completed => ExitCode.Done,
            RunOutcome.Interrupted => ExitCode.Interrupted,
            _ => ExitCode.Failed,
        };
    }
}
