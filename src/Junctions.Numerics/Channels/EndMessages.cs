namespace Junctions.Numerics;

/// <summary>What a channel offers at an end: its last two cells, with velocities positive into the channel.</summary>
internal readonly record struct EndOffer(double Area, double Depth, double Velocity, double Drag, double NextDepth, double NextVelocity);

/// <summary>What a channel is told at an end: all that crossed it in the step, and the slopes the end cell was given.</summary>
internal struct EndReply
{
    /// <summary>Into the channel.</summary>
    public double Volume;

    /// <summary>Momentum over density, into the channel, beyond that of the end cell's own thrust.</summary>
    public double Impulse;

    /// <summary>Momentum over density across the channel, carried in by the water.</summary>
    public double SidewaysImpulse;

    /// <summary>The fastest wave at the face.</summary>
    public double Speed;

    /// <summary>Towards the inside of the channel.</summary>
    public Offsets<double> Offsets;
}
