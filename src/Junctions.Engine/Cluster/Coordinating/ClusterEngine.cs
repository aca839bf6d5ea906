using Google.Protobuf;
using Junctions.Engine.Wire;
using Junctions.Networks;

namespace Junctions.Engine;

/// <summary>A network shared over a team, as the coordinator's process sees it. It holds a part itself, and asks for the rest.</summary>
internal sealed class ClusterEngine : IEngine, IPeers
{
    // The most that is asked for or sent before an answer is awaited, so that neither memory nor the line fills up.
    private const int WindowBytes = 2 << 20;

    private readonly NetworkPlan plan;
    private readonly Team team;
    private readonly IReadOnlyList<MemberStatus> past;
    private readonly int[] memberOf;
    private readonly ActorEngine local;

    /// <param name="plan">The whole network.</param>
    /// <param name="options">For this process. Its threads are also its share of the work.</param>
    /// <param name="team">Becomes the engine's own.</param>
    /// <param name="past">Members that have been lost or have left.</param>
    public ClusterEngine(NetworkPlan plan, RunOptions options, Team team, IReadOnlyList<MemberStatus> past)
    {
        (this.plan, this.team, this.past, FanOut) = (plan, team, past, options.FanOut);
        SendScenario();
        memberOf = Partition([options.Threads ?? options.MostThreads, .. team.Mates.Select(mate => mate.Threads)]);
        var assignment = new Assignment
        {
            Members = { team.Self, team.Mates.Select(mate => mate.Peer.Name) },
            MemberOf = { memberOf },
            Pack = options.Pack ?? 0,
            FanOut = FanOut,
            PlanSha256 = plan.Sha256(),
        };
        foreach (var mate in team.Mates)
        {
            mate.Line.Send(new() { Assignment = assignment });
        }

        local = new(LocalSystem.Instance, plan, options, this);
        try
        {
            team.Deliver = local.Deliver;
            team.OnTrouble(local.Abandon);
            Actors = local.Actors + team.Mates.Sum(mate => team.AnswerOf(mate).Count);
        }
        catch
        {
            local.Dispose();
            throw;
        }
    }

    public Holdings Holdings => local.Holdings;

    public int Actors { get; }

    public int FanOut { get; }

    public string? Hint =>
        team.Mates.Count > 0 && Members().Take(team.Mates.Count + 1).All(member => member.WaitingSeconds > Math.Max(2, 3 * member.ComputingSeconds))
            ? "The members spend most of their time waiting for each other's messages. Fewer of them would run this network faster."
            : local.Hint;

    int IPeers.Epoch => team.Id.Epoch;

    int IPeers.Self => 0;

    int IPeers.Count => team.Mates.Count + 1;

    IReadOnlyList<int> IPeers.MemberOf => memberOf;

    public Limit Publish(Clock clock) => local.Publish(clock);

    public Limit Advance(Clock clock, Limit limit) => local.Advance(clock, limit);

    public int MemberOf(int element) => memberOf[element];

    public IReadOnlyList<MemberStatus> Members() => [.. team.Statuses(local.Members()[0]), .. past];

    public void Gather(Aspect aspect, Range rows, Action<Row> visit) => new Gathering(plan, team, Holdings, memberOf, aspect).Visit(rows, visit);

    public void Restore(Action<Action<Row>> source)
    {
        var (writers, bytes) = (team.Mates.Select(_ => new RowWriter()).ToArray(), 0L);
        source(row =>
        {
            if (memberOf[row.Index] == 0)
            {
                Holdings.Restore(row);
                return;
            }

            writers[memberOf[row.Index] - 1].Add(row.Numbers);
            if ((bytes += sizeof(double) * row.Numbers.Length) >= WindowBytes)
            {
                SendAll();
            }
        });
        SendAll();

        void SendAll()
        {
            var due = team.Mates.Where(mate => writers[mate.Number - 1].HasRows).ToList();
            due.ForEach(mate => mate.Line.Send(new() { Restore = writers[mate.Number - 1].Take() }));
            due.ForEach(mate => team.AnswerOf(mate));
            bytes = 0;
        }
    }

    public Fault? FindFault() =>
        team.Ask(team.Mates, new() { FindFault = new() }).Select(answer => answer.Fault?.ToFault()).Aggregate(Holdings.Fault, Fault.Earliest);

    public void Dispose()
    {
        team.Dispose();
        local.Dispose();
    }

    void IPeers.Send(int member, Letter letter) => team.Mates[member - 1].Line.Send(letter);

    // The local engine throws it on the run's own thread.
    void IPeers.Fail(Exception error)
    {
    }

    private void SendScenario()
    {
        Teammate[] lacking = [.. team.Mates.Zip(team.Ask(team.Mates, new() { HasScenario = new() })).Where(pair => !pair.Second.Yes).Select(pair => pair.First)];
        var bytes = lacking.Length == 0 ? [] : ScenarioCodec.Encode(plan.Scenario);
        for (int start = 0, end; start < bytes.Length; start = end)
        {
            end = Math.Min(bytes.Length, start + WindowBytes);
            var piece = new ScenarioPiece { Bytes = UnsafeByteOperations.UnsafeWrap(bytes.AsMemory(start..end)), Last = end == bytes.Length };
            team.Ask(lacking, new() { ScenarioPiece = piece });
        }
    }

    private int[] Partition(double[] shares)
    {
        var members = new int[plan.Elements.Count];
        var graph = new ElementGraph(plan);
        foreach (var (member, part) in Partitioner.Split(graph, graph.Heads(Enumerable.Range(0, members.Length)), shares).Index())
        {
            Array.ForEach(graph.Whole(part), element => members[element] = member);
        }

        return members;
    }
}
