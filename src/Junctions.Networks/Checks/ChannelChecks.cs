namespace Junctions.Networks.Checks;

internal static class ChannelChecks
{
    public static void Check(Channel channel, Network network, Place place)
    {
        CheckLine(channel, network, place);
        CheckSections(channel, place);
        place["bed"].Table(channel.Bed, Bounds.Coordinate, Bounds.Level);
        place["manning"].Number(channel.Manning, Bounds.Manning);
        place["cell_size"].Number(channel.CellSize, Bounds.Length);
        place["lateral"].Series(channel.Lateral, Bounds.Discharge);
        _ = place["offset"].Number(channel.FromOffset, Bounds.Level) && place["offset"].Number(channel.ToOffset, Bounds.Level);
        place["initial"].Initial(channel.Initial, Bounds.Distance);
        place["barrels"].Number(channel.Barrels, Bounds.Count);

        var length = network.Length(channel);
        if (place["losses"].Table(channel.Losses, Bounds.Distance, Bounds.Loss, fewest: 0, sorted: false))
        {
            for (var i = 0; i < channel.Losses.Count; i++)
            {
                CheckDistance(channel.Losses[i].Key, channel, length, place["losses"][i]);
            }
        }

        for (var i = 0; i < channel.Reaches.Count; i++)
        {
            var (reach, at) = (channel.Reaches[i], place["reaches"][i]);
            at["name"].RefuseIf(string.IsNullOrWhiteSpace(reach.Name), "The reach has no name. Give it one.");
            CheckDistance(reach.Until, channel, length, at["until"]);
            at["until"].RefuseIf(i > 0 && reach.Until <= channel.Reaches[i - 1].Until, "It ends before it starts. List the reaches in order.");
            at["rim"].Number(reach.Rim, Bounds.Level);
            at["manning"].Number(reach.Manning, Bounds.Manning);
        }
    }

    /// <summary>A distance must lie on the channel, give or take the rounding of a length worked out by hand.</summary>
    public static void CheckDistance(double distance, Channel channel, double length, Place place)
    {
        if (Bounds.Length.Hold(length) && !(distance >= 0 && distance <= length * (1 + 1e-6)))
        {
            place.Refuse(
                $"{Wording.Number(distance)} m is off channel {Wording.Quote(channel.Name)}. Give a distance from 0 to {Wording.Number(length)} m.");
        }
    }

    private static void CheckLine(Channel channel, Network network, Place place)
    {
        place["length"].Number(channel.Length, Bounds.Length);
        place["via"].Points(channel.Via);
        if (network.MapLength(channel) < Bounds.Length.Least)
        {
            place["to"].Refuse(channel.From == channel.To
                ? "The channel ends where it starts. Name another node, or give 'via' points to make a loop."
                : $"Nodes {Wording.Quote(channel.From)} and {Wording.Quote(channel.To)} are at the same position. Move one of them.");
        }
    }

    private static void CheckSections(Channel channel, Place place)
    {
        var sections = channel.Sections;
        place["width"].Number(channel.Width, Bounds.Size);
        if (channel.Width is null && sections.Count == 0)
        {
            place["width"].Refuse("The channel has no cross-section. Give a 'width' or a 'section'.");
        }

        place["section"].RefuseIf(channel.Width is not null && sections.Count > 0, "The channel has both a 'width' and a 'section'. Keep one.");
        for (var i = 0; i < sections.Count; i++)
        {
            var at = place["section"].Listed(i, sections.Count);
            at["at"].Number(sections[i].At, Bounds.Distance);
            at["at"].RefuseIf(i > 0 && sections[i].At < sections[i - 1].At, "It comes before the section above. List the sections in order.");
            CheckShape(sections[i], at);
        }
    }

    private static void CheckShape(Section section, Place place)
    {
        switch (section)
        {
            case RectangleSection rectangle:
                place["width"].Number(rectangle.Width, Bounds.Size);
                place["height"].Number(rectangle.Height, Bounds.Size);
                break;
            case TrapezoidSection trapezoid:
                var slopes = place["side_slope"];
                _ = slopes.Number(trapezoid.LeftSlope, Bounds.SideSlope) && slopes.Number(trapezoid.RightSlope, Bounds.SideSlope);
                place["width"].Number(trapezoid.Width, trapezoid is { LeftSlope: 0, RightSlope: 0 } ? Bounds.Size : Bounds.SizeOrZero);
                place["height"].Number(trapezoid.Height, Bounds.Size);
                break;
            case CircleSection circle:
                place["diameter"].Number(circle.Diameter, Bounds.Size);
                break;
            case BoxSection box:
                place["width"].Number(box.Width, Bounds.Size);
                place["height"].Number(box.Height, Bounds.Size);
                break;
            case TableSection { Points: var points, Roughness: var panels }:
                var closed = points.Count > 3 && points[0] == points[^1];
                place["roughness"].Table(panels, Bounds.Coordinate, Bounds.Coefficient, fewest: 0);
                place["roughness"].RefuseIf(closed && panels.Count > 0, "Only an open section has panels of roughness. Remove them.");
                if (place["points"].Table(points, Bounds.Coordinate, Bounds.Level, fewest: 2, sorted: !closed))
                {
                    var span = points.Max(point => point.Key) - points.Min(point => point.Key);
                    var rise = points.Max(point => point.Value) - points.Min(point => point.Value);
                    place["points"].RefuseIf(
                        span < Bounds.Size.Least || (closed && rise < Bounds.Size.Least),
                        "The section has no room for water. Give [station, height] from the left bank to the right.");
                    place["roughness"][panels.Count - 1].RefuseIf(
                        !closed && panels.Count > 0 && panels[^1].Key > points[^1].Key,
                        $"This panel starts beyond the right bank. Give a station at or before {Wording.Number(points[^1].Key)}.");
                }

                break;
        }
    }
}
