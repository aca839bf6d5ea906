using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>Elements that take sub-steps together, and so must share an actor.</summary>
/// <param name="Members">In the plan's order. The first is their head, and stands for them all.</param>
/// <param name="CellLength">The cell length that the global step suits. Their channels' cells are shorter.</param>
/// <param name="Work">Of all their sub-steps in a global step.</param>
internal sealed record CohortPlan(int[] Members, double CellLength, double Work)
{
    /// <summary>From the built elements, and the links that each channel feeds.</summary>
    public Cohort Build(NetworkPlan plan, Func<int, Element> built, ILookup<int, Link> fedBy)
    {
        var isChannel = Members.ToLookup(member => plan.Elements[member].Kind == ElementKind.Channel);
        var channels = isChannel[true].Select(channel => new FineChannel(
            built(channel), plan.Elements[channel].CellLength, [.. fedBy[channel].Select(link => built(link.Owner).Ports[link.OwnerPort].Mouth!)]));
        return new(channels, [.. isChannel[false].Select(built)], CellLength, plan.Scheme);
    }
}
