namespace Junctions.Numerics;

internal sealed record PoolProbe(int Pool) : Probe;

internal sealed record StructureProbe(int Structure) : Probe;

/// <summary>
/// Pools and the structures that join them. Their levels and flows are solved together, implicitly, so that they neither
/// chatter nor set the time step. Its cells are the pools, then the structures.
/// </summary>
internal sealed class PoolElement : Element
{
    /// <summary>A step is divided so that a structure's flow changes by about this share in each part.</summary>
    private const double ChangePerPart = 0.002;

    private const int MostParts = 64;

    /// <summary>A pool that stores less than this share of what passes through it has no lag worth resolving.</summary>
    private const double Storing = 0.05;

    private readonly Pool[] pools;
    private readonly Passage[] passages;
    private readonly HeadSolver solver;
    private readonly Turnover[] turnovers;
    private readonly double longestStep;
    private Ledger ledger = new();

    public PoolElement(IEnumerable<PoolSpec> specs, IEnumerable<Passage> structures, Scheme scheme)
    {
        (pools, passages) = ([.. specs.Select(spec => new Pool(spec))], [.. structures]);
        (solver, turnovers, longestStep) = (new(pools, passages), new Turnover[pools.Length], scheme.LongestStep);
        Ports = [.. pools.SelectMany(pool => pool.Mouths).Select(mouth => mouth.Mouth.Port)];
        Set(0, 0);
        foreach (var passage in passages)
        {
            passage.Law.Running = passage.Law.RunsAt(pools[passage.From].State.Level);
            passage.Discharge = DischargeNow(passage);
            pools[passage.Discharge > 0 ? passage.From : passage.To].State.Leaving += Math.Abs(passage.Discharge);
        }

        Array.ForEach(pools, pool => ledger.SeeDepth(pool.Depth));
    }

    public override IReadOnlyList<Port> Ports { get; }

    public override int StateLength => Packing.Length<Ledger>() + pools.Length * Packing.Length<PoolState>() + 3 * passages.Length;

    public override double Publish(double time)
    {
        var broken = Array.FindIndex(pools, static pool => !double.IsFinite(pool.State.Level + pool.State.Volume.Value));
        return broken < 0 ? double.PositiveInfinity : throw new ElementFailure(broken, "its level is no longer a finite number");
    }

    public override double Prepare(double time)
    {
        Array.Clear(turnovers);
        foreach (var passage in passages)
        {
            passage.Law.SetWidest(time, time + longestStep);
            Carry(passage, DischargeNow(passage));
        }

        var step = double.PositiveInfinity;
        for (var pool = 0; pool < pools.Length; pool++)
        {
            step = Math.Min(step, pools[pool].StableStep(time, time + longestStep, turnovers[pool].In));
        }

        return step;
    }

    public override void Advance(in TimeStep step)
    {
        foreach (var pool in pools)
        {
            foreach (var mouth in pool.Mouths)
            {
                mouth.Open(step.Length);
            }
        }

        Set(step.Start, step.End);
        solver.Solve(step.Length);
        var parts = Parts(step.Length);
        var length = step.Length / parts;
        for (var part = 0; part < parts; part++)
        {
            if (parts > 1)
            {
                Set(step.Start + part * length, step.Start + (part + 1) * length);
                solver.Solve(length);
            }

            Commit(length);
        }

        ledger.Count(parts * pools.Length);
    }

    public override Tally Tally() => ledger.Tally(pools.Sum(pool => pool.State.Volume.Value));

    public override Reading Read(Probe probe)
    {
        var passage = probe is StructureProbe(var index) ? passages[index] : null;
        var pool = pools[passage?.From ?? ((PoolProbe)probe).Pool];
        return new(pool.Depth, pool.Bed + pool.Depth, 0, passage?.Discharge ?? pool.State.Leaving, 0);
    }

    public override void ReadCells(Span<CellState> cells)
    {
        for (var index = 0; index < pools.Length; index++)
        {
            var state = pools[index].State;
            cells[index] = new(pools[index].Depth, 0, 0, state.Leaving, 0, state.PeakDepth, state.PeakDischarge, state.Flooded);
        }

        for (var index = 0; index < passages.Length; index++)
        {
            var passage = passages[index];
            cells[pools.Length + index] = cells[passage.From] with { Discharge = passage.Discharge, PeakDischarge = passage.PeakDischarge, Flooded = 0 };
        }
    }

    public override void Save(Span<double> state)
    {
        Packing.Put(ref state, ledger);
        foreach (var pool in pools)
        {
            Packing.Put(ref state, pool.State);
        }

        foreach (var passage in passages)
        {
            Packing.PutAll(ref state, [passage.Discharge, passage.PeakDischarge, passage.Law.Running ? 1 : 0]);
        }
    }

    public override void Restore(ReadOnlySpan<double> state)
    {
        ledger = Packing.Take<Ledger>(ref state);
        foreach (var pool in pools)
        {
            pool.State = Packing.Take<PoolState>(ref state);
        }

        foreach (var passage in passages)
        {
            (passage.Discharge, passage.PeakDischarge, passage.Law.Running) = (state[0], state[1], state[2] != 0);
            state = state[3..];
        }
    }

    public override void SetBoundary(int end, Boundary boundary) => pools[end].Boundary = boundary;

    private void Set(double from, double to)
    {
        foreach (var pool in pools)
        {
            pool.Set(from, to);
        }

        foreach (var passage in passages)
        {
            passage.Law.Set(from, to);
        }
    }

    private double DischargeNow(Passage passage) => passage.DischargeAt(pools, pools[passage.From].State.Level, pools[passage.To].State.Level);

    private void Carry(Passage passage, double amount) =>
        (turnovers[passage.From], turnovers[passage.To]) = (turnovers[passage.From].With(-amount), turnovers[passage.To].With(amount));

    /// <summary>Backward Euler is only first order, so a step in which a pond changes much, or a pump switches, is divided.</summary>
    private int Parts(double time)
    {
        var change = 0.0;
        foreach (var passage in passages)
        {
            var discharge = solver.Discharge(passage);
            var larger = Math.Max(Math.Abs(discharge), Math.Abs(passage.Discharge));
            if (larger > 0 && Math.Max(Stored(passage.From), Stored(passage.To)) > Storing * larger * time)
            {
                change = Math.Max(change, Math.Abs(discharge - passage.Discharge) / larger);
            }

            if (passage.Law.RunsAt(pools[passage.From].LevelAt(solver.Heads[passage.From])) != passage.Law.Running)
            {
                return MostParts;
            }
        }

        return (int)Math.Clamp(change / ChangePerPart, 1, MostParts);

        double Stored(int pool) => Math.Abs(pools[pool].Gain(pools[pool].LevelAt(solver.Heads[pool])));
    }

    private void Commit(double time)
    {
        Array.Clear(turnovers);
        foreach (var passage in passages)
        {
            passage.Discharge = solver.Discharge(passage);
            passage.PeakDischarge = Math.Max(passage.PeakDischarge, Math.Abs(passage.Discharge));
            Carry(passage, time * passage.Discharge);
        }

        for (var pool = 0; pool < pools.Length; pool++)
        {
            pools[pool].Commit(solver.Heads[pool], time, turnovers[pool], ref ledger);
        }

        foreach (var passage in passages)
        {
            passage.Law.Running = passage.Law.RunsAt(pools[passage.From].State.Level);
        }
    }
}
