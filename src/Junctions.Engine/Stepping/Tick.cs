using Junctions.Numerics;

namespace Junctions.Engine;

/// <summary>What every element does next: take a step, then publish its offers.</summary>
/// <param name="Step">Of no length where elements are only to publish, as at the start.</param>
/// <param name="End">The time after the step. It is exact at output times, where start plus length may not be.</param>
internal readonly record struct Tick(TimeStep Step, double End)
{
    public bool Moves => Step.Length > 0;

    /// <summary>Whether to time the elements, which costs too much to do at every step.</summary>
    public bool Sampled => Step.Number % 64 == 2;

    /// <summary>How many steps have been taken once it is done.</summary>
    public long StepsDone => Step.Number + (Moves ? 1 : 0);
}
