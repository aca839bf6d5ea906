using System.Globalization;
using static Junctions.Tests.ClusterRig;

namespace Junctions.Tests;

public sealed class ComingAndGoingTests
{
    [SkippableFact]
    public void Members_join_and_leave_a_run_without_a_rollback()
    {
        Skip.If(OperatingSystem.IsWindows(), "It sends signals.");
        using var rig = new ClusterRig(CommandLine.Example("canal-network.yaml"), "--set", "output.every=5");
        var seed = rig.Node("--ready-file", rig["ready"]);
        var run = rig.Run("--join", AddressOf(seed), "--nodes", "2", "--set", "time.end=10d");
        seed.AwaitMessage("as one of 2 members");
        Assert.True(File.Exists(rig["ready"]));

        var newcomer = rig.Node("--seed", AddressOf(seed));
        run.AwaitMessage($"Member {AddressOf(newcomer)} joined");
        newcomer.AwaitMessage("as one of 3 members");
        seed.Signal("TERM");
        seed.Finish().Is(0, "Left the cluster");
        Assert.False(File.Exists(rig["ready"]));

        newcomer.AwaitMessage("as one of 2 members");
        var gauges = new FileInfo(Path.Combine(rig.Out, "gauges.csv"));
        var before = gauges.Length;
        run.Await(() => new FileInfo(gauges.FullName).Length > before + 2000);
        run.Signal("TERM");
        run.Finish().Is(130, $"Member {AddressOf(seed)} left");
        newcomer.AwaitMessage("The run is over here");

        var rows = File.ReadAllLines(gauges.FullName);
        var last = double.Parse(rows[^1].Split(',')[0], CultureInfo.InvariantCulture);
        Assert.Equal(File.ReadAllLines(Path.Combine(rig.Reference("--set", FormattableString.Invariant($"time.end={last}")), "gauges.csv")), rows);
        Assert.Equal((2, 0), (rig.Summary("nodes"), rig.Summary("recoveries")));
    }
}
