namespace Junctions.Numerics;

/// <summary>An edge of a junction's outline: its middle, from the centroid, its outward unit normal, and its length.</summary>
internal readonly record struct Edge(Point Middle, Point Normal, double Length);

/// <summary>A channel as a junction sees it.</summary>
/// <param name="Mouth">The channel's end.</param>
/// <param name="Edge">Where it opens.</param>
/// <param name="Step">The channel's bed above the junction's, at the node itself: zero where the bed is continuous.</param>
/// <param name="Discharge">Into the channel at the start.</param>
internal sealed record Arm(MouthSpec Mouth, Edge Edge, double Step, double Discharge);

/// <summary>A junction-shaped cell, in a frame of its own: about its centroid, with x along <see cref="Axis"/>.</summary>
internal sealed record CellJunctionSpec
{
    /// <summary>The frame's x axis on the map. Limiting along axes tied to the junction makes the map's bearing irrelevant.</summary>
    public required Point Axis { get; init; }

    public required double Area { get; init; }

    public required Point[] Vertices { get; init; }

    public required Arm[] Arms { get; init; }

    /// <summary>With the mouths, they close the outline.</summary>
    public required Edge[] Walls { get; init; }

    public double Bed { get; init; }

    /// <summary>g n².</summary>
    public double Roughness { get; init; }

    public Series? Inflow { get; init; }

    /// <summary>The depth above which water is lost.</summary>
    public double RimDepth { get; init; } = double.PositiveInfinity;

    public double Depth { get; init; }

    public Point Velocity { get; init; }
}

/// <summary>A junction's own water, with its speed and the discharge through it.</summary>
internal sealed record JunctionProbe : Probe;

/// <summary>A junction's water, with the discharge through one mouth; the sign is 1 if the channel starts here, else -1.</summary>
internal sealed record ArmProbe(int Arm, int Sign) : Probe;
