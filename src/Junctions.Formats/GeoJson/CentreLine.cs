using NetTopologySuite.Geometries;

namespace Junctions.Formats.GeoJson;

/// <summary>One line of a layer, with its values in SI units.</summary>
/// <param name="Feature">Where it came from.</param>
/// <param name="Name">Not yet unique.</param>
/// <param name="Line">Its course on the map.</param>
/// <param name="Width">Between its banks.</param>
internal sealed record CentreLine(Feature Feature, string Name, LineString Line, double Width)
{
    public double? Manning { get; init; }

    /// <summary>Shares of its length and bed levels, or null if the layer gives none.</summary>
    public IReadOnlyList<TableRow>? Bed { get; init; }
}
