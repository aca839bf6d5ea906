using Junctions.Engine.Wire;

namespace Junctions.Engine;

/// <summary>How a network is shared out, as one member's actors see it. Members are numbered from the coordinator, which is zero.</summary>
internal interface IPeers
{
    int Epoch { get; }

    int Self { get; }

    int Count { get; }

    /// <summary>The most members that report to any one.</summary>
    int FanOut { get; }

    /// <summary>For each element.</summary>
    IReadOnlyList<int> MemberOf { get; }

    /// <summary>Letters arrive in order or not at all, and a loss ends the epoch.</summary>
    void Send(int member, Letter letter);

    /// <summary>An actor here has thrown.</summary>
    void Fail(Exception error);
}
