namespace Junctions.Numerics;

/// <summary>
/// A body of water with one level and no momentum. Its unknown in a step is a head: the level, but carrying on past a rim
/// or a level that a boundary holds, where it measures the water that spills or is supplied. So one rising function of the
/// head covers every regime.
/// </summary>
internal sealed class Pool
{
    /// <summary>What is drawn from a pool fades to nothing over this last depth, in metres.</summary>
    private const double LastDepth = 1e-3;

    private readonly PoolSpec spec;
    private PoolState state;
    private double lowest;
    private double highest;
    private double inflow;
    private double given;

    public Pool(PoolSpec spec)
    {
        (this.spec, Boundary) = (spec, spec.Boundary);
        Mouths = [.. spec.Mouths.Select(end => new PoolMouth(end.Mouth, end.Face))];
        Set(0, 0);
        state.Level = state.Head = LevelAt(spec.Level);
        state.Volume.Add(spec.Storage.Volume(state.Level));
        state.PeakDepth = Depth;
    }

    public PoolMouth[] Mouths { get; }

    public Boundary? Boundary { get; set; }

    public ref PoolState State => ref state;

    public double Bed => spec.Bed;

    public double Depth => Math.Max(state.Level - spec.Bed, 0);

    /// <summary>Takes up its inflow and boundary for an interval.</summary>
    public void Set(double from, double to)
    {
        inflow = spec.Inflow?.Mean(from, to) ?? 0;
        given = (Boundary as DischargeBoundary)?.Value.Mean(from, to) ?? 0;
        (lowest, highest) = (spec.Storage.Floor, spec.Rim);
        if (Boundary is LevelBoundary held)
        {
            var level = held.Value.At(to);
            (lowest, highest) = (held.Flap || level <= spec.Bed ? lowest : level, Math.Max(level, spec.Bed));
        }
        else if (Boundary is FreeBoundary)
        {
            highest = spec.Bed;
        }
    }

    public double LevelAt(double head) => Math.Min(Math.Max(head, lowest), highest);

    /// <summary>Where to start the search for the head after a time.</summary>
    public double Guess(double time) =>
        state.Head == LevelAt(state.Head) ? LevelAt(state.Head + Math.Clamp(state.Rising * time, -LastDepth, LastDepth)) : state.Head;

    /// <summary>The nearest head, on the way to another, at which the level starts or stops following it.</summary>
    public double Towards(double head, double target) => head > highest && target < highest && lowest < highest
        ? highest - Math.Min(LastDepth, highest - lowest) / 2
        : head < lowest && target > lowest && lowest < highest ? lowest : target;

    /// <summary>The water that a head accounts for, less the water at the start of the step.</summary>
    public double Gain(double head)
    {
        var level = LevelAt(head);
        var beyond = head == level ? 0 : (head - level) * Math.Max(spec.Storage.Area(level), 1);
        return spec.Storage.Volume(level) - state.Volume.Value + beyond;
    }

    /// <summary>The share of a wanted outflow that the pool can give at a level.</summary>
    public double Wetness(double level) => Math.Clamp((level - spec.Bed) / LastDepth, 0, 1);

    /// <summary>The volume that comes in over a time by every way but the structures, if the pool stands at a level.</summary>
    public double Supply(double level, double time)
    {
        var volume = time * (Drawable(inflow, level) + BoundaryInflow(level));
        foreach (var mouth in Mouths)
        {
            volume -= Math.Max(time * mouth.Flux(level).Discharge, -mouth.Mouth.Spare);
        }

        return volume;
    }

    /// <summary>Passes the flows at a head. The volume is summed from them, so it is conserved however good the head is.</summary>
    /// <param name="head">The solution of the step.</param>
    /// <param name="time">The length of the step.</param>
    /// <param name="structures">What the structures bring and take.</param>
    /// <param name="ledger">Told of what crosses the edge of the network.</param>
    public void Commit(double head, double time, Turnover structures, ref Ledger ledger)
    {
        var (level, turnover) = (LevelAt(head), structures);
        foreach (var mouth in Mouths)
        {
            turnover = turnover.With(-mouth.Mouth.Pass(mouth.Flux(level), time));
        }

        foreach (var volume in (ReadOnlySpan<double>)[time * Drawable(inflow, level), time * BoundaryInflow(level)])
        {
            ledger.Cross(volume);
            turnover = turnover.With(volume);
        }

        state.Volume.Add(turnover.In);
        state.Volume.Add(-turnover.Out);
        if (head > highest || (head < lowest && lowest == highest))
        {
            var spill = state.Volume.Value - spec.Storage.Volume(level);
            spill = lowest == highest && lowest > spec.Bed ? spill : Math.Max(spill, 0);
            state.Volume.Add(-spill);
            ledger.Cross(-spill);
            state.Flooded += Boundary is LevelBoundary or FreeBoundary ? 0 : spill;
            turnover = turnover.With(-spill);
        }

        state.Rising = (level - state.Level) / time;
        (state.Head, state.Level, state.Leaving) = (head, level, turnover.Out / time);
        state.PeakDepth = Math.Max(state.PeakDepth, Depth);
        state.PeakDischarge = Math.Max(state.PeakDischarge, Math.Max(turnover.In, turnover.Out) / time);
        ledger.SeeDepth(Depth);
    }

    /// <summary>The longest step that the channels' end cells can take, given the most that structures may bring.</summary>
    public double StableStep(double from, double to, double delivered)
    {
        var most = delivered + Most(spec.Inflow) + Most((Boundary as DischargeBoundary)?.Value);
        foreach (var mouth in Mouths)
        {
            most += mouth.Arriving;
        }

        // A small pool's level leaps to whatever carries its inflow away, so a surge is bounded by its discharge too.
        var level = Boundary is LevelBoundary { Flap: false } held ? held.Value.Range(from, to).Max : state.Level;
        var reach = Math.Min(level + most * (to - from) / spec.Storage.Area(level), spec.Rim);
        var step = double.PositiveInfinity;
        foreach (var mouth in Mouths)
        {
            step = Math.Min(step, mouth.StableStep(level, surge: most > 2 * state.Leaving ? most : 0, reach));
        }

        return step;

        double Most(Series? series) => Math.Max(series?.Range(from, to).Max ?? 0, 0);
    }

    private double Drawable(double discharge, double level) => discharge < 0 ? discharge * Wetness(level) : discharge;

    private double BoundaryInflow(double level)
    {
        var discharge = Boundary is RatingBoundary rating ? -rating.Table.At(level) : given;
        for (var end = 0; Boundary is NormalBoundary normal && end < Mouths.Length; end++)
        {
            discharge -= Mouths[end].UniformDischarge(level, spec.Bed, normal.Slope);
        }

        return Drawable(discharge, level);
    }
}
