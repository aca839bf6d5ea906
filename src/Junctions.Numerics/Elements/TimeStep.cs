namespace Junctions.Numerics;

/// <summary>One global step: its number from zero, when it starts, and how long it lasts.</summary>
internal readonly record struct TimeStep(long Number, double Start, double Length)
{
    public double Middle => Start + Length / 2;

    public double End => Start + Length;
}
