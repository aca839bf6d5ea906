namespace Junctions.Monitor;

/// <summary>When the water on each tile has first made a tenth of its rise to its peak, read between frames.</summary>
internal sealed class Arrivals
{
    private const float Share = 0.1f;

    // A smaller rise is no flood: in metres, and as a share of the greatest rise anywhere.
    private const float LeastRise = 1e-3f;
    private const float LeastShareOfGreatest = 0.01f;

    private readonly float[] marks;
    private readonly float[] depths;
    private double time;

    /// <param name="first">The first frame, with the peaks of the whole run.</param>
    public Arrivals(TileFrame first)
    {
        (depths, time) = ([.. first.Depth], first.Time);
        (marks, Times) = (new float[depths.Length], new float[depths.Length]);
        var least = LeastRise;
        for (var tile = 0; tile < depths.Length; tile++)
        {
            var rise = first.PeakDepth[tile] - depths[tile];
            least = float.IsFinite(rise) ? Math.Max(least, LeastShareOfGreatest * rise) : least;
        }

        for (var tile = 0; tile < depths.Length; tile++)
        {
            var rise = first.PeakDepth[tile] - depths[tile];
            (marks[tile], Times[tile]) = (rise >= least ? depths[tile] + Share * rise : float.NaN, float.NaN);
        }
    }

    /// <summary>NaN where no flood came.</summary>
    public float[] Times { get; }

    public void Add(TileFrame frame)
    {
        for (var tile = 0; tile < depths.Length; tile++)
        {
            var depth = frame.Depth[tile];
            if (depth >= marks[tile])
            {
                Times[tile] = (float)(time + (frame.Time - time) * (marks[tile] - depths[tile]) / (depth - depths[tile]));
                marks[tile] = float.NaN;
            }

            depths[tile] = depth;
        }

        time = frame.Time;
    }
}
