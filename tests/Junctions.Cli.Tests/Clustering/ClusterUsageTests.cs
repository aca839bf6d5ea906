using static Junctions.Tests.CommandLine;

namespace Junctions.Tests;

public sealed class ClusterUsageTests : IDisposable
{
    private readonly ClusterRig rig = new(Example("fork.yaml"));

    [Theory]
    [InlineData("--bind 0.0.0.0:0", "needs mutual TLS")]
    [InlineData("--bind [::]:0", "needs mutual TLS")]
    [InlineData("--bind 0.0.0.0:0 --insecure --tls here", "not both")]
    [InlineData("--bind 127.0.0.1", "--bind cannot be '127.0.0.1'")]
    [InlineData("--bind a\"b:1", "--bind cannot be")]
    [InlineData("--join 127.0.0.1:0", "--join cannot be")]
    [InlineData("--nodes 2 --tls nowhere", "junctions certs")]
    [InlineData("--nodes 2 --engine direct", "one process")]
    [InlineData("--nodes 500", "at most 64")]
    [InlineData("--pack 0", "--pack cannot be '0'")]
    [InlineData("--checkpoint-every soon", "such as 30s")]
    [InlineData("--resume", "no checkpoint")]
    public void Options_that_cannot_work_are_refused_before_anything_is_written(string options, string phrase)
    {
        rig.RunHere(options.Split(' ')).Is(2, phrase);
        Assert.False(Directory.Exists(rig.Out));
    }

    [Fact]
    public void A_port_in_use_is_named_and_a_cluster_that_never_answers_is_given_up()
    {
        using var listener = Loopback.Listen(out var port);
        var address = $"127.0.0.1:{port}";

        Invoke("node", "--bind", address).Is(2, $"Cannot listen on {address}");
        rig.RunHere("--join", address, "--nodes", "2", "--wait", "1s").Is(1, $"No cluster answered at {address}");
        Assert.False(Directory.Exists(rig.Out));
    }

    [Fact]
    public void Certificates_are_kept_unless_forced_and_their_keys_are_private()
    {
        var key = Path.Combine(rig["certs"], "member.key");
        Invoke("certs", "--out", rig["certs"]).Is(0, "Wrote");
        var first = File.ReadAllText(key);
        Invoke("certs", "--out", rig["certs"]).Is(0, "Kept");
        Assert.Equal(first, File.ReadAllText(key));

        Invoke("certs", "--out", rig["certs"], "--force").Is(0, "Wrote");
        Assert.NotEqual(first, File.ReadAllText(key));
        if (!OperatingSystem.IsWindows())
        {
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(key));
        }
    }

    [Fact]
    public void A_finished_run_goes_on_to_a_later_end_with_the_rows_of_an_unbroken_one()
    {
        using var canals = new ClusterRig(Example("canal-network.yaml"), "--set", "output.fields_every=1min");
        canals.RunHere("--set", "time.end=5min", "--checkpoint-every", "1h", "--resume", "--force").Is(0);
        canals.RunHere("--set", "time.end=4min", "--resume").Is(2, "time.end");
        canals.RunHere("--set", "time.end=10min", "--resume").Is(0);
        canals.Reference("--set", "time.end=10min");
        canals.AssertSameAsOneProcess();

        canals.RunHere("--set", "time.end=1min", "--force").Is(0);
        canals.RunHere("--set", "time.end=10min", "--resume").Is(2, "no checkpoint");
    }

    public void Dispose() => rig.Dispose();
}
