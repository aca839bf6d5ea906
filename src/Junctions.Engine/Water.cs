namespace Junctions;

/// <summary>The water at one place. In a channel these are means over the cross-section, positive towards its second node.</summary>
/// <param name="Depth">Metres above the bed.</param>
/// <param name="Level">Metres above the datum.</param>
/// <param name="Velocity">In m/s.</param>
/// <param name="Discharge">In m³/s.</param>
public readonly record struct Water(double Depth, double Level, double Velocity, double Discharge);

/// <summary>A cell of a channel, or a cross-section where triangles cover the channel.</summary>
/// <param name="Distance">Along the channel from its first node.</param>
/// <param name="At">Its position on the centre line.</param>
/// <param name="Bed">The level of its bed.</param>
/// <param name="Water">The water there.</param>
public readonly record struct ProfilePoint(double Distance, Point At, double Bed, Water Water);
