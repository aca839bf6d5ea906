using System.Collections.Concurrent;
using System.Globalization;
using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Engine.Tests;

/// <summary>Three members over real sockets, of which two serve run after run.</summary>
public sealed class ClusterTests(ClusterTests.Members members) : IClassFixture<ClusterTests.Members>
{
    [Fact]
    public void Any_network_gives_the_bits_of_the_direct_engine()
    {
        foreach (var (count, pack) in new (int, int?)[] { (2, 1), (40, 1), (61, 4), (90, null) })
        {
            var plan = Members.Plan($"random {count}");
            var (expected, actual) = (new Notebook(), new Notebook());
            Runner.Run(plan, new() { Engine = EngineKind.Direct }, [expected]);
            members.Run(plan, new() { Pack = pack, Threads = 2 }, actual);

            Assert.Equal((RunOutcome.Completed, 3), (actual.Summary!.Outcome, actual.Summary.Members));
            Assert.Equal(expected.Summary!.StateSha256, actual.Summary.StateSha256);
            Assert.Equal(expected.Readings, actual.Readings);
            Assert.Equal(expected.LastDepths, actual.LastDepths);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Steps_relayed_through_a_tree_of_members_give_the_same_bits(int fanOut)
    {
        using var fourth = new TestMember(new() { Seeds = [members.Seed] }, scenario => Members.Plan(scenario.Name!));
        var plan = Members.Plan("random 50");
        var (expected, actual) = (Runner.Run(plan, new(), []), members.Run(plan, new() { FanOut = fanOut }, new(), count: 4).Snapshot().Summary!);
        Assert.Equal((4, expected.Steps, expected.StateSha256), (actual.Members, actual.Steps, actual.StateSha256));
    }

    [Fact]
    public void A_failing_element_is_named_wherever_it_is()
    {
        foreach (var element in new[] { 0, 15 })
        {
            var plan = Members.Plan($"failing {element}");
            var (expected, actual) = (Runner.Run(plan, new() { Engine = EngineKind.Direct }, []), members.Run(plan, new(), new()).Snapshot().Summary!);
            Assert.Contains($"tank {element},", actual.Failure!.Message);
            Assert.Equal((expected.Failure, expected.StateSha256), (actual.Failure, actual.StateSha256));
        }
    }

    [Fact]
    public void A_member_that_lays_the_scenario_out_differently_fails_the_run()
    {
        var failure = members.Run(FakeNetwork.Grid(2, name: "grid 3"), new(), new()).Snapshot().Summary!.Failure;
        Assert.Contains("lays the scenario out differently", failure!.Message);
    }

    [Fact]
    public void Work_is_shared_by_cores_and_watched_and_its_memory_is_given_back()
    {
        var (plan, notebook) = (Members.Plan("grid 12"), new Notebook());
        var watch = new RunWatch(plan);
        notebook.OnGauges = time => TestMember.Await(() => time == 0 || watch.Snapshot().Members.All(member => member is { BytesSent: > 0, Step: > 0 }));
        members.Run(plan, new() { MostThreads = 1 }, notebook, watch);

        var shares = watch.Snapshot().Members.Select(member => (double)member.Cells / plan.Cells).Order();
        Assert.All(shares.Zip([0.25, 0.25, 0.5]), share => Assert.Equal(share.Second, share.First, 0.05));
        Assert.Equal(3, watch.Actors.Select(actor => actor.Member).Distinct().Count());
        TestMember.Await(() => members.Plans.All(held => !held.IsAlive));
    }

    public sealed class Members : IDisposable
    {
        private readonly TestMember seed;
        private readonly TestMember worker;

        public Members()
        {
            seed = new(new(), Remember);
            worker = new(new() { Seeds = [seed.Address] }, Remember, threads: 2);
        }

        internal ConcurrentBag<WeakReference> Plans { get; } = [];

        internal Endpoint Seed => seed.Address;

        public void Dispose() => Parallel.Invoke(seed.Dispose, worker.Dispose);

        internal static NetworkPlan Plan(string name)
        {
            var number = int.Parse(name.Split(' ')[1], CultureInfo.InvariantCulture);
            return name.Split(' ')[0] switch
            {
                "random" => FakeNetwork.Random(number, number, end: 0.3, name: name),
                "grid" => FakeNetwork.Grid(number, end: 0.1, name: name),
                _ => FakeNetwork.Grid(4, name: name, meddle: (index, phase, time) =>
                {
                    if (index == number && phase == Phase.Advance && time > 0.1)
                    {
                        throw new ElementFailure(0, "the depth is not a number");
                    }
                }),
            };
        }

        internal RunWatch Run(NetworkPlan plan, RunOptions options, Notebook notebook, RunWatch? watch = null, int count = 3)
        {
            watch ??= new(plan);
            using var crew = new ClusterCrew(new() { Seeds = [seed.Address] }, watch);
            crew.WaitFor(count, options.Threads, TestMember.Patience);
            Runner.Run(plan, options with { Crew = crew }, [notebook], watch);
            return watch;
        }

        private NetworkPlan Remember(Scenario scenario)
        {
            var plan = Plan(scenario.Name!);
            Plans.Add(new(plan));
            return plan;
        }
    }
}
