using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using Junctions.Engine;
using Junctions.Formats.Results;
using Junctions.Networks;
using Junctions.Networks.Checks;

namespace Junctions.Cli;

internal sealed class CompareCommand : Command
{
    private readonly Option<string> output =
        new("--out", "-o") { Description = "The folder for the table, and for each method's results.", HelpName = "DIR", Required = true };

    private readonly Option<double?> referenceSize = new("--reference-size")
    {
        Description = "The side of the triangles of full-2d alone. By default, numerics.mesh_size, or else it is chosen from the widths.",
        HelpName = "METRES",
        CustomParser = result =>
        {
            if (!double.TryParse(result.Tokens[^1].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var size) || size is not (> 0 and < 1e6))
            {
                result.AddError($"--reference-size cannot be {Wording.Quote(result.Tokens[^1].Value)}. Give a length in metres, such as 0.02.");
            }

            return size;
        },
    };

    private readonly Option<bool> force = new("--force") { Description = "Replaces results that the folder already holds." };
    private readonly Option<bool> quiet = new("--quiet", "-q") { Description = "Shows only the table and errors." };
    private readonly EngineFeature engine = new();
    private readonly ScenarioInput input;
    private readonly Shell shell;

    public CompareCommand(Shell shell)
        : base("compare", "Runs a scenario with each junction method, and tabulates error and cost against full-2d.")
    {
        this.shell = shell;
        Options.Add(output);
        input = new ScenarioInput(this, withMethod: false);
        foreach (var option in engine.Options.Concat([referenceSize, force, quiet]))
        {
            Options.Add(option);
        }

        SetAction(Compare);
    }

    private int Compare(ParseResult parsed)
    {
        engine.Begin(parsed);
        var (scenario, folder) = (input.Load(parsed), parsed.GetRequiredValue(output));
        var (inputs, tablePath) = (input.Files(parsed, scenario), Path.Combine(folder, ResultFolder.Comparison));
        var earlier = parsed.GetValue(force) ? EarlierResults.Replace : EarlierResults.Refuse;
        ResultFolder.Check(folder, earlier, inputs);
        Array.ForEach(Contender.Names, name => ResultFolder.Check(Path.Combine(folder, name), earlier, inputs));

        var trials = Contender.All(scenario, parsed.GetValue(referenceSize)).Select(Trial.Plan).ToList();
        if (trials.TrueForAll(trial => trial.Network is null))
        {
            throw new ScenarioException(trials.Find(trial => trial.Name == "cell")!.Problems);
        }

        // Only now is the input known to be good, so only now may earlier results go.
        var interrupt = shell.CatchInterrupts();
        Array.ForEach([folder, .. Contender.Names.Select(name => Path.Combine(folder, name))], ResultFolder.Clear);
        var (table, reference) = (new ComparisonTable(), default(GaugeHistory));
        foreach (var trial in trials.TakeWhile(_ => !interrupt.IsCancellationRequested))
        {
            var history = new GaugeHistory(trial.Network?.Scenario.Gauges ?? []);
            var row = Run(trial, history, parsed, interrupt);
            table.Rows.Add(row.Completed && reference is not null ? row with { Error = history.Against(reference) } : row);
            reference ??= row.Completed ? history : null;
            table.Save(tablePath);
        }

        ReportFeature.Write(folder, shell);
        foreach (var line in table.Lines())
        {
            shell.Print(line);
        }

        if (table.Reference is { Method: not "full-2d" } standIn)
        {
            shell.Say($"warning: full-2d gave no result, so errors and speed-ups are against {standIn.Method}.");
        }

        return interrupt.IsCancellationRequested ? ExitCode.Interrupted : table.Reference is null ? ExitCode.Failed : ExitCode.Done;
    }

    private ComparisonRow Run(Trial trial, GaugeHistory history, ParseResult parsed, CancellationToken interrupt)
    {
        if (trial.Network is not { } plan)
        {
            return new(trial.Name, 0, null, (trial.Problems[0] with { File = null, Line = null }).ToString().ReplaceLineEndings(" "));
        }

        using var run = new RunSetup(shell, plan, Path.Combine(parsed.GetRequiredValue(output), trial.Name)) { Quiet = parsed.GetValue(quiet) };
        engine.Prepare(parsed, run);
        new ReportFeature().Prepare(parsed, run);
        var folder = run.Own(ResultFolder.Open(run.Folder, plan, EarlierResults.Refuse, []));
        if (!run.Quiet)
        {
            shell.Say($"Running {trial.Name}: {NetworkSize.Describe(plan)}.");
            shell.Warnings([.. plan.Warnings.Select(warning => warning.ToString())], ResultFolder.Summary);
        }

        using var progress = run.Quiet ? null : new ProgressDisplay(shell, run.Watch);
        var summary = Runner.Run(plan, run.Options with { SetupSeconds = trial.Seconds }, [.. folder.Writers, history, .. run.Observers], run.Watch, interrupt);
        return new(trial.Name, plan.Cells, summary, summary.Failure?.Message.ReplaceLineEndings(" "));
    }

    /// <summary>A method's plan, or the problems that it has with the scenario.</summary>
    private sealed record Trial(string Name, NetworkPlan? Network, IReadOnlyList<Problem> Problems, double Seconds)
    {
        public static Trial Plan(Contender contender)
        {
            var clock = Stopwatch.StartNew();
            try
            {
                return new(contender.Name, NetworkPlanner.Plan(contender.Scenario), [], clock.Elapsed.TotalSeconds);
            }
            catch (ScenarioException refusal)
            {
                return new(contender.Name, null, refusal.Problems, 0);
            }
        }
    }
}
