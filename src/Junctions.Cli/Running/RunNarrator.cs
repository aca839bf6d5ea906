using Junctions.Formats.Results;
using Junctions.Formats.Text;
using Junctions.Networks;
using Junctions.Networks.Checks;
using static System.FormattableString;

namespace Junctions.Cli;

/// <summary>What a run says before its first step and after its last.</summary>
internal sealed class RunNarrator(RunSetup run)
{
    private readonly List<string> known = [.. run.Plan.Warnings.Select(warning => warning.ToString())];

    public void Open()
    {
        if (!run.Quiet)
        {
            run.Shell.Warnings(known, ResultFolder.Summary);
            run.Shell.Say($"Running {run.Plan.Scenario.Name ?? "the scenario"}: {NetworkSize.Describe(run.Plan)}.");
            if (run.Options.Checkpoints?.Latest is { } latest)
            {
                run.Shell.Say($"Resuming from the checkpoint at {Durations.Describe(latest.Header.Time)}.");
            }
        }
    }

    public void Close(RunSummary summary)
    {
        if (!run.Quiet)
        {
            var (volume, simulated) = (summary.Volume, Durations.Describe(summary.SimulatedSeconds));
            var ending = summary.Outcome == RunOutcome.Completed ? "Completed" : $"{summary.Outcome} at";
            run.Shell.Warnings([.. summary.Warnings.Except(known)], ResultFolder.Summary);
            run.Shell.Say($"{ending} {simulated} in {Wording.Count(summary.Steps)} steps.");
            run.Shell.Say(
                $"  time     {Durations.Describe(summary.SetupSeconds)} to set up, {Durations.Describe(summary.SolveSeconds)} to solve"
                + (summary is { SolveSeconds: > 0, ResumedFrom: null } ? Invariant($", {summary.CellUpdates / summary.SolveSeconds / 1e6:0.##} M cell updates/s") : ""));
            run.Shell.Say(Invariant(
                $"  volume   {Cubic(volume.Initial)} + {Cubic(volume.Inflow)} in - {Cubic(volume.Outflow)} out = {Cubic(volume.Final)} m³, error {volume.Error:0.#e0;-0.#e0;0}"));
            run.Shell.Say($"  results  {run.Folder}");
            if (Path.Combine(run.Folder, ResultFolder.Report) is var report && File.Exists(report))
            {
                run.Shell.Say($"  report   {report}");
            }
            if (summary.Outcome == RunOutcome.Interrupted && run.Options.Checkpoints?.Latest is not null)
            {
                run.Shell.Say("To go on, give the same command with --resume.");
            }
        }

        if (summary.Failure is { } failure)
        {
            run.Shell.Error(failure.Message);
        }
    }

    private static string Cubic(double volume) => volume >= 1e5 ? Wording.Count(volume) : Invariant($"{volume:G6}");
}
