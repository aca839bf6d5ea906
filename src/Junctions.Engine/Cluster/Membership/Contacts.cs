using System.Collections.Concurrent;

namespace Junctions.Engine;

/// <summary>Whom a member can ask for the cluster: its seeds, and those it met lately. They outlast a restart, and the loss of the seeds.</summary>
internal sealed class Contacts(IEnumerable<Endpoint> seeds)
{
    private const long MemoryMilliseconds = 10 * 60 * 1000;
    private const int MostGreeted = 32;

    private readonly ConcurrentDictionary<string, long> met = new();

    public IReadOnlyList<string> Seeds { get; } = [.. seeds.Select(seed => seed.ToString())];

    /// <summary>Whether this process has ever been in a cluster.</summary>
    public bool HasBelonged { get; set; }

    public void Meet(string member) => met[member] = Environment.TickCount64;

    public void Forget(string member) => met.TryRemove(member, out _);

    public string[] Except(IEnumerable<string> known)
    {
        foreach (var (member, _) in met.Where(contact => Environment.TickCount64 - contact.Value > MemoryMilliseconds))
        {
            Forget(member);
        }

        return [.. Seeds.Concat(met.Keys.Order(StringComparer.Ordinal)).Except(known).Take(MostGreeted)];
    }
}
