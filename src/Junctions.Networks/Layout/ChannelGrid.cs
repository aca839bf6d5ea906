using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>The cells of a channel: equal ones, between the reaches of the hubs at its ends.</summary>
internal sealed class ChannelGrid
{
    // A longer channel is split into parts, so that it can use several cores and each part stays in cache.
    private const int LongestPart = 32_768;

    private readonly Course course;
    private int firstElement;

    public ChannelGrid(Course course)
    {
        (this.course, Start) = (course, course.From.Reach);
        var length = course.Length - course.To.Reach - Start;

        // The nudge keeps round-off in the map from deciding a tie.
        Count = (int)Math.Clamp(Math.Floor(length / course.CellSize + 0.500001), 2, 1e9);
        CellLength = length / Count;
    }

    public double Start { get; }

    public int Count { get; }

    public double CellLength { get; }

    private int Parts => (Count + LongestPart - 1) / LongestPart;

    private int PartLength => Parts == 1 ? Count : RowSet.Padded((Count + Parts - 1) / Parts);

    /// <summary>The distance of a face, or with a half added, of a cell's middle.</summary>
    public double Distance(double face) => Start + face * CellLength;

    public int CellAt(double distance) => (int)Math.Clamp((distance - Start) / CellLength, 0, Count - 1);

    public MouthSpec Mouth(bool atStart)
    {
        var cells = new ChannelGeometry(course, this, 0, Count);
        var (cell, inward) = atStart ? (0, 1) : (Count - 1, -1);
        var (behind, ahead) = (cells.Face(cell), cells.Face(cell + 1));
        return new(
            atStart ? behind : ahead, cells.Cell(cell), atStart ? ahead : behind, CellLength, cells.Bed(cell),
            cells.Bed(cell + inward) - cells.Bed(cell), Flap: !atStart && course.Channel.Flap);
    }

    public void AddTo(PlanBuilder plan)
    {
        firstElement = plan.Elements.Count;
        var port = 0;
        for (var first = 0; first < Count; first += PartLength)
        {
            var element = plan.Add(new ChannelPlan(course, this, first, Math.Min(PartLength, Count - first), plan.Scheme));
            if (first == 0)
            {
                port = Attach(course.From, element, 0, plan);
                continue;
            }

            // A seam is a port out, then a port in.
            plan.Links.Add(new(element - 1, port, element, 1));
            plan.Links.Add(new(element, 0, element - 1, port + 1));
            port = 2;
        }

        Attach(course.To, plan.Elements.Count - 1, port, plan);
    }

    public Sensor SensorAt(double distance)
    {
        var place = Math.Clamp((distance - Start) / CellLength - 0.5, 0, Count - 1);
        var (cell, part) = ((int)place, (int)place / PartLength);
        return new([new(firstElement + part, new ChannelProbe(cell - part * PartLength, place - cell))]);
    }

    public Sensor BoundarySensor(ArmSite arm) =>
        new([arm.Sign > 0 ? new(firstElement, new BoundaryProbe(0)) : new(firstElement + (Count - 1) / PartLength, new BoundaryProbe(1))]);

    /// <summary>Returns the next free port.</summary>
    private static int Attach(ArmSite arm, int element, int port, PlanBuilder plan)
    {
        if (arm.Site.Hub is null)
        {
            plan.Ends[arm.Site.Node.Name] = new(element, arm.Sign > 0 ? 0 : 1);
            return port;
        }

        plan.Feed(arm, element, port);
        return port + 1;
    }
}
