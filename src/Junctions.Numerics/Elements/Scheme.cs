namespace Junctions.Numerics;

/// <summary>The numerical and physical settings that every element of a run shares.</summary>
internal sealed record Scheme
{
    /// <summary>Water no deeper than this, in metres, has no velocity. It is still counted and can still be added to.</summary>
    public const double DryDepth = 1e-8;

    public double Gravity { get; init; } = 9.81;

    public double Cfl { get; init; } = 0.9;

    public int Order { get; init; } = 2;

    public bool LowFroude { get; init; } = true;

    /// <summary>Whether sideways momentum entering a channel is turned along it, rather than dropped.</summary>
    public bool RotateTransverse { get; init; } = true;

    /// <summary>Whether banks rub too, or the hydraulic radius is the depth.</summary>
    public bool BankFriction { get; init; } = true;

    /// <summary>Whether stepping is local, so that channels at rest skip their steps.</summary>
    public bool LocalSteps { get; init; }

    /// <summary>No step is longer than this, so boundaries need look no further ahead.</summary>
    public double LongestStep { get; init; } = 1;
}
