using static Junctions.Tests.ClusterRig;

namespace Junctions.Tests;

public sealed class LostCoordinatorTests
{
    [SkippableFact]
    public void A_killed_run_resumes_on_the_same_members_over_TLS()
    {
        Skip.If(OperatingSystem.IsWindows(), "It sends signals.");
        using var rig = Canals("30min");
        CommandLine.Invoke("certs", "--out", rig["certs"]).Is(0);
        string[] common = ["--tls", rig["certs"], "--lost-after", "5s"];
        var seed = rig.Node(common);
        var worker = rig.Node(["--seed", AddressOf(seed), .. common]);
        string[] options = ["--join", AddressOf(seed), "--nodes", "3", "--checkpoint-every", "0.1s", .. common];
        var run = rig.Run(options);
        run.AwaitMessage("Wrote a checkpoint");
        run.Signal("KILL");
        run.Finish().Is(137);

        rig.RunHere(["--resume", .. options]).Is(0, "Resuming");
        Assert.Equal(3, rig.Summary("nodes"));
        Assert.InRange(CommandLine.Summary(rig.Out).GetProperty("resumed_from").GetDouble(), 1e-9, 1799);
        rig.AssertSameAsOneProcess();

        worker.Signal("TERM");
        worker.Finish().Is(0, "Left the cluster");
    }
}
