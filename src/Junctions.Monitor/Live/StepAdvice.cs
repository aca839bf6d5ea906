using Junctions.Networks;

namespace Junctions.Monitor;

/// <summary>What to change in a scenario so that an element no longer sets the time step.</summary>
internal static class StepAdvice
{
    // A channel keeps this many cells however long they are asked to be.
    private const int FewestCells = 3;

    public static string For(ElementPlan element) => element.Kind switch
    {
        ElementKind.Channel when element.Cells <= FewestCells =>
            "This channel is too short for longer cells. Merge it with a neighbour, or give it a greater length.",
        ElementKind.Channel => "Waves cross this channel's cells soonest. Give it a larger cell_size, and check its bed if the flow looks too fast or deep.",
        ElementKind.Junction => "This junction is small beside its channels' cells. Check the widths and angles of the channels that meet here.",
        ElementKind.Mesh => "These triangles are small. Give a larger mesh_size, or use method: cell here.",
        ElementKind.Basin => "These triangles are small. Give the basin a larger mesh_size, and take very short sides out of its outline.",
        _ => "This node holds little water for the flow through it. Give it a larger storage area.",
    };
}
