namespace Junctions.Networks.Checks;

internal static class GaugeChecks
{
    public static void Check(Gauge gauge, Network network, Place place)
    {
        var sites = new object?[] { gauge.Channel, gauge.Node, gauge.Structure, gauge.At }.Count(site => site is not null);
        place.RefuseIf(sites != 1, "Give exactly one of 'channel' (with a 'distance'), 'node', 'structure' and 'at'.");
        place["at"].Point(gauge.At);
        if (gauge.Channel is not null)
        {
            var channel = network.Channels.Find(gauge.Channel, place["channel"]);
            if (gauge.Distance is not { } distance)
            {
                place["distance"].Refuse("This is missing. Say how far along the channel the gauge stands.");
            }
            else if (channel is not null)
            {
                ChannelChecks.CheckDistance(distance, channel, network.Length(channel), place["distance"]);
            }
        }
        else
        {
            place["distance"].RefuseIf(sites == 1 && gauge.Distance is not null, "Only a gauge on a channel has a distance. Remove it.");
        }

        if (gauge.Node is not null)
        {
            network.Nodes.Find(gauge.Node, place["node"]);
        }

        if (gauge.Structure is not null)
        {
            network.Structures.Find(gauge.Structure, place["structure"]);
        }

        place["observed"]["quantity"].Choice(gauge.Observed?.Quantity);
        place["observed"].Table(gauge.Observed?.Rows, Bounds.Time, Bounds.Any, sorted: false);
    }
}
