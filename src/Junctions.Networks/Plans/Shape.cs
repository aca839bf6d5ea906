namespace Junctions.Networks;

/// <summary>Where an element's cells lie on the map, with the bed level of each.</summary>
internal abstract record Shape(double[] Beds);

/// <summary>Cells in a row along a channel.</summary>
/// <param name="Beds">Of each cell.</param>
/// <param name="Channel">Its index in the scenario.</param>
/// <param name="Start">The distance of the first face.</param>
/// <param name="CellLength">The same for every cell.</param>
/// <param name="Faces">The centre line at each face: one more than the cells.</param>
/// <param name="Centres">The centre line at the middle of each cell.</param>
/// <param name="Widths">The width on the map at each face.</param>
internal sealed record LineShape(
    double[] Beds, int Channel, double Start, double CellLength, Point[] Faces, Point[] Centres, double[] Widths) : Shape(Beds)
{
    public double Distance(int cell) => Start + (cell + 0.5) * CellLength;
}

/// <summary>Polygons, each a list of indices into the vertices, anticlockwise.</summary>
internal sealed record AreaShape(double[] Beds, Point[] Vertices, int[][] Polygons) : Shape(Beds);
