using System.Diagnostics;

namespace Junctions.Engine;

/// <summary>Something done now and then by the wall clock, and put off so that it takes no more than a share of the run.</summary>
internal sealed class Chore(TimeSpan interval, double greatestShare)
{
    private long due = After(interval);

    public bool IsDue(long now) => now >= due;

    /// <summary>Starts the interval from now.</summary>
    public void PutOff() => due = After(interval);

    public void Do(Action work)
    {
        var started = Stopwatch.GetTimestamp();
        work();
        var rest = Stopwatch.GetElapsedTime(started) * (1 / greatestShare - 1);
        due = After(rest > interval ? rest : interval);
    }

    private static long After(TimeSpan wait) =>
        Stopwatch.GetTimestamp() + (long)Math.Min(wait.TotalSeconds * Stopwatch.Frequency, long.MaxValue / 2);
}
