using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>
/// Coordinates tied to a meshed area. Working in them keeps the digits that a real map spends on northings, and makes the
/// mesh and its limiter turn with the map.
/// </summary>
internal readonly record struct LocalFrame(Point Origin, Point Axis)
{
    public Point Into(Point onMap) => (onMap - Origin).Into(Axis);

    public Point OutOf(Point local) => Origin + local.OutOf(Axis);

    /// <summary>A local position as the user knows it.</summary>
    public string Name(Point local) => FormattableString.Invariant($"[{OutOf(local).X:0.###}, {OutOf(local).Y:0.###}]");
}
