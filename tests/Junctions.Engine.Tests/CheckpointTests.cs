using Junctions.Networks;
using Junctions.Tests;

namespace Junctions.Engine.Tests;

public sealed class CheckpointTests : IDisposable
{
    private static readonly NetworkPlan Plan = FakeNetwork.Grid(3, end: 1);

    private readonly ScratchFolder scratch = new();
    private readonly Notebook notebook = new();

    private string[] Files => [.. Directory.GetFiles(scratch.Root).Order(StringComparer.Ordinal)];

    [Theory]
    [InlineData(EngineKind.Direct, 1, 1)]
    [InlineData(EngineKind.Actors, 3, 1)]
    [InlineData(EngineKind.Actors, 2, 5)]
    public void An_interrupted_run_goes_on_anywhere_as_if_it_had_never_stopped(EngineKind engine, int threads, int pack)
    {
        Assert.Equal(RunOutcome.Interrupted, RunUntil(0.4).Outcome);
        var resumed = Resume(new() { Engine = engine, Threads = threads, Pack = pack });

        Assert.Equal(0.4, resumed.ResumedFrom);
        AssertSameAsUnbroken(resumed);
    }

    [Fact]
    public void A_short_run_leaves_no_checkpoint_unless_asked()
    {
        Runner.Run(Plan, new() { Checkpoints = new(scratch.Root) }, []);
        Assert.Empty(Files);

        Runner.Run(Plan, new() { Checkpoints = new(scratch.Root), CheckpointEvery = TimeSpan.FromHours(1) }, [notebook]);
        Assert.Equal(1, CheckpointFile.Open(Assert.Single(Files)).Header.Time);
        AssertSameAsUnbroken(Resume(new()));
    }

    [Fact]
    public void Only_the_latest_two_are_kept()
    {
        Array.ForEach([0.2, 0.4, 0.6], time => RunUntil(time));
        Assert.Equal([0.4, 0.6], Files.Select(file => CheckpointFile.Open(file).Header.Time));
    }

    [Fact]
    public void Any_damage_to_the_newest_falls_back_to_the_one_before()
    {
        Array.ForEach([0.3, 0.6], time => RunUntil(time));
        var (newest, sound) = (Files[^1], File.ReadAllBytes(Files[^1]));
        for (var place = 0; place < sound.Length; place += 7)
        {
            foreach (var damaged in new byte[][] { sound[..place], [.. sound[..place], (byte)(sound[place] ^ 4), .. sound[(place + 1)..]] })
            {
                File.WriteAllBytes(newest, damaged);
                Assert.Equal(0.3, Opened().Latest!.Header.Time);
            }
        }

        var resumed = Resume(new());
        Assert.Contains(newest, Assert.Single(resumed.Warnings));
        Assert.DoesNotContain(newest, Files);
        AssertSameAsUnbroken(resumed);
    }

    [Fact]
    public void A_folder_with_only_damaged_checkpoints_is_refused()
    {
        RunUntil(0.3);
        File.AppendAllText(Files[0], "x");
        Assert.Contains("damaged", Assert.Throws<IOException>(Opened).Message);
    }

    [Fact]
    public void A_changed_scenario_is_refused_but_for_a_later_end()
    {
        RunUntil(0.3);
        var scenario = Plan.Scenario;
        Scenario[] changed =
        [
            scenario with { Physics = new() { Manning = 1e-300 } },
            scenario with { Time = new() { End = 0.9 } },
            scenario with { Output = new() { Every = 0.1 } },
        ];
        Assert.All(changed, other => Assert.Throws<IOException>(() => Opened().Continuing(other)));

        var longer = Opened().Continuing(scenario with { Time = new() { End = 5 } });
        Assert.Equal((5, Plan.GaugeInterval, Plan.FrameInterval), (longer.Time.End, longer.Output.Every, longer.Output.FieldsEvery));
    }

    [SkippableFact]
    public void A_full_disk_fails_the_run_and_spares_the_last_checkpoint()
    {
        Skip.IfNot(File.Exists("/dev/full"), "This system has no device that is always full.");
        var steps = Runner.Run(Plan, new(), []).Steps;
        RunUntil(0.3);
        var before = Files;
        File.CreateSymbolicLink(scratch[FormattableString.Invariant($"step-{steps:D12}.checkpoint.tmp")], "/dev/full");

        var failed = Resume(new());
        Assert.Equal(RunOutcome.Failed, failed.Outcome);
        Assert.Matches("cannot write the checkpoint .*No space left.*--resume", failed.Failure!.Message);
        Assert.Equal(before, Files);
        AssertSameAsUnbroken(Resume(new()));
    }

    [Fact]
    public void A_checkpoint_of_version_1_still_opens()
    {
        File.Copy(Path.Combine(Repository.Root, "tests", "Junctions.Engine.Tests", "version-1.checkpoint"), scratch["step-1.checkpoint"]);
        Opened().Continuing(Plan.Scenario);
        var resumed = Resume(new());

        Assert.Equal(0.4, resumed.ResumedFrom);
        Assert.Equal(Runner.Run(Plan, new(), []).StateSha256, resumed.StateSha256);
    }

    public void Dispose() => scratch.Dispose();

    private CheckpointFolder Opened()
    {
        var folder = new CheckpointFolder(scratch.Root);
        folder.Open();
        return folder;
    }

    private RunSummary Resume(RunOptions options) => Runner.Run(Plan, options with { Checkpoints = Opened() }, [notebook]);

    private RunSummary RunUntil(double time)
    {
        using var interrupt = new CancellationTokenSource();
        notebook.OnGauges = now => (now >= time ? interrupt.Cancel : (Action?)null)?.Invoke();
        var summary = Runner.Run(Plan, new() { Threads = 2, Checkpoints = Opened() }, [notebook], interrupt: interrupt.Token);
        notebook.OnGauges = null;
        return summary;
    }

    private void AssertSameAsUnbroken(RunSummary resumed)
    {
        var unbroken = new Notebook();
        var expected = Runner.Run(Plan, new() { Engine = EngineKind.Direct }, [unbroken]);
        Assert.Equal(
            (RunOutcome.Completed, expected.StateSha256, expected.Steps, expected.Volume),
            (resumed.Outcome, resumed.StateSha256, resumed.Steps, resumed.Volume));
        Assert.Equal(unbroken.Readings, notebook.Readings);
        Assert.Equal(unbroken.Frames.Select(frame => frame.Time), notebook.Frames.Where(frame => frame.Scheduled).Select(frame => frame.Time));
    }
}
