namespace Junctions.Numerics;

/// <summary>
/// What an engine steps. It calls <see cref="Publish"/>, <see cref="Prepare"/> and <see cref="Advance"/> in turn, and carries
/// the ports' contents between.
/// </summary>
internal abstract class Steppable
{
    /// <summary>False if <see cref="Prepare"/> does nothing, so that an engine need not come back to it.</summary>
    public virtual bool Prepares => true;

    /// <summary>Writes the offer on each port it feeds. Changes no state, so it may be repeated.</summary>
    /// <returns>The longest stable step for its own cells, perhaps infinite.</returns>
    /// <exception cref="ElementFailure">Its state is no longer finite.</exception>
    public abstract double Publish(double time);

    /// <summary>
    /// Reads the offer on each port it owns. It must copy an offer that gets no reply, because the neighbour may overwrite
    /// that one as soon as the step is announced. May be repeated.
    /// </summary>
    /// <returns>The longest step that is stable at those ports, perhaps infinite.</returns>
    public virtual double Prepare(double time) => double.PositiveInfinity;

    /// <summary>Takes the step, once each port it feeds has its reply, and writes the reply on each port it owns.</summary>
    /// <exception cref="ElementFailure">The step has no solution.</exception>
    public abstract void Advance(in TimeStep step);
}
