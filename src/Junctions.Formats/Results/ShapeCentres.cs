using Junctions.Networks;

namespace Junctions.Formats.Results;

internal static class ShapeCentres
{
    /// <summary>Where to mark a cell on the map. Null if the shape has no such cell.</summary>
    public static Point? Centre(this Shape shape, int cell) => shape switch
    {
        _ when cell >= shape.Beds.Length => null,
        LineShape line => line.Centres[cell],
        AreaShape { Vertices: var vertices, Polygons: var polygons } =>
            new Point(polygons[cell].Average(corner => vertices[corner].X), polygons[cell].Average(corner => vertices[corner].Y)),
        _ => null,
    };
}
