using System.Collections.Immutable;
using System.Diagnostics;
using Junctions.Networks;
using static System.FormattableString;

namespace Junctions.Engine;

/// <summary>A run's place in the cluster, for as long as the run lasts. It forms a new team each time the members change.</summary>
internal sealed class ClusterCrew : ICrew, IMembershipListener, IDisposable
{
    private readonly ClusterSettings settings;
    private readonly RunWatch watch;
    private readonly Presence presence;
    private readonly ulong run = (ulong)Random.Shared.NextInt64();
    private readonly LossRecord losses = new();
    private ImmutableList<MemberStatus> past = [];
    private volatile Roll roll = Roll.Empty;
    private volatile Team? team;
    private volatile string? refusal;
    private volatile bool changed;
    private Team? mustered;
    private int epochs;

    /// <exception cref="IOException">The address cannot be bound.</exception>
    public ClusterCrew(ClusterSettings settings, RunWatch watch)
    {
        (this.settings, this.watch) = (settings, watch);
        presence = new(settings, new(settings.Seeds), this, host: null);
    }

    public Endpoint Address => presence.Address;

    public bool HasChanged => changed;

    private IEnumerable<Peer> Candidates => roll.Workers.Where(peer => !losses.Bars(peer.Name));

    /// <summary>Returns once the run has at least this many members, itself included. What it does meanwhile may throw.</summary>
    /// <exception cref="ClusterException">It has not by the deadline.</exception>
    public void WaitFor(int members, int? threads, TimeSpan deadline, Action? meanwhile = null)
    {
        var (waited, busy) = (Stopwatch.StartNew(), 0);
        while (refusal is null && waited.Elapsed < deadline)
        {
            meanwhile?.Invoke();
            if (roll.IsUp && Candidates.Count() + 1 >= members)
            {
                var invited = Invite(threads);
                if (invited.Mates.Count + 1 >= members)
                {
                    return;
                }

                // Two runs that each hold some of the members must not keep trying in step.
                busy = invited.Invited.Count - invited.Mates.Count;
                invited.Dispose();
                team = null;
                Thread.Sleep(Random.Shared.Next(200, 800));
            }

            Thread.Sleep(20);
        }

        var after = Invariant($"after {waited.Elapsed.TotalSeconds:0} s");
        throw new ClusterException(refusal ?? (roll.Others.Count == 0 && settings.Seeds.Count > 0 && !roll.IsUp
            ? $"No cluster answered at {string.Join(" or ", settings.Seeds)} {after}. Check that 'junctions node' runs there and names itself "
                + $"by exactly that address, that it can reach this one at {Address}, and that both sides have the same certificates, or neither has any."
            : Invariant($"The cluster has {Math.Max(1, roll.Workers.Count + 1 - busy)} of {members} members free {after}, counting this one. ")
                + "Start more with 'junctions node', lower --nodes, or raise --wait."));
    }

    public IEngine Muster(NetworkPlan plan, RunOptions options)
    {
        var (before, next) = (mustered, team is { } waiting && waiting != mustered ? waiting : Invite(options.Threads));
        mustered = next;
        Announce(before, next);
        try
        {
            return new ClusterEngine(plan, options, next, past);
        }
        catch
        {
            next.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        if (team != mustered)
        {
            team?.Dispose();
        }

        // The members of a cluster that this run founded have no one to stay for.
        if (settings.Seeds.Count > 0)
        {
            presence.Leave();
        }

        presence.Dispose();
    }

    void IMembershipListener.See(Roll seen)
    {
        roll = seen;
        if (team is { } present)
        {
            present.See(seen);
            var known = present.Invited.Where(mate => mate.Standing != Standing.Lost).Select(mate => mate.Peer);
            changed = present.Mates.Any(mate => mate.Pulse.Leaving) || Candidates.Except(known).Any();
        }
    }

    void IMembershipListener.StandDown(string reason) => refusal = $"This run was put out of the cluster: {reason}. Try again.";

    void IMembershipListener.Refuse(string message, bool isSeed)
    {
        if (isSeed)
        {
            refusal = message;
        }
        else
        {
            watch.Raise(RunEventKind.Lost, $"A member was refused: {message}");
        }
    }

    private Team Invite(int? threads)
    {
        foreach (var mate in team?.Invited.Where(mate => mate.Standing == Standing.Lost) ?? [])
        {
            losses.Add(mate.Peer.Name);
            if (losses.Bars(mate.Peer.Name))
            {
                watch.Warn($"Member {mate.Peer.Name} kept being lost, so it was left out for some minutes. Check its network, or raise --lost-after.");
            }
        }

        var next = new Team(presence.Post, new(run, epochs++), Candidates);
        team = next;
        next.Invite(threads);
        changed = false;
        return next;
    }

    private void Announce(Team? before, Team next)
    {
        HashSet<string> present = [.. next.Mates.Select(mate => mate.Peer.Name)];
        past = past.RemoveAll(member => present.Contains(member.Name));
        if (before is null)
        {
            watch.Raise(RunEventKind.Joined, present.Count == 0 ? "No other member shares the run yet." : Invariant($"{present.Count + 1} members share the run."));
            return;
        }

        foreach (var gone in before.Statuses(new()).Skip(1).Where(member => !present.Contains(member.Name)))
        {
            var left = gone.State == MemberState.Leaving;
            past = past.Add(gone with { State = left ? MemberState.Left : MemberState.Lost, Cells = 0, Actors = 0, Busy = [] });
            if (left)
            {
                watch.Raise(RunEventKind.Left, $"Member {gone.Name} left.");
            }
        }

        foreach (var peer in next.Mates.Select(mate => mate.Peer).Except(before.Mates.Select(mate => mate.Peer)))
        {
            watch.Raise(RunEventKind.Joined, $"Member {peer.Name} joined.");
        }
    }
}
