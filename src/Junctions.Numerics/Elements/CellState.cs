namespace Junctions.Numerics;

/// <summary>The water in one cell, for frames and profiles.</summary>
/// <param name="Depth">Above the cell's bed.</param>
/// <param name="VelocityX">Along the channel in a channel, else east.</param>
/// <param name="VelocityY">Zero in a channel, else north.</param>
/// <param name="Discharge">Along a channel or through a junction; zero in a triangle.</param>
/// <param name="Froude">Speed over wave speed.</param>
/// <param name="PeakDepth">The greatest so far.</param>
/// <param name="PeakDischarge">The greatest so far, whatever its direction.</param>
/// <param name="Flooded">The volume lost over this cell's rim so far.</param>
internal readonly record struct CellState(
    double Depth, double VelocityX, double VelocityY, double Discharge, double Froude,
    double PeakDepth, double PeakDischarge, double Flooded = 0);
