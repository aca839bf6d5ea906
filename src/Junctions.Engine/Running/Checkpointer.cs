using System.Globalization;
using Junctions.Networks;

namespace Junctions.Engine;

/// <summary>Decides when a run takes a checkpoint, and makes sure that the results up to it are on the disk first.</summary>
internal sealed class Checkpointer(NetworkPlan plan, RunOptions options, Recorder recorder, RunWatch watch)
{
    private static readonly TimeSpan UsualInterval = TimeSpan.FromMinutes(1);

    private readonly CheckpointFolder? folder = options.Checkpoints;
    private readonly Chore chore = new(options.CheckpointEvery ?? UsualInterval, greatestShare: options.CheckpointEvery is null ? 0.03 : 0.5);

    public CheckpointFile? Latest => folder?.Latest;

    /// <summary>Whether they were asked for, or the run has been long enough to take one.</summary>
    public bool AreWanted => Latest is not null || options.CheckpointEvery < TimeSpan.MaxValue;

    public bool IsDue(long now) => chore.IsDue(now) && folder is not null;

    /// <summary>The interval counts from when the network starts or goes on from a checkpoint, not from the set-up before.</summary>
    public void Begin() => chore.PutOff();

    public void Warn()
    {
        foreach (var warning in folder?.Warnings ?? [])
        {
            watch.Warn(warning);
        }
    }

    public void Save(IEngine engine, double initialVolume) => chore.Do(() =>
    {
        var clock = watch.Clock;
        if (folder is null || Latest?.Header.Steps == clock.Steps)
        {
            return;
        }

        recorder.Flush();
        if (recorder.Error is null)
        {
            folder.Save(plan, engine, clock, initialVolume);
            watch.Raise(RunEventKind.Checkpoint, string.Create(CultureInfo.InvariantCulture, $"Wrote a checkpoint at t = {clock.Time:G6} s."));
        }
    });
}
