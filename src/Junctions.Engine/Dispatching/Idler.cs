using System.Diagnostics;

namespace Junctions.Engine;

/// <summary>
/// Waits for work, and keeps account of the time. To sleep and wake costs more than a whole step of a small network, so it
/// spins first, for as long as spinning has lately paid. On a crowded machine it does not pay, and the spin dwindles to nothing.
/// </summary>
internal sealed class Idler(Func<bool> hasWork, TimeSpan longestSpin)
{
    private const int WaitsBetweenTrials = 256;

    private readonly long longest = (long)(longestSpin.TotalSeconds * Stopwatch.Frequency);
    private readonly object gate = new();
    private long spin;
    private int waits;
    private int sleeping;
    private long computingTicks;
    private long waitingTicks;
    private long lastChange;
    private Doing doing;

    private enum Doing
    {
        Nothing,
        Computing,
        Waiting,
    }

    public TimeSpan Computing => Total(computingTicks, Doing.Computing);

    public TimeSpan Waiting => Total(waitingTicks, Doing.Waiting);

    public void Begin() => Change(Doing.Computing);

    public void End() => Change(Doing.Nothing);

    public void Wait()
    {
        Change(Doing.Waiting);

        // Threads that all sleep wake too slowly for a short spin to pay, so now and then it tries a long one.
        var deadline = lastChange + (waits++ % WaitsBetweenTrials == 0 ? longest : spin);
        bool found;
        while (!(found = hasWork()) && Stopwatch.GetTimestamp() < deadline)
        {
            Thread.SpinWait(1);
        }

        if (!found)
        {
            Sleep();
        }

        spin = found ? Math.Min(longest, Math.Max(spin + longest / 64, 2 * (Stopwatch.GetTimestamp() - lastChange))) : spin / 2;
        Change(Doing.Computing);
    }

    /// <summary>Call after adding work.</summary>
    public void Wake()
    {
        if (Interlocked.CompareExchange(ref sleeping, 0, 1) == 1)
        {
            lock (gate)
            {
                Monitor.Pulse(gate);
            }
        }
    }

    private void Sleep()
    {
        lock (gate)
        {
            // The exchange is a fence: either the waker sees the flag, or this thread sees the work.
            for (Interlocked.Exchange(ref sleeping, 1); !hasWork(); Interlocked.Exchange(ref sleeping, 1))
            {
                Monitor.Wait(gate);
            }

            Volatile.Write(ref sleeping, 0);
        }
    }

    private void Change(Doing next)
    {
        var now = Stopwatch.GetTimestamp();
        computingTicks += doing == Doing.Computing ? now - lastChange : 0;
        waitingTicks += doing == Doing.Waiting ? now - lastChange : 0;
        (lastChange, doing) = (now, next);
    }

    private TimeSpan Total(long ticks, Doing what) =>
        Stopwatch.GetElapsedTime(0, ticks + (doing == what ? Stopwatch.GetTimestamp() - lastChange : 0));
}
