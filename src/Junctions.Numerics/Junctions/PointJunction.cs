namespace Junctions.Numerics;

/// <summary>
/// The point junction of Peiró, Sherwin, Formaggia and Parker (the paper's appendix A): each arm keeps its outgoing Riemann
/// invariant, discharges balance, and the energy level is the same in every arm. It holds no water and knows no angles.
/// </summary>
internal sealed class PointJunction : JunctionElement
{
    private const int MostIterations = 50;
    private const double Tolerance = 1e-13;
    private const string Advice = "The psfp method needs wet, subcritical arms: use method 'cell' here";

    private readonly ArmState[] states;

    public PointJunction(Arm[] arms, double bed, Series? inflow, double depth, Scheme scheme)
        : base(arms, bed, inflow, scheme)
    {
        states = new ArmState[arms.Length];
        Depth = depth;
        NoteExtremes();
    }

    protected override double Area => 0;

    public override void Advance(in TimeStep step)
    {
        for (var arm = 0; arm < Mouths.Length; arm++)
        {
            Mouths[arm].OpenAlone(step.Length);
            states[arm] = StateAt(Mouths[arm], Mouths[arm].Face.Depth);
            if (!states[arm].IsSubcritical)
            {
                throw new ElementFailure(0, $"an arm is {(states[arm].Depth > Scheme.DryDepth ? "supercritical" : "dry")}. {Advice}");
            }
        }

        var inflow = Inflow?.Mean(step.Start, step.End) ?? 0;
        Solve(inflow);

        // The last arm takes what round-off leaves, so no water is made or lost.
        double unplaced = inflow, level = 0, area = 0, flow = 0;
        for (var arm = 0; arm < Mouths.Length; arm++)
        {
            var (mouth, state) = (Mouths[arm], states[arm]);
            var discharge = arm == Mouths.Length - 1 ? unplaced : state.Discharge;
            if (-discharge * step.Length > mouth.Spare)
            {
                throw new ElementFailure(0, $"an arm runs dry. {Advice}");
            }

            var push = discharge * state.Velocity + Scheme.Gravity * (state.Wetted.Moment - mouth.Spec.Section.At(mouth.Face.Depth).Moment);
            mouth.Pass(new(discharge, push, Math.Abs(state.Velocity) + state.Celerity), step.Length);
            unplaced -= discharge;
            (level, area, flow) = (level + state.Wetted.Area * state.Level, area + state.Wetted.Area, flow + Math.Abs(discharge));
        }

        (Depth, Velocity) = (Math.Max(level / area, 0), new(flow / area, 0));
        Ledger.Cross(inflow * step.Length);
        Ledger.Count(1);
        CloseStep();
    }

    /// <summary>
    /// Newton's method. Along an arm's invariant dE/dh = 1 + u/c and dQ/dE = B·c, so the linear system comes down to one
    /// equation for the common energy level.
    /// </summary>
    private void Solve(double inflow)
    {
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            double surplus = inflow, conductance = 0, reference = Energy(states[0]);
            foreach (var state in states)
            {
                surplus += state.Wetted.Width * state.Celerity * (Energy(state) - reference) - state.Discharge;
                conductance += state.Wetted.Width * state.Celerity;
            }

            var (energy, converged) = (reference + surplus / conductance, true);
            for (var arm = 0; arm < states.Length; arm++)
            {
                var state = states[arm];
                var change = (energy - Energy(state)) / (1 + state.Velocity / state.Celerity);
                converged &= Math.Abs(change) <= Tolerance * (state.Depth + Math.Abs(energy));

                // An overshoot past critical flow is halved, so that only a real lack of a solution fails.
                for (var halving = 0; halving < MostIterations; halving++, change /= 2)
                {
                    if (StateAt(Mouths[arm], Math.Max(state.Depth + change, 0)) is { IsSubcritical: true } next)
                    {
                        states[arm] = next;
                        break;
                    }
                }
            }

            if (converged)
            {
                return;
            }
        }

        throw new ElementFailure(0, $"its equations have no subcritical solution. {Advice}");
    }

    private double Energy(in ArmState state) => state.Level + state.Velocity * state.Velocity / (2 * Scheme.Gravity);

    private ArmState StateAt(Mouth mouth, double depth)
    {
        var (section, face) = (mouth.Spec.Section, mouth.Face);
        var celerity = section.Celerity(depth, Scheme.Gravity);
        var gain = 2 * Scheme.Gravity * (depth - face.Depth) / (celerity + section.Celerity(face.Depth, Scheme.Gravity) + Hll.Tiny);
        return new(depth, mouth.Spec.Bed - Bed + face.Bed + depth, face.Velocity + gain, celerity, section.At(depth));
    }

    /// <summary>An arm at the junction. Its level is above the junction's bed, and its velocity is into the channel.</summary>
    private readonly record struct ArmState(double Depth, double Level, double Velocity, double Celerity, Wetted Wetted)
    {
        public double Discharge => Wetted.Area * Velocity;

        public bool IsSubcritical => Depth > Scheme.DryDepth && Math.Abs(Velocity) < Celerity;
    }
}
