using Akka.Actor;
using Akka.TestKit;
using Akka.TestKit.Xunit2;
using Google.Protobuf;
using Junctions.Engine.Wire;
using Junctions.Numerics;

namespace Junctions.Engine.Tests;

/// <summary>One actor at a time, on the test's own thread, with probes for everyone else.</summary>
public sealed class ProtocolTests : TestKit
{
    private const int Epoch = 7;
    private static readonly Tick Start = new(new TimeStep(0, 0, 0), 0);
    private static readonly Tick First = new(new TimeStep(0, 0, 0.01), 0.01);

    private readonly List<string> calls = [];
    private TestProbe[] parties = [];

    [Fact]
    public void A_junction_replies_with_the_tick_and_reports_once_every_offer_is_in()
    {
        var junction = Spawn(0, (1, 0, true), (2, 0, true));

        junction.Tell(Announce(0, Start));
        junction.Tell(new Offer { Epoch = Epoch, Limit = new(0.002, 2) });
        Assert.All(parties[1..], party => Assert.Equal(Start, party.ExpectMsg<Reply>().Tick));
        Assert.False(HasMessages);

        junction.Tell(new Offer { Epoch = Epoch, Limit = new(0.003, 1) });
        Assert.Equal(new(0.002, 2), ExpectMsg<Report>().Limit);
        Assert.Equal(["Publish 0", "Prepare 0"], calls);
    }

    [Fact]
    public void A_channel_between_junctions_neither_listens_nor_reports()
    {
        var channel = Spawn(2, (2, 0, true), (2, 1, true));
        Repeat(2, channel, new Reply { Epoch = Epoch, Tick = Start });
        Assert.All(parties[..2], party => Assert.Equal(new(0.25 / 4, 2), party.ExpectMsg<Offer>().Limit));

        channel.Tell(new Reply { Epoch = Epoch, Round = 1, Tick = First });
        Assert.DoesNotContain("Advance 0", calls);

        channel.Tell(new Reply { Epoch = Epoch, Round = 1, Tick = First });
        Assert.Equal(["Publish 0", "Prepare 0", "Advance 0", "Publish 0.01", "Prepare 0.01"], calls);
        Assert.Equal(1, parties[0].ExpectMsg<Offer>().Round);
        Assert.False(HasMessages);
    }

    [Fact]
    public void A_halo_that_comes_before_the_announcement_waits_for_the_step()
    {
        var part = Spawn(0, (0, 1, false), (1, 0, false));
        part.Tell(Announce(0, Start));
        part.Tell(new Offer { Epoch = Epoch, Limit = Limit.None });
        ExpectMsg<Report>();
        calls.Clear();

        part.Tell(new Offer { Epoch = Epoch, Round = 1, Limit = new(0.001, 1) });
        Assert.Empty(calls);

        part.Tell(Announce(1, First));
        Assert.Equal(["Advance 0", "Publish 0.01", "Prepare 0.01"], calls);
        ExpectMsg<Report>(report => report.Round == 1 && report.Limit == new Limit(0.001, 1));
    }

    [Fact]
    public void An_element_with_both_roles_passes_a_reply_on_only_after_its_own()
    {
        var middle = Spawn(1, (1, 0, true), (2, 1, true));
        middle.Tell(new Offer { Epoch = Epoch, Limit = Limit.None });
        Assert.False(parties[2].HasMessages);

        middle.Tell(new Reply { Epoch = Epoch, Tick = Start });
        Assert.Equal(1, parties[2].ExpectMsg<Reply>().Level);
        parties[0].ExpectMsg<Offer>();
        ExpectMsg<Report>();
    }

    [Fact]
    public void Messages_of_another_epoch_or_an_earlier_round_are_dropped()
    {
        var lone = Spawn(0);
        lone.Tell(new Announcement { Epoch = Epoch - 1, Tick = First });
        Assert.Empty(calls);

        Repeat(2, lone, Announce(0, Start));
        Assert.Equal(["Publish 0", "Prepare 0"], calls);
    }

    [Fact]
    public void A_reducer_holds_early_reports_until_it_has_passed_the_announcement_on()
    {
        var listeners = Enumerable.Range(0, 40).Select(_ => CreateTestProbe()).ToArray();
        var reducer = OnThisThread(() => new ReducerActor(Epoch, [.. listeners.Select(probe => probe.Ref)], 3, TestActor));
        reducer.Tell(new Report { Epoch = Epoch - 1, Limit = new(0.1, 0) });
        Array.ForEach([9, 4, 6], element => reducer.Tell(new Report { Epoch = Epoch, Limit = new(0.5, element) }));
        Assert.False(HasMessages);

        reducer.Tell(Announce(0, First));
        Assert.All(listeners, listener => Assert.Equal(First, listener.ExpectMsg<Announcement>().Tick));
        Assert.Equal(new(0.5, 4), ExpectMsg<Report>().Limit);
    }

