using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Engine;

/// <summary>What is stepped in an element's name, and what to fetch from memory meanwhile.</summary>
/// <param name="Stepped">The element itself; but a cohort at its head, and null at its other members.</param>
/// <param name="Prepares">Whether it has offers to read.</param>
/// <param name="Next">The element built after it.</param>
/// <param name="AfterNext">And the one after that.</param>
internal readonly record struct Slot(Steppable? Stepped, bool Prepares, Element? Next = null, Element? AfterNext = null)
{
    /// <summary>One for each element of the plan, given those that were built and their order.</summary>
    public static Slot[] Arrange(NetworkPlan plan, Element?[] elements, int[] order)
    {
        var slots = new Slot[elements.Length];
        foreach (var (place, index) in order.Index())
        {
            Element Later(int by) => elements[order[Math.Min(place + by, order.Length - 1)]]!;
            slots[index] = new(Later(0), Later(0).Prepares, Later(1), Later(2));
        }

        ILookup<int, Link>? fedBy = null;
        foreach (var cohort in plan.Cohorts.Where(cohort => elements[cohort.Members[0]] is not null))
        {
            fedBy ??= plan.Links.ToLookup(link => link.Feeder);
            Array.ForEach(cohort.Members, member => slots[member] = default);
            slots[cohort.Members[0]] = new(cohort.Build(plan, member => elements[member]!, fedBy), Prepares: true);
        }

        return slots;
    }
}
