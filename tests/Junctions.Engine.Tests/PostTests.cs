using Akka.Actor;
using Akka.TestKit.Xunit2;
using Google.Protobuf;
using Junctions.Engine.Wire;

namespace Junctions.Engine.Tests;

/// <summary>The coordinator's side of a session, with the test standing for the one member that it invites.</summary>
public sealed class PostTests : TestKit
{
    private const string Far = "far:1";
    private static readonly SessionId Id = new(5, 2);

    [Theory]
    [InlineData(0)]
    [InlineData(Line.ChunkBytes - 12)]
    [InlineData(3 * Line.ChunkBytes)]
    public void A_letter_of_any_length_arrives_whole_in_chunks(int length)
    {
        var bytes = new byte[length];
        new Random(1).NextBytes(bytes);
        var (letter, receiver) = (new Letter { ScenarioPiece = new() { Bytes = ByteString.CopyFrom(bytes) } }, new Line(Id, Far, ActorRefs.Nobody));
        new Line(Id, "near:1", TestActor).Send(letter);

        Letter? arrived = null;
        while (arrived is null)
        {
            arrived = receiver.Receive(ExpectMsg<Parcel>(parcel => parcel.Chunk.Length <= Line.ChunkBytes));
        }

        Assert.Equal(letter, arrived);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(0)]
    public void A_parcel_that_is_lost_or_repeated_ends_the_epoch(long sequence)
    {
        using var team = Accepted(out var post);
        post.Tell(ParcelOf(new() { Pulse = new() }, sequence));
        Assert.Contains("went missing", Assert.Throws<MemberLostException>(() => team.AnswerOf(team.Mates[0])).Message);
    }

    [Fact]
    public void A_parcel_of_an_earlier_epoch_is_dropped()
    {
        using var team = Accepted(out var post);
        var stale = ParcelOf(new() { Answer = new() { Count = 7 } }, 1);
        stale.Epoch--;
        post.Tell(stale);
        post.Tell(ParcelOf(new() { Answer = new() { Count = 8 } }, 1));
        Assert.Equal(8, team.AnswerOf(team.Mates[0]).Count);
    }

    [Fact]
    public void A_member_that_answers_no_pulse_is_shown_as_silent_and_then_lost()
    {
        using var team = Accepted(out _);
        var states = new List<MemberState>();
        while (states.LastOrDefault() != MemberState.Lost && states.Count < 1000)
        {
            team.Pulse();
            states.Add(team.Statuses(new()).Last().State);
        }

        Assert.Equal([MemberState.Up, MemberState.Silent, MemberState.Lost], states.Distinct());
        Assert.Throws<MemberLostException>(() => team.AnswerOf(team.Mates[0]));
    }

    private static Parcel ParcelOf(Letter letter, long sequence) =>
        new() { Run = Id.Run, Epoch = Id.Epoch, From = Far, Sequence = sequence, Chunk = letter.ToByteString() };

    private Team Accepted(out IActorRef post)
    {
        var office = new PostOffice("near:1", _ => ActorRefs.Nobody, TimeSpan.FromMinutes(1));
        var team = new Team(office, Id, [new(Far, 1)]);
        post = Sys.ActorOf(Props.Create(() => new PostActor(office, null)));
        team.Receive(ParcelOf(new() { Answer = new() { Yes = true, Count = 1 } }, 0));
        team.Invite(null);
        return team;
    }
}
