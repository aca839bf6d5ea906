using static Junctions.Tests.ClusterRig;

namespace Junctions.Tests;

public sealed class LostMemberTests
{
    [SkippableFact]
    public void A_run_outlives_a_killed_seed_and_then_a_frozen_partner()
    {
        Skip.If(OperatingSystem.IsWindows(), "It sends signals.");
        using var rig = Canals("2h");
        var seed = rig.Node(Impatient);
        var worker = rig.Node(["--seed", AddressOf(seed), .. Impatient]);
        var run = rig.Run(["--join", AddressOf(seed), "--nodes", "3", "--checkpoint-every", "0.2s", .. Impatient]);

        run.AwaitMessage("Wrote a checkpoint");
        seed.Signal("KILL");
        worker.AwaitMessage("as one of 2 members");
        worker.Signal("STOP");

        run.Finish().Is(0, $"Member {AddressOf(seed)} was lost", $"Member {AddressOf(worker)} was lost", "Recovering from the checkpoint");
        Assert.Equal((3, 2), (rig.Summary("nodes"), rig.Summary("recoveries")));
        rig.AssertSameAsOneProcess();

        // With the seed gone for good, it founds a cluster itself.
        worker.Signal("CONT");
        worker.AwaitMessage("Up, in a cluster", times: 2);
    }
}
