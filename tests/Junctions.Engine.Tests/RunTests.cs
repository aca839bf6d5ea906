using System.Globalization;
using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Engine.Tests;

public sealed class RunTests
{
    private static readonly RunOptions Direct = new() { Engine = EngineKind.Direct };

    public static TheoryData<EngineKind> Engines => [EngineKind.Direct, EngineKind.Actors];

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 1)]
    [InlineData(5, 1)]
    [InlineData(1, 4)]
    [InlineData(3, 7)]
    [InlineData(2, null)]
    public void Actors_give_the_bits_of_the_direct_engine(int threads, int? pack)
    {
        for (var seed = 0; seed < 12; seed++)
        {
            var plan = FakeNetwork.Random(seed, 1 + seed * 9, end: 0.4);
            var (expected, actual) = (Run(plan, Direct), Run(plan, new() { Threads = threads, Pack = pack }));

            Assert.Equal(RunOutcome.Completed, actual.Summary!.Outcome);
            Assert.Equal(expected.Summary!.StateSha256, actual.Summary.StateSha256);
            Assert.Equal(expected.Readings, actual.Readings);
            Assert.InRange(actual.Summary.Volume.Error, -1e-14, 1e-14);
            Assert.Equal(plan.Elements.Count * actual.Summary.Steps, actual.Summary.CellUpdates);
        }
    }

    [Fact]
    public void Each_element_has_an_actor_unless_they_are_packed()
    {
        var plan = FakeNetwork.Grid(6, end: 0.1);
        Assert.Equal(96, Run(plan, new()).Summary!.Actors);
        Assert.InRange(Run(plan, new() { Pack = 12 }).Summary!.Actors, 8, 32);
    }

    [Fact]
    public void Steps_land_on_clean_gauge_times_and_on_the_end_and_none_is_too_long()
    {
        var times = new List<double>();
        var plan = FakeNetwork.Of(1, [], end: 0.37, (_, phase, time) => times.AddRange(phase == Phase.Publish ? [time] : []));
        var run = Run(plan, Direct);

        Assert.Equal(
            "0 0.05 0.1 0.15 0.2 0.25 0.3 0.35",
            string.Join(' ', run.Readings.Select(reading => reading.Time.ToString(CultureInfo.InvariantCulture)).Distinct()));
        Assert.Equal(0.37, run.Summary!.SimulatedSeconds);
        Assert.All(times.Zip(times.Skip(1)), step => Assert.InRange(step.Second - step.First, 0.01, 0.04));
        Assert.Equal([0, times.First(time => time >= 0.33), 0.37], run.Frames.Select(frame => frame.Time));
        Assert.Equal([false, false, true], run.Frames.Select(frame => frame.Final));
    }

    [Fact]
    public void The_hash_tells_states_apart()
    {
        Assert.NotEqual(Run(FakeNetwork.Grid(2, end: 0.1), Direct).Summary!.StateSha256, Run(FakeNetwork.Grid(2, end: 0.1000001), Direct).Summary!.StateSha256);
    }

    [Theory]
    [InlineData("Advance", false)]
    [InlineData("Publish", false)]
    [InlineData("Prepare", false)]
    [InlineData("Advance", true)]
    public void A_failing_element_is_named_and_the_results_so_far_are_kept(string failing, bool unexpected)
    {
        var plan = FakeNetwork.Grid(4, meddle: (index, phase, time) =>
        {
            if (index is 5 or 30 && phase.ToString() == failing && time >= 0.5)
            {
                throw unexpected ? new InvalidOperationException("a bug") : new ElementFailure(0, "the depth is not a number");
            }
        });

        var (direct, actors) = (Run(plan, Direct), Run(plan, new() { Threads = 3 }));

        Assert.Equal(RunOutcome.Failed, actors.Summary!.Outcome);
        Assert.StartsWith("The run failed at t = 0.5 s in tank 5, cell 0: ", actors.Summary.Failure!.Message);
        Assert.EndsWith(unexpected ? "a bug." : "the depth is not a number.", actors.Summary.Failure.Message);
        Assert.Equal(direct.Summary!.Failure, actors.Summary.Failure);
        Assert.Equal(direct.LastDepths, actors.LastDepths);
        Assert.True(actors.Frames[^1] is { Final: true, Scheduled: false });
        Assert.InRange(actors.Readings[^1].Time, 0.45, 0.5);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(0)]
    [InlineData(1e-20)]
    [InlineData(1e-8)]
    public void The_clock_stops_when_the_step_collapses(double step)
    {
        var clock = new Clock(FakeNetwork.Grid(2));
        clock.BeginLeg(clock.End, _ => false);
        while (clock.TryTick(new(step, 3), out _))
        {
        }

        Assert.True(clock.Collapsed);
        Assert.InRange(clock.Steps, 0, 1000);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void A_collapsed_step_names_the_element(EngineKind engine)
    {
        var plan = FakeNetwork.Grid(3);
        var start = Runner.StartEngine(plan, new() { Engine = engine });
        using (start)
        {
            start.Holdings.Restore(new Row(4, [1e15, 0, 0]));
            var stepper = new Stepper(plan, start, new Clock(plan));
            stepper.Publish();
            var error = Assert.Throws<SimulationException>(() => stepper.Advance(1, _ => false));
            Assert.Contains("in tank 4, cell 0: the time step collapsed to 2E-16 s", error.Message);
        }
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void An_observer_that_throws_ends_the_run_and_the_others_finish(EngineKind engine)
    {
        var (sound, full) = (new Notebook(), new Notebook { OnGauges = time => _ = time < 0.2 ? 0 : throw new IOException("The disk is full.") });
        var summary = Runner.Run(FakeNetwork.Grid(3), new() { Engine = engine }, [full, sound]);

        Assert.Equal("The run failed at t = 0.2 s: The disk is full.", summary.Failure!.Message);
        Assert.Equal(0.2, sound.Readings[^1].Time);
        Assert.True(sound.Frames[^1].Final);
        Assert.Same(summary, full.Summary);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void An_interrupt_stops_between_two_steps(EngineKind engine)
    {
        using var interrupt = new CancellationTokenSource();
        var plan = FakeNetwork.Grid(3, meddle: (_, _, time) => interrupt.CancelAfter(time > 0.3 ? 0 : -1), end: 1e9);
        var notebook = new Notebook();
        var summary = Runner.Run(plan, new() { Engine = engine }, [notebook], null, interrupt.Token);

        Assert.Equal(RunOutcome.Interrupted, summary.Outcome);
        Assert.InRange(summary.Volume.Error, -1e-11, 1e-11);
        Assert.True(notebook.Frames[^1] is { Final: true, Scheduled: false });
    }

    [Fact]
    public void An_actor_that_throws_ends_the_leg()
    {
        var plan = FakeNetwork.Grid(3);
        using var engine = Runner.StartEngine(plan, new() { Threads = 2 });
        var stepper = new Stepper(plan, engine, new Clock(plan));
        stepper.Publish();
        Assert.Throws<NotSupportedException>(() => stepper.Advance(1, _ => throw new NotSupportedException()));
    }

    [Fact]
    public void Steady_stepping_on_actors_allocates_nothing()
    {
        var plan = FakeNetwork.Grid(8, end: 100);
        plan = new() { Scenario = plan.Scenario, Scheme = plan.Scheme, Elements = plan.Elements, Links = plan.Links, GaugeInterval = 100, FrameInterval = 100 };
        using var engine = Runner.StartEngine(plan, new() { Threads = 1 });
        var stepper = new Stepper(plan, engine, new Clock(plan));
        stepper.Publish();
        stepper.Advance(1, _ => false);

        var before = GC.GetAllocatedBytesForCurrentThread();
        stepper.Advance(50, _ => false);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2000);
    }

    [Fact]
    public void Watching_shows_the_run_and_does_not_change_it()
    {
        var plan = FakeNetwork.Grid(4);
        var (watch, notebook) = (new RunWatch(plan), new Notebook());
        notebook.OnGauges = time =>
        {
            Assert.Equal((RunState.Running, time), (watch.Snapshot().State, watch.Progress.Time));
            watch.RequestFrame();
        };
        var summary = Runner.Run(plan, new() { Threads = 2 }, [notebook], watch);
        var status = watch.Snapshot();

        Assert.Equal(Run(plan, Direct).Summary!.StateSha256, summary.StateSha256);
        Assert.Contains(notebook.Frames, frame => !frame.Scheduled);
        Assert.Equal((RunState.Completed, summary.Volume, summary.CellUpdates), (status.State, status.Volume, status.CellUpdates));
        Assert.Equal((2, 40, 40, summary.Steps), status.Members.Select(member => (member.Threads, member.Actors, member.Cells, member.Step)).Single());
        Assert.InRange(status.Limiters.Sum(limiter => limiter.Share), 0.1, 1 + 1e-12);
        Assert.Equal($"tank {status.Limiters[0].Element}, cell 0", status.Limiters[0].Place);

        // A channel between junctions hears its two replies and nothing else, once to publish and once for each step.
        Assert.Equal((2 * (summary.Steps + 1), summary.Steps), (watch.Actors[39].Messages, watch.Actors[39].Step));
    }

    [Fact]
    public async Task A_stall_names_the_element_that_is_waited_for()
    {
        using var release = new ManualResetEventSlim();
        var plan = FakeNetwork.Grid(3, meddle: (index, phase, time) => release.Wait(index == 7 && phase == Phase.Advance && time > 0.2 ? -1 : 0));
        var watch = new RunWatch(plan);
        var run = Task.Factory.StartNew(() => Runner.Run(plan, new() { Threads = 2 }, [], watch), TaskCreationOptions.LongRunning);

        var named = SpinWait.SpinUntil(() => watch.Snapshot().Stall?.WaitingFor is ["tank 7, cell 0 on member local"], TimeSpan.FromSeconds(60));
        release.Set();

        Assert.True(named);
        Assert.Equal(RunOutcome.Completed, (await run).Outcome);
    }

    private static Notebook Run(NetworkPlan plan, RunOptions options)
    {
        var notebook = new Notebook();
        Runner.Run(plan, options, [notebook]);
        return notebook;
    }
}
