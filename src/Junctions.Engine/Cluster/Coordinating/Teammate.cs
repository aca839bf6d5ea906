using System.Collections.Concurrent;
using Junctions.Engine.Wire;

namespace Junctions.Engine;

internal enum Standing
{
    Invited,
    Accepted,
    Declined,
    Lost,
}

/// <summary>What the coordinator knows of one member that it invited.</summary>
internal sealed class Teammate(Peer peer, Line line)
{
    private readonly Lock gate = new();
    private volatile Standing standing;

    public Peer Peer => peer;

    public Line Line => line;

    public Standing Standing => standing;

    /// <summary>Zero unless it accepted.</summary>
    public int Threads { get; private set; }

    public int Number { get; set; }

    public Pulse Pulse { get; set; } = new();

    public BlockingCollection<Answer> Answers { get; } = [];

    public void Take(Answer answer)
    {
        lock (gate)
        {
            if (standing == Standing.Invited)
            {
                Threads = answer.Count;
                standing = answer.Yes ? Standing.Accepted : Standing.Declined;
            }
            else
            {
                Answers.Add(answer);
            }
        }
    }

    /// <returns>How it stood before.</returns>
    public Standing Lose()
    {
        lock (gate)
        {
            var before = standing;
            standing = before == Standing.Declined ? before : Standing.Lost;
            return before;
        }
    }
}
