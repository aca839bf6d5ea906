namespace Junctions;

/// <summary>How long to run, and in what steps.</summary>
public sealed record TimeSettings
{
    /// <summary>Seconds to simulate.</summary>
    public required double End { get; init; }

    /// <summary>The Courant number, above 0 and at most 1.</summary>
    public double Cfl { get; init; } = 0.9;

    /// <summary>The date and time at which the run starts.</summary>
    public DateTime? Start { get; init; }

    /// <summary>Whether elements may divide the global step.</summary>
    public Stepping Stepping { get; init; }
}

/// <summary>Whether elements may divide the global step.</summary>
public enum Stepping
{
    /// <summary>Every element takes the same step.</summary>
    Global,

    /// <summary>Each element takes the sub-steps that it needs.</summary>
    Local,
}

/// <summary>Cell sizes and methods.</summary>
public sealed record NumericsSettings
{
    /// <summary>The length of channel cells. Null chooses it from the network.</summary>
    public double? CellSize { get; init; }

    /// <summary>The order of accuracy: 1, 2 or 3.</summary>
    public int Order { get; init; } = 2;

    /// <summary>How junctions are solved, unless a node says otherwise.</summary>
    public JunctionMethod Method { get; init; }

    /// <summary>The side of triangles. Null chooses it from the channels' widths.</summary>
    public double? MeshSize { get; init; }

    /// <summary>Whether to correct the excess head loss of junctions in slow flow. False is the method as published.</summary>
    public bool LowFroude { get; init; } = true;

    /// <summary>What becomes of sideways momentum that enters a channel.</summary>
    public Transverse Transverse { get; init; }
}

/// <summary>How a junction is solved.</summary>
public enum JunctionMethod
{
    /// <summary>One junction-shaped 2D cell.</summary>
    Cell,

    /// <summary>Triangles over the junction and a stretch of each arm.</summary>
    Mesh,

    /// <summary>A point with equal energy in every arm, for subcritical flow only.</summary>
    Psfp,

    /// <summary>Triangles over the whole network.</summary>
    Full2D,
}

/// <summary>What becomes of sideways momentum that enters a channel.</summary>
public enum Transverse
{
    /// <summary>It is turned along the channel.</summary>
    Rotate,

    /// <summary>It is lost.</summary>
    Drop,
}

/// <summary>Gravity and friction.</summary>
public sealed record PhysicsSettings
{
    /// <summary>In m/s².</summary>
    public double Gravity { get; init; } = 9.81;

    /// <summary>Manning's n, unless a channel or basin says otherwise.</summary>
    public double Manning { get; init; }

    /// <summary>The hydraulic radius in Manning's formula.</summary>
    public FrictionRadius Friction { get; init; }
}

/// <summary>The hydraulic radius in Manning's formula.</summary>
public enum FrictionRadius
{
    /// <summary>Area over wetted perimeter.</summary>
    Section,

    /// <summary>The depth.</summary>
    Depth,
}

/// <summary>How often to record.</summary>
public sealed record OutputSettings
{
    /// <summary>Seconds between gauge readings. Null is a hundredth of the run.</summary>
    public double? Every { get; init; }

    /// <summary>Seconds between frames of the whole network. Null gives about 100, or fewer for a huge network.</summary>
    public double? FieldsEvery { get; init; }
}
