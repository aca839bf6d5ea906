using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using Junctions.Engine.Wire;
using Junctions.Tests;

namespace Junctions.Engine.Tests;

/// <summary>Who may come into a cluster.</summary>
public sealed class AdmissionTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    [Fact]
    public async Task Another_protocol_version_is_refused_in_plain_words_on_both_sides()
    {
        using var seed = new TestMember(new());
        using var stranger = new TestMember(new() { Seeds = [seed.Address], Protocol = ClusterSettings.CurrentProtocol + 1 });

        var refusal = await Assert.ThrowsAsync<ClusterException>(() => stranger.Serving.WaitAsync(TestMember.Patience));
        Assert.Matches($"{seed.Address} is release .* protocol version {ClusterSettings.CurrentProtocol},.*Install the same release", refusal.Message);
        TestMember.Await(() => seed.Log.Any(line => line.StartsWith($"Refused a member: {stranger.Address}", StringComparison.Ordinal)));
    }

    [Fact]
    public void Only_a_holder_of_the_authoritys_certificate_gets_in()
    {
        var (ours, theirs) = (Certificates("ours"), Certificates("theirs"));
        using var seed = new TestMember(new() { Tls = ours });

        // This one trusts the seed, so only the seed's own check can keep it out.
        var authority = X509CertificateLoader.LoadCertificateFromFile(Path.Combine(scratch["ours"], Credentials.AuthorityFile));
        using var foreign = new TestMember(new() { Seeds = [seed.Address], Tls = new(authority, theirs.Own) });
        using var wary = new TestMember(new() { Seeds = [seed.Address], Tls = new(theirs.Own, ours.Own) });
        using var plain = new TestMember(new() { Seeds = [seed.Address] });
        using var friend = new TestMember(new() { Seeds = [seed.Address], Tls = ours });

        TestMember.Await(() => friend.IsUp);
        Assert.Equal((true, false, false), (StaysConnected(seed, ours, ours.Own), StaysConnected(seed, ours, theirs.Own), StaysConnected(seed, ours, null)));
        Assert.DoesNotContain([foreign, wary, plain], member => member.IsUp);
    }

    [Fact]
    public void A_seed_that_hangs_up_in_the_handshake_is_asked_again_and_can_be_left_politely()
    {
        var tls = Certificates("ours");
        using var dying = Loopback.Listen(out var port);
        var address = new Endpoint("127.0.0.1", port);
        using var worker = new TestMember(new() { Seeds = [address], Tls = tls });
        HangUpOnce(dying);
        dying.Stop();

        using var seed = new TestMember(new() { Bind = address, Tls = tls });
        TestMember.Await(() => worker.IsUp);
        worker.Leave();
        TestMember.Await(() => seed.Others == 0);
        Assert.DoesNotContain(seed.Log, line => line.StartsWith("Starting over", StringComparison.Ordinal));
    }

    [Fact]
    public void A_failed_handshake_with_an_outsider_costs_a_member_nothing()
    {
        var tls = Certificates("ours");
        using var outsider = Loopback.Listen(out var port);
        using var seed = new TestMember(new() { Tls = tls });
        using var worker = new TestMember(new() { Seeds = [seed.Address, new("127.0.0.1", port)], Tls = tls });
        TestMember.Await(() => worker.IsUp);

        // It greets its other seed every two seconds, which is time enough to have left.
        for (var greeting = 0; greeting < 3; greeting++)
        {
            HangUpOnce(outsider);
        }

        Assert.True(worker.IsUp);
        Assert.DoesNotContain(worker.Log, line => line.StartsWith("Starting over", StringComparison.Ordinal));
    }

    [Fact]
    public void A_certificate_that_is_out_of_date_is_refused_at_the_start()
    {
        Credentials.Create(scratch.Root, TimeSpan.FromHours(-1));
        Assert.Contains("out of date", Assert.Throws<IOException>(() => Credentials.Load(scratch.Root)).Message);
    }

    [Fact]
    public void Two_clusters_that_formed_apart_become_one()
    {
        using var older = new TestMember(new());
        var address = older.Address;
        using var worker = new TestMember(new() { Seeds = [address] });
        TestMember.Await(() => worker.IsUp);

        // The seed comes back knowing no one, and founds a cluster of its own.
        older.Leave();
        using var reborn = new TestMember(new() { Bind = address });
        TestMember.Await(() => reborn.Log.Contains("Up, in a cluster of 2."));
    }

    [Fact]
    public async Task Nothing_but_the_protocols_own_messages_can_be_serialised()
    {
        var system = ClusterSystem.Start(new(), coordinates: false);
        Assert.IsType<WireSerializer>(system.Serialization.FindSerializerFor(new Parcel()));
        Assert.IsType<WireSerializer>(system.Serialization.FindSerializerFor(new Greeting()));
        Assert.Throws<System.Runtime.Serialization.SerializationException>(() => system.Serialization.FindSerializerFor(new Offer()));
        await system.Terminate();
    }

    public void Dispose() => scratch.Dispose();

    private static void HangUpOnce(TcpListener listener)
    {
        TestMember.Await(listener.Pending);
        using var caller = listener.AcceptSocket();
        caller.Receive(new byte[1]);
    }

    /// <summary>A member that accepts a client waits for it to speak, and one that does not hangs up.</summary>
    private static bool StaysConnected(TestMember member, Credentials trust, X509Certificate2? shown)
    {
        using var client = new TcpClient(member.Address.Host, member.Address.Port);
        using var stream = new SslStream(client.GetStream(), false, (_, certificate, _, _) => trust.Trusts((X509Certificate2?)certificate));
        try
        {
            stream.AuthenticateAsClient(new SslClientAuthenticationOptions { LocalCertificateSelectionCallback = (_, _, _, _, _) => shown! });
            client.ReceiveTimeout = shown == trust.Own ? 1000 : 10_000;
            return stream.ReadByte() >= 0;
        }
        catch (Exception error) when (error is IOException or AuthenticationException)
        {
            return error.InnerException is SocketException { SocketErrorCode: SocketError.TimedOut };
        }
    }

    private Credentials Certificates(string name)
    {
        Credentials.Create(scratch[name], TimeSpan.FromDays(1));
        return Credentials.Load(scratch[name]);
    }
}
