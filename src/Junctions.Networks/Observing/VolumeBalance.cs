namespace Junctions;

/// <summary>The water in the network, and what has crossed its edge, in m³.</summary>
/// <param name="Initial">At the start.</param>
/// <param name="Final">Now, summed from the cells.</param>
/// <param name="Inflow">All that came in.</param>
/// <param name="Outflow">All that went out.</param>
public readonly record struct VolumeBalance(double Initial, double Final, double Inflow, double Outflow)
{
    /// <summary>Water gained from nowhere, as a share of all the water there has been.</summary>
    public double Error => Initial + Inflow > 0 ? (Final - Initial - Inflow + Outflow) / (Initial + Inflow) : Final + Outflow;
}
