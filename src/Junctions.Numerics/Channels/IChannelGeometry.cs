namespace Junctions.Numerics;

/// <summary>Which kernel a channel's sections allow, from the fastest to the most general.</summary>
internal enum SectionFamily
{
    Rectangle,
    Trapezoids,
    Tabulated,
}

/// <summary>
/// A row of cells, asked about as its element is built. Face i lies behind cell i. Indices outside the row reach the next
/// part of a split channel, or else repeat the channel's end.
/// </summary>
internal interface IChannelGeometry
{
    int Cells { get; }

    double CellLength { get; }

    SectionFamily Family { get; }

    int Barrels { get; }

    double Bed(int cell);

    CrossSection Face(int face);

    CrossSection Cell(int cell);

    /// <summary>The face as a trapezoid, unless the family is tabulated.</summary>
    Trapezoid Trapezoid(int face);

    /// <summary>g n².</summary>
    double Roughness(int cell);

    /// <summary>The drag that stands for point losses: their coefficient over twice the cell's length.</summary>
    double Loss(int cell);
}
