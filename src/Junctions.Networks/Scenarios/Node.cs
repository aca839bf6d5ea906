namespace Junctions;

/// <summary>A point of the network: an end if one channel meets it, a junction if more do.</summary>
/// <param name="Name">Unique among nodes.</param>
/// <param name="At">Its position.</param>
public sealed record Node(string Name, Point At)
{
    /// <summary>The level of its bed.</summary>
    public double Bed { get; init; }

    /// <summary>What lies beyond an end. Null is a wall.</summary>
    public Boundary? Boundary { get; init; }

    /// <summary>Water added here, in m³/s. A negative value withdraws, as far as there is water.</summary>
    public Series? Inflow { get; init; }

    /// <summary>Levels and the surface areas of a pond or tank at this node.</summary>
    public IReadOnlyList<TableRow>? Storage { get; init; }

    /// <summary>The level above which water floods out of the network and is lost.</summary>
    public double? Rim { get; init; }

    /// <summary>The depth or level here at the start. Null takes it from the channels that meet here.</summary>
    public InitialState? Initial { get; init; }

    /// <summary>The method for this junction.</summary>
    public JunctionMethod? Method { get; init; }

    /// <summary>The side of this junction's triangles.</summary>
    public double? MeshSize { get; init; }

    /// <summary>The basin that the channel opens into here.</summary>
    public string? Basin { get; init; }
}
