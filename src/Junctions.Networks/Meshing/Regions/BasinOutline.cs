using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Valid;
using static System.FormattableString;

namespace Junctions.Networks;

/// <summary>The water of a basin: its outline less its holes, which may touch it and each other.</summary>
internal static class BasinOutline
{
    /// <returns>Null if it has problems.</returns>
    public static Geometry? Of(Basin basin, LocalFrame frame, List<Problem> problems)
    {
        var (path, known) = ($"basins.{basin.Name}", problems.Count);
        Polygon Checked(IReadOnlyList<Point> corners, string key)
        {
            var polygon = Rings.ToPolygon(corners.Select(frame.Into));
            if (!(polygon.ConvexHull().Area > 1e-9 * polygon.Length * polygon.Length))
            {
                problems.Add(new($"{path}.{key}", "Its corners lie in one line, so it encloses nothing. Give it some area."));
            }
            else if (new IsValidOp(polygon).ValidationError is { } error)
            {
                problems.Add(new($"{path}.{key}",
                    $"It crosses or touches itself near {frame.Name(error.Coordinate.ToPoint())}. List its corners in order, once round."));
            }

            return polygon;
        }

        var outline = Checked(basin.Outline, "outline");
        Geometry[] holes = [.. basin.Holes.Select((hole, index) => Checked(hole, Invariant($"holes[{index}]")))];
        if (problems.Count > known)
        {
            return null;
        }

        problems.AddRange(holes.Index().Where(hole => !hole.Item.Intersects(outline)).Select(hole =>
            new Problem(Invariant($"{path}.holes[{hole.Index}]"), "It lies outside the outline. Move it, or remove it.")));
        var water = holes.Length == 0 ? outline : Subtract(outline, OverlayNGRobust.Union(holes));
        if (!(water.Area > 1e-9 * outline.Length * outline.Length))
        {
            problems.Add(new($"{path}.{(holes.Length == 0 ? "outline" : "holes")}", "No water is left inside. Give the basin some area."));
        }

        return problems.Count > known ? null : water;
    }

    // A hole drawn against the outline misses it by round-off, which would leave a crack to be meshed. So holes grow by a hair.
    private static Geometry Subtract(Polygon outline, Geometry holes) => OverlayNGRobust.Overlay(
        outline, holes.Buffer(1e-9 * outline.Length, Rings.Mitred), NetTopologySuite.Operation.Overlay.SpatialFunction.Difference);
}
