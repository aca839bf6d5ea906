using static Junctions.Tests.CommandLine;

namespace Junctions.Tests;

public sealed class SameAnswerTests
{
    [SkippableFact]
    public void The_delta_is_the_same_on_one_two_and_three_members()
    {
        using var rig = new ClusterRig(Repository.Shared("cases/colville-delta.yaml"), "--set", "time.end=10min", "--set", "output.every=1min");
        AssertSameOnUpToThree(rig);
    }

    [Fact]
    public void Every_junction_method_and_a_basin_are_the_same_on_one_two_and_three_members_with_packing()
    {
        using var rig = new ClusterRig(Path.Combine(Repository.Root, "tests", "Junctions.Cli.Tests", "Clustering", "every-element.yaml"));
        AssertSameOnUpToThree(rig, "--pack", "3");
    }

    [Fact]
    public void Local_time_stepping_is_the_same_on_three_members()
    {
        using var rig = new ClusterRig(
            Example("canal-network.yaml"), "--set", "time.end=5min", "--set", "time.stepping=local", "--set", "channels.port_reach.cell_size=1");
        rig.RunHere("--nodes", "3").Is(0);
        rig.AssertSameAsOneProcess();
        Assert.True(rig.Summary("cell_updates") > rig.Summary("cells") * rig.Summary("steps"), "No element took sub-steps.");
    }

    [SkippableFact]
    public void A_run_that_is_killed_leaves_no_member_behind_and_resumes_alone()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "It finds processes in /proc.");
        using var rig = ClusterRig.Canals();
        var run = rig.Run("--nodes", "3", "--checkpoint-every", "0.1s");
        run.AwaitMessage("Wrote a checkpoint");
        var members = Directory.GetDirectories("/proc").Where(process => Status(process).Contains($"\nPPid:\t{run.Id}\n")).ToArray();
        Assert.Equal(2, members.Length);

        run.Signal("KILL");
        Assert.True(SpinWait.SpinUntil(() => members.All(member => Status(member) is var status && (status == "" || status.Contains("zombie"))), Patience));
        rig.RunHere("--resume").Is(0, "Resuming");
        rig.AssertSameAsOneProcess();
    }

    [Fact]
    public void An_interrupted_cluster_writes_a_checkpoint_and_resumes()
    {
        using var rig = ClusterRig.Canals();
        var run = rig.Run("--nodes", "2");
        run.Await(() => new FileInfo(Path.Combine(rig.Out, "gauges.csv")) is { Exists: true, Length: > 0 });
        run.Signal("TERM");
        run.Finish().Is(130, "Wrote a checkpoint", "--resume");

        rig.RunHere("--resume", "--set", "physics.manning=0.03").Is(2, "has changed");
        rig.RunHere("--resume", "--pack", "auto").Is(0);
        rig.AssertSameAsOneProcess();
    }

    private static string Status(string process)
    {
        try
        {
            return File.ReadAllText(Path.Combine(process, "status"));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }

    private static void AssertSameOnUpToThree(ClusterRig rig, params string[] options)
    {
        foreach (var members in new[] { 1, 2, 3 })
        {
            rig.RunHere(["--force", "--nodes", $"{members}", .. options]).Is(0);
            Assert.Equal(members, rig.Summary("nodes"));
            rig.AssertSameAsOneProcess();
        }
    }
}
