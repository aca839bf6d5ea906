namespace Junctions;

/// <summary>A channel's cross-section. Heights are above its lowest point.</summary>
public abstract record Section
{
    private protected Section()
    {
    }

    /// <summary>In a list of sections, the distance along the channel at which this one holds.</summary>
    public double At { get; init; }
}

/// <summary>An open rectangle.</summary>
/// <param name="Width">Between the banks.</param>
public sealed record RectangleSection(double Width) : Section
{
    /// <summary>Of the banks. Water above it gets a warning.</summary>
    public double? Height { get; init; }
}

/// <summary>An open trapezoid, or a triangle if the width is zero.</summary>
/// <param name="Width">At the bottom.</param>
/// <param name="LeftSlope">Run per rise of the left bank.</param>
/// <param name="RightSlope">Run per rise of the right bank.</param>
public sealed record TrapezoidSection(double Width, double LeftSlope, double RightSlope) : Section
{
    /// <summary>Of the banks. Water above it is held by vertical walls, with a warning.</summary>
    public double? Height { get; init; }
}

/// <summary>A surveyed section. If its last point is its first, it is a closed conduit of that outline.</summary>
/// <param name="Points">Stations and heights, from the left bank to the right.</param>
public sealed record TableSection(IReadOnlyList<TableRow> Points) : Section
{
    /// <summary>
    /// Panels of an open section whose conveyances are summed: the station at which each starts, and its Manning's n as a
    /// multiple of the channel's. Empty is one panel.
    /// </summary>
    public IReadOnlyList<TableRow> Roughness { get; init; } = [];
}

/// <summary>A closed pipe.</summary>
/// <param name="Diameter">Inside.</param>
public sealed record CircleSection(double Diameter) : Section;

/// <summary>A closed rectangle.</summary>
/// <param name="Width">Inside.</param>
/// <param name="Height">Inside.</param>
public sealed record BoxSection(double Width, double Height) : Section;
