namespace Junctions.Networks.Checks;

internal static class NodeChecks
{
    public static void Check(Node node, Network network, Place place)
    {
        place["at"].Point(node.At);
        place["bed"].Number(node.Bed, Bounds.Level);
        place["inflow"].Series(node.Inflow, Bounds.Discharge);
        place["mesh_size"].Number(node.MeshSize, Bounds.Length);
        place["initial"].Initial(node.Initial, still: true);
        place["method"].Choice(node.Method);
        place["method"].RefuseIf(node.Method == JunctionMethod.Full2D, "full-2d covers the whole network. Set it in 'numerics.method', or use mesh here.");
        if (place["rim"].Number(node.Rim, Bounds.Level))
        {
            place["rim"].RefuseIf(node.Rim <= node.Bed, "The rim is not above the bed. Give its level, not its height.");
        }

        if (node.Storage is { } storage && place["storage"].Table(storage, Bounds.Level, Bounds.Area))
        {
            place["storage"].RefuseIf(storage.All(row => row.Value == 0), "Every area is zero. Give [level, area] rows, or remove the storage.");
        }

        var channels = network.At(node).Channels;
        place.RefuseIf(network.Whole && channels == 0 && !network.IsPool(node), "No channel or structure meets this node. Join it, or remove it.");
        if (node.Basin is not null)
        {
            network.Basins.Find(node.Basin, place["basin"]);
            place["basin"].RefuseIf(
                channels > 1 || network.IsPool(node), "One channel alone can open into a basin at a node. Give the rest nodes of their own.");
        }

        BoundaryChecks.Check(node, network, place["boundary"]);
    }
}
