using Junctions.Engine.Wire;
using Junctions.Networks;

namespace Junctions.Engine;

/// <summary>A member's side of a session: its part of the network for one epoch, and its answers to the coordinator.</summary>
/// <remarks>One that may use no threads declines.</remarks>
internal sealed class Shift(PostOffice post, SessionId id, string coordinator, RunOptions options, Service service)
    : Session(post, id), IPeers, IDisposable
{
    private readonly RowWriter writer = new();
    private Assignment assignment = new();
    private Dictionary<string, int> numbers = [];
    private volatile ActorEngine? engine;
    private int restored;

    public string Coordinator => coordinator;

    public int Epoch => Id.Epoch;

    public int Self { get; private set; }

    public int Count => assignment.Members.Count;

    public int FanOut => assignment.FanOut;

    public IReadOnlyList<int> MemberOf => assignment.MemberOf;

    public MemberStatus Status => WithTraffic(engine?.Members()[0] ?? new());

    /// <summary>Ends once it has been disposed, and its actors are gone.</summary>
    public Task Stopped => engine?.Stopped ?? Task.CompletedTask;

    public bool IsOpen => Post.Current == this;

    public void Send(int member, Letter letter) => LineTo(assignment.Members[member]).Send(letter);

    public void Fail(Exception error) => LineTo(coordinator).Send(new() { Failure = SimulationException.ReasonOf(error) });

    public void Reply(Answer answer) => LineTo(coordinator).Send(new() { Answer = answer });

    /// <summary>From any thread. The coordinator is told why, in case it can still hear.</summary>
    public void Quit(string reason)
    {
        Complain(Post.Self, reason);
        service.End(this);
    }

    public void Close() => Post.Close(this);

    /// <summary>Builds this member's elements and their actors.</summary>
    public Answer Take(Assignment given, NetworkPlan plan)
    {
        if (plan.Sha256() != given.PlanSha256)
        {
            throw new InvalidDataException("it lays the scenario out differently. Use the same build, system and processor type on every machine");
        }

        (assignment, Self) = (given, given.Members.IndexOf(Post.Self));
        numbers = given.Members.Index().ToDictionary(member => member.Item, member => member.Index);
        engine = new(LocalSystem.Instance, plan, options with { Pack = given.Pack == 0 ? null : given.Pack }, this);
        return new() { Count = engine.Actors };
    }

    /// <summary>The coordinator asks these only while the network is at rest.</summary>
    public Answer AnswerTo(Letter question)
    {
        var holdings = engine!.Holdings;
        switch (question.KindCase)
        {
            case Letter.KindOneofCase.Gather:
                holdings.Gather((Aspect)question.Gather.Aspect, question.Gather.Start..question.Gather.End, row => writer.Add(row.Numbers));
                return new() { Rows = writer.Take() };
            case Letter.KindOneofCase.Restore:
                for (var reader = new RowReader(question.Restore); reader.HasMore; restored++)
                {
                    if (holdings.Holds(restored))
                    {
                        holdings.Restore(new(restored, reader.Next()));
                    }
                }

                return new();
            default:
                return new() { Fault = holdings.Fault?.ToWire() };
        }
    }

    public void Dispose() => engine?.Dispose();

    protected override void Read(string from, Letter letter)
    {
        switch (letter.KindCase)
        {
            case Letter.KindOneofCase.Announcement or Letter.KindOneofCase.Frame or Letter.KindOneofCase.Report:
                engine?.Deliver(numbers[from], letter);
                break;
            case Letter.KindOneofCase.Pulse:
                break;
            case Letter.KindOneofCase.Invitation:
                Reply(new() { Yes = options.MostThreads > 0, Count = options.MostThreads });
                break;
            case Letter.KindOneofCase.Dismissal:
                service.End(this);
                break;
            default:
                service.Queue(this, letter);
                break;
        }
    }

    protected override void Break(string member, string reason)
    {
        if (member == coordinator)
        {
            Quit("it could no longer hear the coordinator");
        }
        else
        {
            Complain(member, $"to {Post.Self}, {reason}");
        }
    }

    protected override Pulse PulseFor(string member)
    {
        var pulse = member == coordinator ? Status.ToWire() : new();
        pulse.Leaving = service.IsLeaving;
        return pulse;
    }

    private void Complain(string member, string reason) => LineTo(coordinator).Send(new() { Complaint = new() { Member = member, Reason = reason } });
}
