using System.Diagnostics;
using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Engine;

/// <summary>
/// Chooses every step. Engines step in legs, each of which ends when output is due or a pause is wanted. A pause never
/// shortens a step, so it cannot change the solution.
/// </summary>
internal sealed class Clock
{
    // No channel needs steps this short for long, though a wet front may for a moment.
    private const double CrawlingStep = 1e-6;
    private const int MostCrawlingSteps = 1000;
    private const double CollapsedStep = 1e-12;

    private readonly double longestStep;
    private readonly Timetable gauges;
    private readonly Timetable frames;
    private double nextGauge;
    private double nextFrame;
    private double until;
    private Func<long, bool> pause = _ => true;
    private int crawlingSteps;
    private long ticksBeforeLeg;

    public Clock(NetworkPlan plan)
    {
        End = plan.Scenario.Time.End;
        longestStep = plan.Scheme.LongestStep;
        gauges = new(plan.GaugeInterval, End);
        frames = new(plan.FrameInterval, End);
        TimesLimiting = new long[plan.Elements.Count];
        Set(0, 0);
    }

    public double End { get; }

    public double Time { get; private set; }

    public long Steps { get; private set; }

    /// <summary>The latest step that the elements allowed, before it was shortened to land on an output time.</summary>
    public double StepLength { get; private set; }

    /// <summary>The steps it has given, counting those that a rollback undid and not those before a resume.</summary>
    public long Ticks { get; private set; }

    /// <summary>The wall clock's timestamp when the latest step ended.</summary>
    public long LastTicked { get; private set; }

    public bool InLeg { get; private set; }

    /// <summary>How many of the ticks each element has set.</summary>
    public long[] TimesLimiting { get; }

    public bool GaugesDue { get; private set; }

    public bool FrameDue { get; private set; }

    public bool Collapsed { get; private set; }

    /// <summary>Has elements publish without moving.</summary>
    public Tick Standstill => new(new TimeStep(Steps, Time, 0), Time);

    public void Set(double time, long steps)
    {
        (Time, Steps) = (time, steps);
        (nextGauge, nextFrame) = (gauges.FirstAfter(time), frames.FirstAfter(time));
        (GaugesDue, FrameDue, Collapsed, crawlingSteps) = (false, false, false, 0);
    }

    /// <param name="until">A time to land on and go no further.</param>
    /// <param name="pause">Asked before each step but the first, with the wall clock's timestamp.</param>
    public void BeginLeg(double until, Func<long, bool> pause)
    {
        (this.until, this.pause, ticksBeforeLeg) = (until, pause, Ticks);
        (GaugesDue, FrameDue) = (false, false);
    }

    /// <summary>Moves on by the step it gives, or returns false at the end of the leg.</summary>
    public bool TryTick(Limit limit, out Tick tick)
    {
        tick = default;
        LastTicked = Stopwatch.GetTimestamp();
        InLeg = !(limit.IsFault || GaugesDue || FrameDue || Time >= until || (Ticks > ticksBeforeLeg && pause(LastTicked)) || Collapses(limit.Step));
        if (!InLeg)
        {
            return false;
        }

        StepLength = Math.Min(limit.Step, longestStep);
        if (limit.Step < longestStep)
        {
            TimesLimiting[limit.Element]++;
        }

        tick = Towards(Math.Min(nextGauge, until));
        (Time, Steps, Ticks) = (tick.End, Steps + 1, Ticks + 1);
        GaugesDue = Time >= nextGauge;
        FrameDue = Time >= nextFrame;
        nextGauge = GaugesDue ? gauges.FirstAfter(Time) : nextGauge;
        nextFrame = FrameDue ? frames.FirstAfter(Time) : nextFrame;
        return true;
    }

    private Tick Towards(double stop)
    {
        var left = stop - Time;
        if (left <= StepLength)
        {
            return new(new TimeStep(Steps, Time, left), stop);
        }

        // Two equal steps, rather than a whole one and a sliver.
        var length = Math.Min(StepLength, left / 2);
        return new(new TimeStep(Steps, Time, length), Time + length);
    }

    private bool Collapses(double step)
    {
        crawlingSteps = step < CrawlingStep ? crawlingSteps + 1 : 0;
        return Collapsed = !(step >= CollapsedStep) || Time + step == Time || crawlingSteps > MostCrawlingSteps;
    }
}
