using static System.FormattableString;

namespace Junctions.Networks;

/// <summary>Finds the elements that each gauge reads.</summary>
internal sealed class GaugePlacer(NetworkMap network, IReadOnlyList<Hub> hubs)
{
    private readonly Dictionary<string, Course> courses = network.Courses.ToDictionary(course => course.Channel.Name);

    public Sensor Place(Gauge gauge)
    {
        var sensor = gauge switch
        {
            { Channel: { } channel } => InChannel(courses[channel], gauge.Distance ?? 0),
            { Node: { } node } => AtNode(network.SiteNamed[node]),
            { Structure: { } structure } => hubs.Select(hub => hub.StructureSensor(structure)).FirstOrDefault(found => found is not null),
            _ => AtPosition(gauge.At.GetValueOrDefault()),
        };
        if (sensor is null)
        {
            network.Problems.Add(gauge.At is { } at
                ? new($"gauges.{gauge.Name}.at", Invariant($"[{at.X}, {at.Y}] is not in a channel, junction or basin. Move it into the water."))
                : new($"gauges.{gauge.Name}", "No water reaches this place. Connect it to a channel, or move the gauge."));
        }

        return sensor ?? new([]);
    }

    private static Sensor? InChannel(Course course, double distance)
    {
        foreach (var arm in new[] { course.From, course.To })
        {
            var fromNode = Math.Max(arm.Along(distance), 0);
            if (arm.Site.Hub is { } hub && (course.Grid is null ? fromNode <= arm.Reach : fromNode < arm.Reach))
            {
                return hub.ArmSensor(arm, fromNode);
            }
        }

        return course.Grid?.SensorAt(distance);
    }

    private static Sensor? AtNode(NodeSite site) =>
        site.Hub?.NodeSensor(site) ?? (site.Arms is [var arm] ? arm.Course.Grid?.BoundarySensor(arm) : null);

    private Sensor? AtPosition(Point position)
    {
        if (hubs.Select(hub => hub.PointSensor(position)).FirstOrDefault(found => found is not null) is { } covered)
        {
            return covered;
        }

        var (nearest, nearestGap) = (default(Sensor), double.PositiveInfinity);
        foreach (var course in network.Courses)
        {
            var (onLine, gap) = course.Line.Nearest(position);
            var distance = onLine / course.Line.Length * course.Length;
            if (gap < nearestGap && gap <= 0.500001 * course.WidthAt(distance))
            {
                (nearest, nearestGap) = (InChannel(course, distance), gap);
            }
        }

        return nearest;
    }
}
