using System.CommandLine;
using Junctions.Engine;
using Junctions.Formats.Results;

namespace Junctions.Cli;

internal sealed class CheckpointFeature : IRunFeature
{
    private readonly Option<TimeSpan?> every = new Option<TimeSpan?>("--checkpoint-every")
    {
        Description = "Wall-clock time between checkpoints, such as 30s, or never. By default, about a minute.",
    }.Duration(least: 0.001, orNever: true);

    private readonly Option<bool> resume = new("--resume")
    {
        Description = "Continues the run in the folder from its last checkpoint. With --force, starts afresh if it has none.",
    };

    private CheckpointFolder? checkpoints;

    public IEnumerable<Option> Options => [every, resume];

    public Scenario Adjust(ParseResult parsed, Scenario scenario)
    {
        var folder = parsed.GetRequiredValue<string>("--out");
        checkpoints = new(Path.Combine(folder, ResultFolder.Checkpoints));
        if (!parsed.GetValue(resume))
        {
            return scenario;
        }

        return checkpoints.Open() ? checkpoints.Continuing(scenario)
            : parsed.GetValue<bool>("--force") ? scenario
            : throw new UsageException($"'{folder}' holds no checkpoint to resume from. Check the folder's name, or add --force to start afresh.");
    }

    public void Prepare(ParseResult parsed, RunSetup run)
    {
        run.Options = run.Options with { Checkpoints = checkpoints, CheckpointEvery = parsed.GetValue(every) };
        run.Earlier = checkpoints?.Latest is null ? run.Earlier : EarlierResults.Continue;
    }
}
