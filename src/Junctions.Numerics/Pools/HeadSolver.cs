namespace Junctions.Numerics;

/// <summary>
/// Finds the heads at which each pool's gain equals what flows into it at those same heads: one backward Euler step. Newton's
/// method does most steps in one round. Where a kink defeats it, each pool is solved in turn within a bracket, which cannot
/// raise the total imbalance, because what a structure takes from one pool it gives to another.
/// </summary>
internal sealed class HeadSolver(Pool[] pools, Passage[] passages)
{
    /// <summary>On the error of a head, in metres. What is left of the imbalance stays in the volume, and the next step settles it.</summary>
    private const double Tolerance = 1e-9;

    private const double RoundOff = 2e-15;
    private const double Nudge = 1e-8;
    private const int MostRounds = 60;
    private const int MostHalvings = 5;

    private readonly double[] origins = new double[pools.Length];
    private readonly double[] moves = new double[pools.Length];
    private readonly double[] imbalances = new double[pools.Length];
    private readonly double[] ownImbalances = new double[pools.Length];
    private readonly double[] discharges = new double[passages.Length];
    private readonly double[,] slopes = new double[pools.Length, pools.Length];
    private double time;

    public double[] Heads { get; } = new double[pools.Length];

    public void Solve(double stepLength)
    {
        time = stepLength;
        for (var pool = 0; pool < pools.Length; pool++)
        {
            Heads[pool] = pools[pool].Guess(time);
        }

        var imbalance = Evaluate();
        for (var round = 0; round < MostRounds && imbalance > 0; round++)
        {
            Differentiate();
            Heads.CopyTo(origins, 0);
            var (move, roundOff) = (SolveLinear(), RoundOff * (1 + Math.Abs(Heads[0])));
            if (move < roundOff)
            {
                return;
            }

            var left = Search(imbalance) / imbalance;
            if (left < 0.9 ? move * left < Tolerance : Sweep() < roundOff)
            {
                return;
            }

            imbalance = left < 0.9 ? imbalance * left : Evaluate();
        }
    }

    public double Discharge(Passage passage) =>
        passage.DischargeAt(pools, pools[passage.From].LevelAt(Heads[passage.From]), pools[passage.To].LevelAt(Heads[passage.To]));

    private double OwnImbalance(int pool, double head) => pools[pool].Gain(head) - pools[pool].Supply(pools[pool].LevelAt(head), time);

    /// <returns>The sum of the pools' imbalances, whatever their signs.</returns>
    private double Evaluate()
    {
        for (var pool = 0; pool < pools.Length; pool++)
        {
            imbalances[pool] = ownImbalances[pool] = OwnImbalance(pool, Heads[pool]);
        }

        for (var index = 0; index < passages.Length; index++)
        {
            discharges[index] = Discharge(passages[index]);
            imbalances[passages[index].From] += time * discharges[index];
            imbalances[passages[index].To] -= time * discharges[index];
        }

        var total = 0.0;
        foreach (var imbalance in imbalances)
        {
            total += Math.Abs(imbalance);
        }

        return total;
    }

    private void Differentiate()
    {
        Array.Clear(slopes);
        for (var pool = 0; pool < pools.Length; pool++)
        {
            slopes[pool, pool] = (OwnImbalance(pool, Heads[pool] + Nudge) - ownImbalances[pool]) / Nudge;
        }

        for (var index = 0; index < passages.Length; index++)
        {
            var passage = passages[index];
            foreach (var pool in (ReadOnlySpan<int>)[passage.From, passage.To])
            {
                var head = Heads[pool];
                Heads[pool] += Nudge;
                var slope = time * (Discharge(passage) - discharges[index]) / Nudge;
                Heads[pool] = head;
                slopes[passage.From, pool] += slope;
                slopes[passage.To, pool] -= slope;
            }
        }
    }

    /// <summary>Gaussian elimination. The diagonal dominates each column, so it needs no pivoting.</summary>
    /// <returns>The largest move.</returns>
    private double SolveLinear()
    {
        imbalances.CopyTo(moves, 0);
        for (var pivot = 0; pivot < pools.Length; pivot++)
        {
            for (var row = pivot + 1; row < pools.Length; row++)
            {
                var factor = slopes[row, pivot] / slopes[pivot, pivot];
                for (var column = pivot + 1; factor != 0 && column < pools.Length; column++)
                {
                    slopes[row, column] -= factor * slopes[pivot, column];
                }

                moves[row] -= factor * moves[pivot];
            }
        }

        var largest = 0.0;
        for (var row = pools.Length - 1; row >= 0; row--)
        {
            for (var column = row + 1; column < pools.Length; column++)
            {
                moves[row] += slopes[row, column] * moves[column];
            }

            moves[row] /= -slopes[row, row];
            largest = Math.Max(largest, Math.Abs(moves[row]));
        }

        return largest;
    }

    private void Move(double share)
    {
        for (var pool = 0; pool < pools.Length; pool++)
        {
            Heads[pool] = pools[pool].Towards(origins[pool], origins[pool] + share * moves[pool]);
        }
    }

    /// <summary>Takes as much of Newton's move as lowers the imbalance, which may be none.</summary>
    private double Search(double imbalance)
    {
        for (var halvings = 0; halvings <= MostHalvings; halvings++)
        {
            Move(1.0 / (1 << halvings));
            if (Evaluate() is var better && better < imbalance)
            {
                return better;
            }
        }

        origins.CopyTo(Heads, 0);
        return imbalance;
    }

    /// <returns>The largest move.</returns>
    private double Sweep()
    {
        var largest = 0.0;
        for (var pool = 0; pool < pools.Length; pool++)
        {
            var start = Heads[pool];
            var direction = Imbalance(pool, start) < 0 ? 1 : -1;
            var distance = Roots.Rising(new Alone(this, pool, start, direction), 0, 1e-3);
            Heads[pool] = start + direction * distance;
            largest = Math.Max(largest, distance);
        }

        return largest;
    }

    private double Imbalance(int pool, double head)
    {
        Heads[pool] = head;
        var imbalance = OwnImbalance(pool, head);
        foreach (var passage in passages)
        {
            imbalance += passage.From == pool ? time * Discharge(passage) : passage.To == pool ? -time * Discharge(passage) : 0;
        }

        return imbalance;
    }

    private readonly struct Alone(HeadSolver solver, int pool, double start, int direction) : IFunction
    {
        public double At(double x) => direction * solver.Imbalance(pool, start + direction * x);
    }
}
