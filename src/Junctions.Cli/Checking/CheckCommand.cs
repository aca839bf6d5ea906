using System.CommandLine;
using Junctions.Engine;
using Junctions.Formats.Results;
using Junctions.Formats.Text;
using Junctions.Networks;
using Junctions.Networks.Checks;

namespace Junctions.Cli;

internal sealed class CheckCommand : Command
{
    public CheckCommand(Shell shell)
        : base("check", "Lists every problem in a scenario, and the size and expected step of its run.")
    {
        var input = new ScenarioInput(this);
        SetAction(parsed =>
        {
            var plan = NetworkPlanner.Plan(input.Load(parsed));
            var end = plan.Scenario.Time.End;
            var frames = Math.Ceiling(end / plan.FrameInterval + 0.999999);
            var step = FirstStep(plan);
            shell.Warnings([.. plan.Warnings.Select(warning => warning.ToString())]);
            shell.Print($"{input.Path(parsed)} is ready to run.");
            shell.Print($"  network  {NetworkSize.Describe(plan)}");
            shell.Print($"  step     {step}");
            shell.Print(
                $"  output   {Wording.Count(Math.Floor(end / plan.GaugeInterval + 1.000001) * plan.Gauges.Count)} gauge rows, "
                + $"{Wording.Count(frames)} frames of about {Wording.Count(Math.Ceiling(frames * plan.Cells * FrameWriter.BytesPerCell / 1e6))} MB in all");
            return ExitCode.Done;
        });
    }

    private static string FirstStep(NetworkPlan plan)
    {
        using var engine = Runner.StartEngine(plan, new RunOptions { Engine = EngineKind.Direct });
        var limit = engine.Publish(new Clock(plan));
        if (limit.IsFault)
        {
            throw new UsageException(SimulationException.Of(plan, engine.FindFault()!).Message);
        }

        var (end, longest) = (plan.Scenario.Time.End, Math.Min(plan.Scheme.LongestStep, plan.GaugeInterval));
        var steps = end / plan.GaugeInterval * Math.Ceiling(plan.GaugeInterval / Math.Min(limit.Step, longest));
        var count = $"about {Wording.Count(steps)} steps for {Durations.Describe(end)}";
        return limit.Step < longest
            ? $"{Durations.Describe(limit.Step)} at the start, set by {plan.Elements[limit.Element].Describe(engine.LimitingCell(limit.Element))}: {count}"
            : $"{Durations.Describe(longest)} at the start, the longest allowed: {count}, and more if deeper or faster water comes";
    }
}
