using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>
/// The ring round the middle of a junction, relative to its node, with arm i's mouth tagged i. Unlike a single cell's outline,
/// it must never cross itself.
/// </summary>
/// <param name="Ring">Anticlockwise.</param>
/// <param name="Reaches">How much of each arm it stands for.</param>
/// <param name="IsTrue">Whether it follows the banks to where they part.</param>
internal sealed record CoreOutline(List<Corner> Ring, double[] Reaches, bool IsTrue)
{
    // A wall shorter than this many mesh sizes would set the step.
    private const double ShortestWall = 0.45;

    // So would a narrow gap, in mesh sizes, or a corner sharper than 30 degrees.
    private const double NarrowestGap = 0.25;
    private const double SharpestCosine = 0.866;

    // On the ring of last resort, in turns and in widths of the widest arm.
    private const double MostTurned = 1.0 / 16;
    private const double LargestRadius = 1.5;

    /// <summary>
    /// Follows the banks if the arms are long enough, else further than they go if it may, and else sets the mouths on a circle.
    /// </summary>
    public static CoreOutline Of(IReadOnlyList<Strip> strips, double size, double farthestCorner, bool mayOverrun)
    {
        var detail = Math.Min(size, strips.Min(strip => strip.Width));
        Strip[] longer = [.. strips.Select(strip => mayOverrun ? strip with { LongestReach = double.PositiveInfinity } : strip)];
        var found = Follow(strips, new(strips, detail, farthestCorner), detail)
            ?? Follow(longer, new(longer, detail), detail)?.Approximate()
            ?? OnCircle(strips, detail);
        return found with { Reaches = [.. found.Reaches.Zip(strips, (reach, strip) => Math.Min(reach, strip.LongestReach))] };
    }

    private CoreOutline Approximate() => this with { IsTrue = false };

    private static CoreOutline? Follow(IReadOnlyList<Strip> strips, Outline outline, double detail)
    {
        if (outline.IsSimplified)
        {
            return null;
        }

        var corners = outline.Vertices;
        int Mouth(int corner) => Enumerable.Range(0, strips.Count).FirstOrDefault(
            arm => corners[corner] == strips[arm].At(outline.Reaches[arm], -1)
                && corners[(corner + 1) % corners.Length] == strips[arm].At(outline.Reaches[arm], 1),
            Corner.Wall);
        var rings = Rings.Tidy([[.. corners.Select((at, corner) => new Corner(at, Mouth(corner)))]], ShortestWall * detail);
        return Rings.AreSound(rings) && Rings.Clearance(rings) > NarrowestGap * detail && !HasNeedle(rings[0])
            && rings[0].Count(corner => corner.Tag >= 0) == strips.Count
            ? new(rings[0], outline.Reaches, !outline.IsCapped)
            : null;
    }

    /// <summary>Whether water runs into a sharp corner, as it may where a mouth was pulled back among the other arms.</summary>
    private static bool HasNeedle(List<Corner> ring) => ring.Where((corner, i) =>
    {
        var (ahead, behind) = ((ring[(i + 1) % ring.Count].At - corner.At).Unit, (ring[(i + ring.Count - 1) % ring.Count].At - corner.At).Unit);
        return ahead.Cross(behind) > 0 && ahead.Dot(behind) > SharpestCosine;
    }).Any();

    private static CoreOutline OnCircle(IReadOnlyList<Strip> strips, double detail)
    {
        // Rounded, since the last bit of an arc tangent may differ between machines.
        var bearings = strips.Select(strip => strip.Direction.Into(strips[0].Direction))
            .Select(seen => (Math.Round(Math.Atan2(seen.Y, seen.X) / Math.Tau, 7) + 1) % 1).ToArray();
        int[] order = [.. Enumerable.Range(0, strips.Count).OrderBy(arm => bearings[arm]).ThenBy(arm => strips[arm].Offset)];
        var widest = strips.Max(strip => strip.Width);
        for (var radius = 0.6 * widest; ; radius *= 1.1)
        {
            double HalfAngle(double chord) => Math.Round(Math.Asin(chord / (2 * radius)) / Math.Tau, 7);
            double[] halves = [.. order.Select(arm => HalfAngle(strips[arm].Width))], turns = [.. order.Select(arm => bearings[arm])];
            var wall = 2 * HalfAngle(detail);
            if (2 * halves.Sum() + order.Length * wall > 0.98)
            {
                continue;
            }

            Spread(turns, halves, wall);

            // A larger ring turns the mouths less. It may grow on while one is turned twice too far, if the arms have room.
            var turned = order.Select((arm, i) => Math.Abs(turns[i] - bearings[arm])).Max();
            if (radius < LargestRadius * widest ? turned > MostTurned : turned > 2 * MostTurned && 1.1 * radius < strips.Min(strip => strip.LongestReach))
            {
                continue;
            }

            Point On(double turn) => radius * new Point(Portable.CosTurns(turn), Portable.SinTurns(turn)).OutOf(strips[0].Direction);
            var ring = order.SelectMany((arm, i) => new Corner[] { new(On(turns[i] - halves[i]), arm), new(On(turns[i] + halves[i])) });
            return new([.. ring], [.. strips.Select(strip => Math.Sqrt(radius * radius - strip.Width * strip.Width / 4))], IsTrue: false);
        }
    }

    /// <summary>Turns neighbouring mouths apart until a wall fits between each two.</summary>
    private static void Spread(double[] turns, double[] halves, double wall)
    {
        for (var worst = wall; worst > 0.1 * wall;)
        {
            worst = 0;
            for (var i = 0; i < turns.Length; i++)
            {
                var next = (i + 1) % turns.Length;
                var lack = Math.Max(halves[i] + halves[next] + wall - (turns[next] - turns[i] + (next == 0 ? 1 : 0)), 0);
                (turns[i], turns[next], worst) = (turns[i] - lack / 2, turns[next] + lack / 2, Math.Max(worst, lack));
            }
        }
    }
}
