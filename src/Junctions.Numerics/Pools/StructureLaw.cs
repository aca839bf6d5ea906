namespace Junctions.Numerics;

/// <summary>
/// The discharge of a structure from the levels on its two sides. Each law is continuous, and gravity's laws rise with the
/// level upstream and fall with the level downstream, so that the levels of a step have one solution.
/// </summary>
internal abstract class StructureLaw
{
    /// <summary>Whether a pump is switched on. Other structures always are.</summary>
    public bool Running { get; set; } = true;

    /// <summary>Takes up its mean setting over an interval.</summary>
    public abstract void Set(double from, double to);

    /// <summary>Takes up the setting that passes most in an interval.</summary>
    public abstract void SetWidest(double from, double to);

    /// <summary>Whether it would be running once the level at its first node came to this.</summary>
    public virtual bool RunsAt(double level) => true;

    /// <summary>Positive from its first node to its second.</summary>
    public abstract double Discharge(double first, double second);
}

/// <summary>A structure through which water falls, either way unless it has a flap valve.</summary>
internal abstract class GravityLaw(bool flap) : StructureLaw
{
    /// <summary>Flow is proportional to a smaller drop than this, in metres. A root's infinite slope at zero would chatter.</summary>
    public const double LinearDrop = 1e-4;

    public sealed override double Discharge(double first, double second) =>
        first > second ? Smoothed(first, second) : flap || first == second ? 0 : -Smoothed(second, first);

    protected abstract double Falling(double upstream, double downstream);

    private double Smoothed(double upstream, double downstream) => upstream - downstream < LinearDrop
        ? Falling(upstream, upstream - LinearDrop) * (upstream - downstream) / LinearDrop
        : Falling(upstream, downstream);
}
