using System.Collections.Immutable;

namespace Junctions.Engine;

/// <summary>Keeps out, for a while, a member that comes back only to be lost again. It would undo the run's progress for ever.</summary>
internal sealed class LossRecord
{
    private const int MostLosses = 3;
    private const long MemoryMilliseconds = 15 * 60 * 1000;

    private volatile ImmutableList<(string Member, long At)> losses = [];

    public void Add(string member) => losses = losses.RemoveAll(loss => !IsRecent(loss.At)).Add((member, Environment.TickCount64));

    public bool Bars(string member) => losses.Count(loss => loss.Member == member && IsRecent(loss.At)) >= MostLosses;

    private static bool IsRecent(long at) => Environment.TickCount64 - at < MemoryMilliseconds;
}
