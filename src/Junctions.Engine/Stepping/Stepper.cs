using System.Globalization;
using Junctions.Networks;

namespace Junctions.Engine;

/// <summary>Takes an engine through legs of a clock, and turns a fault or a collapsed step into an exception.</summary>
internal sealed class Stepper(NetworkPlan plan, IEngine engine, Clock clock)
{
    private Limit limit;

    public void Publish() => Accept(engine.Publish(clock));

    public void Advance(double until, Func<long, bool> pause)
    {
        clock.BeginLeg(until, pause);
        Accept(engine.Advance(clock, limit));
    }

    private void Accept(Limit next)
    {
        limit = next;
        if (limit.IsFault)
        {
            throw SimulationException.Of(plan, engine.FindFault()!);
        }

        if (clock.Collapsed)
        {
            var reason = string.Create(
                CultureInfo.InvariantCulture,
                $"the time step collapsed to {limit.Step:G3} s. Check the cell size, the bed and the boundaries there");
            throw SimulationException.Of(
                plan, new Fault(Phase.Publish, limit.Element, engine.LimitingCell(limit.Element), clock.Time, reason));
        }
    }
}
