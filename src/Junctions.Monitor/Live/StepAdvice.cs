using Junctions.Networks;
using Junctions.Networks.Checks;
using static System.FormattableString;

namespace Junctions.Monitor;

/// <summary>What to change in a scenario so that an element no longer sets the time step.</summary>
internal static class StepAdvice
{
    // A channel keeps this many cells however long they are asked to be.
    private const int FewestCells = 3;

    public static string For(NetworkPlan plan, int element) => plan.Elements[element].Kind switch
    {
        ElementKind.Channel => ForChannel(plan.Elements[element], plan),
        ElementKind.Mesh => "These triangles are small. Give a larger mesh_size, or use method: cell here.",
        ElementKind.Basin => "These triangles are small. Give the basin a larger mesh_size, and take very short sides out of its outline.",

        // A node with one level takes shorter steps of its own, so all that it limits is the cell in each of its mouths.
        _ => plan.Links.Where(link => link.Owner == element).Select(link => plan.Elements[link.Feeder])
            .Where(arm => arm.Kind == ElementKind.Channel).MinBy(arm => ((LineShape)arm.Shape()).CellLength) is { } shortest
            ? $"The channels' end cells set the step here. {ForChannel(shortest, plan)}"
            : "This node holds little water for the flow through it. Give it a larger storage area.",
    };

    private static string ForChannel(ElementPlan channel, NetworkPlan plan)
    {
        var line = (LineShape)channel.Shape();
        return Invariant($"Channel {Wording.Quote(plan.Scenario.Channels[line.Channel].Name)} has cells of {line.CellLength:0.###} m. ")
            + (channel.Cells <= FewestCells
                ? "It is too short for longer ones: merge it with a neighbour, or give it a greater length."
                : "Give it a larger cell_size, and check its bed if the flow looks too fast or deep.")
            + (plan.Scheme.LocalSteps ? "" : " If most cells are much longer, try stepping: local.");
    }
}