    [Fact]
    public void The_coordinator_waits_for_every_member_and_announces_the_least_step()
    {
        var (near, far, clock) = (CreateTestProbe(), CreateTestProbe(), new Clock(FakeNetwork.Grid(2)));
        var coordinator = OnThisThread(() => new CoordinatorActor(Epoch, [near.Ref, far.Ref]));
        Limit? last = null;
        clock.BeginLeg(clock.End, _ => clock.Steps == 2);
        coordinator.Tell(new TakeLeg(clock, new(0.01, 0), limit => last = limit));
        Assert.Equal(First, far.ExpectMsg<Announcement>().Tick);

        coordinator.Tell(new Report { Epoch = Epoch, Limit = new(0.002, 1) });
        Assert.False(far.HasMessages);
        coordinator.Tell(new Report { Epoch = Epoch, Limit = new(0.003, 2) });
        Assert.Equal(new(1, 0.01, 0.002), far.ExpectMsg<Announcement>().Tick.Step);

        Repeat(2, coordinator, new Report { Epoch = Epoch, Round = 1, Limit = new(0.004, 3) });
        Assert.Equal(new(0.004, 3), last);
        Assert.False(far.HasMessages);
    }

    [Fact]
    public void A_gateway_sends_one_frame_for_each_phase_whatever_order_its_neighbours_speak_in()
    {
        // Here are a junction and two channels. Over there are a junction that both channels feed, and a channel that feeds ours.
        var plan = FakeNetwork.Of(5, [(2, 1, true), (3, 1, true), (4, 0, true)]);
        var (holdings, levels, sent) = (new Holdings(plan, [0, 2, 3]), Routing.Levels(plan), new List<PortFrame>());
        parties = [CreateTestProbe(), CreateTestProbe(), CreateTestProbe()];
        var place = new Workplace(Epoch, holdings, [.. parties.Select(probe => probe.Ref)]);
        var route = Routing.Routes(plan, holdings, levels, [0, 3, 1, 2, 3], 4)[3];
        var gateway = OnThisThread(() => new GatewayActor(
            plan.Links, levels, route, place, letter => sent.Add(PortFrame.Parser.ParseFrom(letter.Frame.ToByteArray()))));
        (holdings[2].Ports[0].Offer[0], holdings[3].Ports[0].Offer[0], holdings[0].Ports[0].Reply[0]) = (2.5, 3.5, 0.5);

        gateway.Tell(new Offer { Epoch = Epoch, Round = 4, Limit = new(0.1, 3) });
        gateway.Tell(new Offer { Epoch = Epoch - 1, Round = 4, Limit = new(0.01, 2) });
        Assert.Empty(sent);

        gateway.Tell(new Reply { Epoch = Epoch, Round = 4, Tick = First });
        gateway.Tell(new Offer { Epoch = Epoch, Round = 4, Limit = new(0.2, 2) });
        Assert.Equal((2, First, new Limit(0.1, 3)), (sent.Count, sent[0].Replies.Tick.ToTick(), sent[1].Offers.ToLimit()));

        // Each frame has just the ports that one of the other phase would bring back.
        gateway.Tell(new PortFrame { Offers = sent[1].Offers, Ports = sent[0].Ports });
        gateway.Tell(new PortFrame { Replies = sent[0].Replies, Ports = sent[1].Ports });
        Assert.Equal(4, parties[0].ExpectMsg<Offer>().Round);
        Assert.All(parties[1..], channel => Assert.Equal(First, channel.ExpectMsg<Reply>().Tick));
        Assert.Equal((2.5, 3.5, 0.5), (holdings[2].Ports[0].Reply[0], holdings[3].Ports[0].Reply[0], holdings[0].Ports[0].Offer[0]));
    }

    private static Announcement Announce(long round, Tick tick) => new() { Epoch = Epoch, Round = round, Tick = tick };

    private static void Repeat(int times, IActorRef actor, object message) => Enumerable.Repeat(actor, times).ToArray().TellAll(message);

    private TestActorRef<T> OnThisThread<T>(Func<T> make)
        where T : ActorBase => ActorOfAsTestActorRef<T>(Spawning.PropsOf(make));

    /// <summary>The actor for one of three elements. Probes stand for the others, and the test for its reducer.</summary>
    private TestActorRef<ElementActor> Spawn(int element, params (int Feeder, int Owner, bool Replied)[] links)
    {
        var plan = FakeNetwork.Of(3, links, meddle: (_, phase, time) => calls.Add(FormattableString.Invariant($"{phase} {time}")));
        var (holdings, levels) = (new Holdings(plan, [0, 1, 2]), Routing.Levels(plan));
        var pack = new Pack([element], levels, Routing.Routes(plan, holdings, levels, [0, 1, 2], 3)[element]);
        parties = [CreateTestProbe(), CreateTestProbe(), CreateTestProbe()];
        var place = new Workplace(Epoch, holdings, [.. parties.Select(probe => probe.Ref)]) { Reducer = TestActor };
        return OnThisThread(() => new ElementActor(pack, place));
    }
}
