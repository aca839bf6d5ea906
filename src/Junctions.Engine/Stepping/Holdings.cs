using System.Diagnostics;
using System.Runtime.CompilerServices;
using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Engine;

/// <summary>
/// The elements that this process holds. An element that throws is noted and the step goes on around it, so that a failed
/// run comes to rest in the same state on every engine.
/// </summary>
internal sealed class Holdings
{
    private readonly NetworkPlan plan;
    private readonly Element?[] elements;
    private readonly Slot[] slots = [];
    private readonly long[] sampledTicks;
    private readonly Lock faultLock = new();
    private readonly RowBuffer buffer = new();

    /// <param name="plan">The whole network.</param>
    /// <param name="held">The elements to build, in the order in which they should lie in memory.</param>
    public Holdings(NetworkPlan plan, IEnumerable<int> held)
    {
        this.plan = plan;
        Rows = new(plan);
        elements = new Element?[plan.Elements.Count];
        sampledTicks = new long[elements.Length];
        int[] order = [.. held];
        foreach (var index in order)
        {
            elements[index] = Build(index);
        }

        foreach (var link in plan.Links.Where(link => Holds(link.Feeder) && Holds(link.Owner)))
        {
            var (feeder, owner) = (this[link.Feeder].Ports[link.FeederPort], this[link.Owner].Ports[link.OwnerPort]);
            (owner.Offer, feeder.Reply) = (feeder.Offer, owner.Reply);
        }

        slots = Slot.Arrange(plan, elements, order);
    }

    public RowIndex Rows { get; }

    public Fault? Fault { get; private set; }

    /// <summary>Tells what the actor of an element has done, where there are actors.</summary>
    public Func<int, Activity> ActivityOf { get; set; } = _ => new(0, -1, 0, 0);

    public Element this[int index] => elements[index]!;

    public bool Holds(int index) => elements[index] is not null;

    /// <summary>This process's side of a link that it holds at least one side of.</summary>
    public Port PortOf(Link link) =>
        Holds(link.Feeder) ? this[link.Feeder].Ports[link.FeederPort] : this[link.Owner].Ports[link.OwnerPort];

    /// <summary>Advances each element and has it publish at once, while its cells are still in the cache.</summary>
    [MethodImpl(Hot.Loop)]
    public Limit Advance(ReadOnlySpan<int> indices, in Tick tick)
    {
        var (limit, sampled, step) = (Limit.None, tick.Sampled, tick.Step);
        foreach (var index in indices)
        {
            ref readonly var slot = ref slots[index];
            Prefetch.Between(slot.Next, slot.AfterNext);
            var (phase, started) = (Phase.Advance, sampled ? Stopwatch.GetTimestamp() : 0);
            try
            {
                if (tick.Moves)
                {
                    slot.Stepped?.Advance(step);
                }

                phase = Phase.Publish;
                limit = Limit.Min(limit, Checked(slot.Stepped?.Publish(tick.End), index));
            }
            catch (Exception error)
            {
                limit = Note(error, phase, index, phase == Phase.Advance ? step.Start : tick.End);
            }

            if (sampled)
            {
                sampledTicks[index] = Stopwatch.GetTimestamp() - started;
            }
        }

        return limit;
    }

    [MethodImpl(Hot.Loop)]
    public Limit Prepare(ReadOnlySpan<int> indices, in Tick tick)
    {
        var (limit, sampled) = (Limit.None, tick.Sampled);
        foreach (var index in indices)
        {
            if (!slots[index].Prepares)
            {
                continue;
            }

            var started = sampled ? Stopwatch.GetTimestamp() : 0;
            try
            {
                limit = Limit.Min(limit, Checked(slots[index].Stepped!.Prepare(tick.End), index));
            }
            catch (Exception error)
            {
                limit = Note(error, Phase.Prepare, index, tick.End);
            }

            if (sampled)
            {
                sampledTicks[index] += Stopwatch.GetTimestamp() - started;
            }
        }

        return limit;
    }

    /// <summary>Visits the rows in this range that come from elements held here.</summary>
    public void Gather(Aspect aspect, Range rows, Action<Row> visit)
    {
        for (var row = rows.Start.Value; row < rows.End.Value; row++)
        {
            if (Holds(Rows.ElementOf(aspect, row)))
            {
                visit(Read(aspect, row));
            }
        }
    }

    public void Restore(Row state)
    {
        if (state.Numbers.Length != this[state.Index].StateLength)
        {
            throw new InvalidDataException(
                $"The checkpoint does not fit {plan.Elements[state.Index].Describe(0)}. Resume with the release that wrote it.");
        }

        this[state.Index].Restore(state.Numbers);
    }

    public Row Read(Aspect aspect, int row)
    {
        var element = this[Rows.ElementOf(aspect, row)];
        switch (aspect)
        {
            case Aspect.State:
                element.Save(buffer.Room<double>(element.StateLength));
                return buffer.Filled<double>(row, element.StateLength);
            case Aspect.Cells:
                element.ReadCells(buffer.Room<CellState>(plan.Elements[row].Cells));
                return buffer.Filled<CellState>(row, plan.Elements[row].Cells);
            case Aspect.Frame:
                var numbers = Read(Aspect.Cells, row).Numbers.Length;
                Precision.Halve(buffer.Room<double>(numbers));
                return buffer.Filled<double>(row, numbers / 2);
            case Aspect.Tally:
                return buffer.One(row, element.Tally());
            case Aspect.Activity:
                return buffer.One(row, ActivityOf(row) with { SecondsPerStep = (double)sampledTicks[row] / Stopwatch.Frequency });
            case Aspect.LimitingCell:
                return buffer.One<double>(row, element.LimitingCell());
            default:
                return buffer.One(row, element.Read(Rows.Parts(aspect)![row].Probe));
        }
    }

    // A step that is negative or not a number has collapsed.
    private static Limit Checked(double? step, int index) => step is { } length ? new(length > 0 ? length : 0, index) : Limit.None;

    private Element Build(int index)
    {
        try
        {
            return plan.Elements[index].Build();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            Note(error, Phase.Publish, index, 0);
            throw SimulationException.Of(plan, Fault!);
        }
    }

    private Limit Note(Exception error, Phase phase, int index, double time)
    {
        index = slots.ElementAtOrDefault(index).Stepped is Cohort cohort ? Array.IndexOf(elements, cohort.Busy) : index;
        var fault = error is ElementFailure failure
            ? new Fault(phase, index, failure.Cell, time, failure.Message)
            : new Fault(phase, index, 0, time, SimulationException.Unexpected(error));
        lock (faultLock)
        {
            Fault = Fault.Earliest(Fault, fault);
        }

        return Limit.Fault(index);
    }
}
