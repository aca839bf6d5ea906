namespace Junctions;

/// <summary>What lies beyond an end of the network. Velocities and discharges are positive inward.</summary>
public abstract record Boundary
{
    private protected Boundary()
    {
    }
}

/// <summary>Reflects.</summary>
public sealed record WallBoundary : Boundary;

/// <summary>Lets waves and water through.</summary>
public sealed record OpenBoundary : Boundary;

/// <summary>Sends a simple wave into still water, and lets returning waves out.</summary>
/// <param name="Depth">Of the still water.</param>
/// <param name="Velocity">Of the water in the wave.</param>
public sealed record WaveBoundary(Series Depth, Series Velocity) : Boundary;

/// <summary>The water outside, which may be supercritical.</summary>
/// <param name="Depth">Of the water outside.</param>
/// <param name="Velocity">Of the water outside.</param>
public sealed record StateBoundary(Series Depth, Series Velocity) : Boundary;

/// <summary>Exactly this inflow. A negative one withdraws, as far as there is water.</summary>
/// <param name="Value">In m³/s.</param>
/// <param name="Depth">Of a supercritical inflow. Without it the water enters no faster than critical flow.</param>
public sealed record DischargeBoundary(Series Value, Series? Depth = null) : Boundary;

/// <summary>The water level outside, which may fall below the bed.</summary>
/// <param name="Value">The level.</param>
/// <param name="Flap">Whether a flap valve keeps the water outside from coming in.</param>
public sealed record LevelBoundary(Series Value, bool Flap = false) : Boundary;

/// <summary>Uniform outflow by Manning's formula.</summary>
/// <param name="Slope">The friction slope. By default, the slope of the bed at this end.</param>
public sealed record NormalBoundary(double? Slope = null) : Boundary;

/// <summary>A free overfall.</summary>
public sealed record FreeBoundary : Boundary;

/// <summary>Outflow by a stage-discharge curve.</summary>
/// <param name="Table">Levels and outflows.</param>
public sealed record RatingBoundary(IReadOnlyList<TableRow> Table) : Boundary;
