namespace Junctions.Networks.Checks;

internal static class BoundaryChecks
{
    public static void Check(Node node, Network network, Place place)
    {
        if (node.Boundary is not null && CheckSite(node, network, place))
        {
            CheckValues(node, network, place);
        }
    }

    private static bool CheckSite(Node node, Network network, Place place)
    {
        var channels = network.At(node).Channels;
        var refusal = node switch
        {
            { Basin: not null } => "The channel opens into a basin here. Remove the boundary or the basin.",
            { Boundary: OpenBoundary or WaveBoundary or StateBoundary } when network.IsPool(node) =>
                "A node with storage or a structure has no velocity. Use level, discharge, rating, normal, free or wall.",
            _ when channels > 1 && !network.IsPool(node) =>
                $"{channels} channels meet here, and only an end has a boundary. Use 'inflow' to add water, or lead a channel to a new end.",
            _ => null,
        };
        place.RefuseIf(refusal is not null, refusal!);
        return refusal is null;
    }

    private static void CheckValues(Node node, Network network, Place place)
    {
        switch (node.Boundary)
        {
            case WaveBoundary wave:
                place["depth"].Series(wave.Depth, Bounds.Depth);
                place["velocity"].Series(wave.Velocity, Bounds.Velocity);
                break;
            case StateBoundary state:
                place["depth"].Series(state.Depth, Bounds.Depth);
                place["velocity"].Series(state.Velocity, Bounds.Velocity);
                break;
            case DischargeBoundary discharge:
                place["value"].Series(discharge.Value, Bounds.Discharge);
                place["depth"].Series(discharge.Depth, Bounds.Depth);
                break;
            case LevelBoundary level:
                place["value"].Series(level.Value, Bounds.Level);
                break;
            case RatingBoundary { Table: var rows } when place["table"].Table(rows, Bounds.Level, Bounds.Outflow, fewest: 2):
                place["table"].RefuseIf(
                    rows.Zip(rows.Skip(1)).Any(pair => pair.Second.Value < pair.First.Value),
                    "The discharge falls as the level rises. Give [level, discharge] rows in which neither falls.");
                break;
            case NormalBoundary normal:
                CheckNormal(normal, node, network, place);
                break;
        }
    }

    private static void CheckNormal(NormalBoundary normal, Node node, Network network, Place place)
    {
        place["slope"].Number(normal.Slope, Bounds.FrictionSlope);
        if (network.At(node) is not { Channel: { } channel, Beyond: { } beyond })
        {
            place.RefuseIf(network.Whole && network.IsPool(node), "Uniform flow needs a channel, and none meets this node. Use free or level.");
            return;
        }

        var atStart = channel.From == node.Name;
        var reach = channel.Reaches.Count == 0 ? null : channel.Reaches[atStart ? 0 : ^1];
        place.RefuseIf(
            (reach?.Manning ?? channel.Manning ?? network.Scenario.Physics.Manning) == 0,
            $"Uniform flow needs friction. Set 'manning' for channel {Wording.Quote(channel.Name)} or under 'physics'.");
        var rise = channel.Bed is { } bed ? RiseInward(bed, atStart, network.Length(channel)) : beyond.Bed - node.Bed;
        place["slope"].RefuseIf(
            normal.Slope is null && rise <= 0,
            $"The bed of channel {Wording.Quote(channel.Name)} does not fall towards this end. Give a 'slope'.");
    }

    // Over the stretch of the table that holds the end. Beyond its rows a table is flat.
    private static double RiseInward(IReadOnlyList<TableRow> bed, bool atStart, double length)
    {
        var inside = atStart ? length * 1e-4 : length * (1 - 1e-4);
        for (var i = 1; i < bed.Count; i++)
        {
            if (bed[i - 1].Key <= inside && inside < bed[i].Key)
            {
                return (bed[i].Value - bed[i - 1].Value) * (atStart ? 1 : -1);
            }
        }

        return 0;
    }
}
