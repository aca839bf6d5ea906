using System.Runtime.ExceptionServices;
using Junctions.Engine.Wire;

namespace Junctions.Engine;

/// <summary>The coordinator's side of a session: the members that it invited, and its questions to those that accepted.</summary>
internal sealed class Team : Session, IDisposable
{
    private static readonly TimeSpan Silence = TimeSpan.FromSeconds(2.5);

    private readonly Dictionary<string, Teammate> invited;
    private readonly CancellationTokenSource ended = new();
    private Exception? trouble;

    public Team(PostOffice post, SessionId id, IEnumerable<Peer> peers)
        : base(post, id) => invited = peers.DistinctBy(peer => peer.Name).ToDictionary(peer => peer.Name, peer => new Teammate(peer, LineTo(peer.Name)));

    public IReadOnlyCollection<Teammate> Invited => invited.Values;

    /// <summary>Those that accepted. The first is member one, since the coordinator is zero.</summary>
    public IReadOnlyList<Teammate> Mates { get; private set; } = [];

    /// <summary>Takes the letters of the steps, with their sender's number.</summary>
    public Action<int, Letter>? Deliver { get; set; }

    public string Self => Post.Self;

    /// <summary>Returns once each member has answered, or has gone.</summary>
    public void Invite(int? threads)
    {
        Post.Open(this);
        foreach (var mate in Invited)
        {
            mate.Line.Send(new() { Invitation = new() { Threads = threads ?? 0 } });
        }

        SpinWait.SpinUntil(() => Invited.All(mate => mate.Standing != Standing.Invited));
        Mates = [.. Invited.Where(mate => mate.Threads > 0)];
        for (var place = 0; place < Mates.Count; place++)
        {
            Mates[place].Number = place + 1;
        }
    }

    /// <summary>Calls back, at once if need be, when the session can go no further.</summary>
    public void OnTrouble(Action<Exception> hear) => ended.Token.Register(() => hear(trouble!));

    /// <summary>Waits for the answer to the oldest question that this member has not answered.</summary>
    /// <exception cref="MemberLostException">Any member of the team is lost.</exception>
    public Answer AnswerOf(Teammate mate)
    {
        try
        {
            return mate.Answers.Take(ended.Token);
        }
        catch (OperationCanceledException)
        {
            ExceptionDispatchInfo.Throw(trouble!);
            throw;
        }
    }

    public Answer[] Ask(IReadOnlyList<Teammate> mates, Letter question)
    {
        foreach (var mate in mates)
        {
            mate.Line.Send(question);
        }

        return [.. mates.Select(AnswerOf)];
    }

    public void See(Roll roll)
    {
        foreach (var mate in Invited.Where(mate => !roll.Others.Contains(mate.Peer)))
        {
            Break(mate.Peer.Name, "it stopped answering");
        }
    }

    public IEnumerable<MemberStatus> Statuses(MemberStatus own) => Mates.Select(mate => mate.Pulse.ToStatus() with
    {
        Name = mate.Peer.Name,
        State = mate.Standing == Standing.Lost ? MemberState.Lost
            : mate.Line.Unanswered > Silence / PostOffice.PulseInterval ? MemberState.Silent
            : mate.Pulse.Leaving ? MemberState.Leaving : MemberState.Up,
    }).Prepend(WithTraffic(own));

    public void Dispose()
    {
        Post.Close(this);
        foreach (var mate in Invited)
        {
            mate.Line.Send(new() { Dismissal = new() });
        }
    }

    protected override void Read(string from, Letter letter)
    {
        var mate = invited.GetValueOrDefault(from);
        switch (letter.KindCase)
        {
            case var _ when mate is null:
                break;
            case Letter.KindOneofCase.Report or Letter.KindOneofCase.Frame:
                Deliver?.Invoke(mate.Number, letter);
                break;
            case Letter.KindOneofCase.Answer:
                mate.Take(letter.Answer);
                break;
            case Letter.KindOneofCase.Pulse:
                mate.Pulse = letter.Pulse;
                break;
            case Letter.KindOneofCase.Complaint:
                Break(letter.Complaint.Member, letter.Complaint.Reason);
                break;
            case Letter.KindOneofCase.Failure:
                End(new InvalidDataException($"member {from} cannot go on: {letter.Failure}"));
                break;
        }
    }

    protected override void Break(string member, string reason)
    {
        if (invited.GetValueOrDefault(member)?.Lose() == Standing.Accepted)
        {
            End(new MemberLostException(member, reason));
        }
    }

    private void End(Exception error)
    {
        if (Interlocked.CompareExchange(ref trouble, error, null) is null)
        {
            ended.Cancel();
        }
    }
}
