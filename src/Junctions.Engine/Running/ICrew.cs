using Junctions.Networks;

namespace Junctions.Engine;

/// <summary>The processes that share a run, which may change while it lasts.</summary>
internal interface ICrew
{
    /// <summary>Whether a member has come or wants to go. Asked before every step.</summary>
    bool HasChanged { get; }

    /// <summary>Shares the network out over the members there are now, with the water of the start.</summary>
    /// <exception cref="MemberLostException">One was lost meanwhile. Any call on the engine may throw this too.</exception>
    IEngine Muster(NetworkPlan plan, RunOptions options);
}

/// <summary>A member is gone, and its cells with it, so the run must go back to a checkpoint.</summary>
internal sealed class MemberLostException(string member, string reason) : Exception($"Member {member} was lost: {reason}.");
