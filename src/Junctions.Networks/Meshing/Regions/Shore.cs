using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>Cuts openings into the rings round a body of water.</summary>
internal static class Shore
{
    private const double Slack = 1e-6;

    /// <summary>
    /// Replaces the shore between the banks of a strip that leaves the water by one tagged side. Each bank must leave through a
    /// wall, at most <paramref name="farthest"/> from the strip's origin.
    /// </summary>
    /// <returns>How far along the strip its centre line then leaves; null if it does not fit.</returns>
    public static double? Open(IEnumerable<List<Corner>> rings, Point origin, Strip strip, double farthest, int tag)
    {
        var (ring, right, left) = rings
            .Select(ring => (ring,
                Right: Exit(ring, origin + strip.At(0, -1), strip.Direction),
                Left: Exit(ring, origin + strip.At(0, 1), strip.Direction)))
            .MinBy(found => Math.Abs(found.Right.Distance) + Math.Abs(found.Left.Distance));
        if (!(Math.Max(Math.Abs(right.Distance), Math.Abs(left.Distance)) <= farthest))
        {
            return null;
        }

        // From the corner after the right bank's side, round to that side's own corner.
        List<Corner> turned = [.. ring.Skip(right.Side + 1), .. ring.Take(right.Side + 1)];
        var covered = (left.Side - right.Side + ring.Count) % ring.Count;
        if (turned.Take(covered).Any(corner => corner.Tag != Corner.Wall || (corner.At - origin).Length > farthest + strip.Width))
        {
            return null;
        }

        ring.Clear();
        ring.AddRange([new(origin + strip.At(right.Distance, -1), tag), new(origin + strip.At(left.Distance, 1)), .. turned.Skip(covered)]);
        return (right.Distance + left.Distance) / 2;
    }

    /// <summary>The nearest wall through which a line leaves the water.</summary>
    private static (int Side, double Distance) Exit(List<Corner> ring, Point from, Point direction)
    {
        var nearest = (Side: 0, Distance: double.PositiveInfinity);
        for (var side = 0; side < ring.Count; side++)
        {
            var (start, along) = (ring[side].At - from, ring[(side + 1) % ring.Count].At - ring[side].At);
            var sine = direction.Cross(along);
            var (distance, share) = (start.Cross(along) / sine, start.Cross(direction) / sine);
            if (ring[side].Tag == Corner.Wall && sine > Slack * along.Length && share is > -Slack and < 1 + Slack
                && Math.Abs(distance) < Math.Abs(nearest.Distance))
            {
                nearest = (side, distance);
            }
        }

        return nearest;
    }
}
