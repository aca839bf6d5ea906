namespace Junctions;

/// <summary>A position on the map, or a vector in its plane.</summary>
/// <param name="X">Metres east.</param>
/// <param name="Y">Metres north.</param>
public readonly record struct Point(double X, double Y);
