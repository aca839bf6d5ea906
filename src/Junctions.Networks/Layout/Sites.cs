using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>A node with the channel ends that meet it.</summary>
internal sealed class NodeSite(Node node)
{
    public Node Node { get; } = node;

    public string Path => $"nodes.{Node.Name}";

    /// <summary>In the order of the scenario's channels.</summary>
    public List<ArmSite> Arms { get; } = [];

    /// <summary>What computes the flow here. Null at a plain end, where the channel holds the boundary itself.</summary>
    public Hub? Hub { get; set; }
}

/// <summary>One end of a channel, seen from its node. Its own distances run from the node into the channel.</summary>
internal sealed class ArmSite(Course course, NodeSite site, bool isStart)
{
    public Course Course => course;

    public NodeSite Site => site;

    /// <summary>1 if the channel starts here, else -1.</summary>
    public int Sign => isStart ? 1 : -1;

    public ArmSite Other => isStart ? course.To : course.From;

    public double Width => course.WidthAt(Along(0));

    /// <summary>The unit vector into the channel, taken over one width so that a ragged line does not sway it.</summary>
    public Point Direction
    {
        get
        {
            var line = course.Line;
            var (start, span) = (isStart ? 0 : line.Length, Math.Min(Width, line.Length / 3));
            var chord = line.Chord(start, start + Sign * span);
            return (chord.Length > 1e-3 * span ? chord : line.Chord(start, start + Sign * 1e-3 * span)).Unit;
        }
    }

    /// <summary>How far its centre line lies to the left of the node, looking into the channel.</summary>
    public double Offset => isStart ? course.Channel.FromOffset : -course.Channel.ToOffset;

    /// <summary>How much of the channel the node's hub covers. The hub sets it.</summary>
    public double Reach { get; set; }

    /// <summary>The longest reach that leaves the channel two cells of a useful length.</summary>
    public double LongestReach
    {
        get
        {
            var kept = Math.Clamp(2 * course.CellSize, 0.1 * course.Length, 0.8 * course.Length);
            return (course.Length - kept) / (Other.Site.Arms.Count > 1 || Other.Site.Node.Basin is not null ? 2 : 1);
        }
    }

    /// <summary>The channel's bed above the node's.</summary>
    public double Step => course.Bed.At(Along(0)) - site.Node.Bed;

    /// <summary>The water at the start next to the node.</summary>
    public InitialState? Initial => course.InitialAt(Along(1e-9 * course.Length));

    /// <summary>The velocity at the start, into the channel, and the discharge that it makes.</summary>
    public (double Velocity, double Discharge) InitialFlow
    {
        get
        {
            var area = course.SectionAt(Along(0)).At(Initial?.DepthOver(course.Bed.At(Along(0))) ?? 0).Area;
            var velocity = area > 0 ? Sign * (Initial?.Velocity ?? Initial?.Discharge / area ?? 0) : 0;
            return (velocity, velocity * area);
        }
    }

    /// <summary>The channel's end, once it has been cut into cells.</summary>
    public MouthSpec Mouth => (course.Grid ?? throw new InvalidOperationException("The channel has no cells.")).Mouth(isStart);

    /// <summary>The channel's own distance at this distance from the node.</summary>
    public double Along(double fromNode) => isStart ? fromNode : course.Length - fromNode;
}

/// <summary>
/// A way to compute the flow at one or more nodes: a junction method, a basin, a pool. It claims its nodes and sets its
/// reach into their arms when it is made, and adds its elements once the channels have their cells.
/// </summary>
internal abstract class Hub
{
    public abstract void AddTo(PlanBuilder plan);

    public abstract Sensor NodeSensor(NodeSite site);

    /// <summary>Cross-section means in the part of a channel that it covers, at a distance from the node.</summary>
    public abstract Sensor ArmSensor(ArmSite arm, double fromNode);

    /// <summary>Null if it does not cover this position.</summary>
    public virtual Sensor? PointSensor(Point position) => null;

    /// <summary>Null if it does not hold this structure.</summary>
    public virtual Sensor? StructureSensor(string name) => null;
}
