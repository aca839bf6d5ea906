namespace Junctions.Numerics;

/// <summary>Where to read an element. Each kind of element has probes of its own.</summary>
internal abstract record Probe;

/// <summary>
/// What a probe finds. A cross-section that spans several elements is the sum of their parts, in which depth and level
/// come already weighted by each part's share of the width.
/// </summary>
internal readonly record struct Reading(double Depth, double Level, double Velocity, double Discharge, double Area)
{
    public static Reading operator +(Reading a, Reading b)
    {
        var area = a.Area + b.Area;
        var velocity = area > 0 ? (a.Velocity * a.Area + b.Velocity * b.Area) / area : 0;
        return new(a.Depth + b.Depth, a.Level + b.Level, velocity, a.Discharge + b.Discharge, area);
    }
}
