namespace Junctions.Numerics;

/// <summary>The volume of a pool at each level. Its area is linear between rows, and holds above the last.</summary>
internal sealed class StorageCurve
{
    private readonly TableRow[] areas;
    private readonly double[] volumes;

    /// <param name="areas">Rising levels, the first of which is the floor, and areas above zero.</param>
    public StorageCurve(IEnumerable<TableRow> areas)
    {
        this.areas = [.. areas];
        volumes = new double[this.areas.Length];
        for (var row = 1; row < volumes.Length; row++)
        {
            var (below, above) = (this.areas[row - 1], this.areas[row]);
            volumes[row] = volumes[row - 1] + (above.Key - below.Key) * (below.Value + above.Value) / 2;
        }
    }

    public double Floor => areas[0].Key;

    public double Area(double level) => areas.At(level);

    public double Volume(double level)
    {
        var row = Math.Max(areas.RowAfter(level) - 1, 0);
        var rise = level - areas[row].Key;
        return volumes[row] + rise * (areas[row].Value + Widening(row) * rise / 2);
    }

    public double Level(double volume)
    {
        var row = Math.Max(Array.FindLastIndex(volumes, below => below <= volume), 0);
        var (area, extra) = (areas[row].Value, volume - volumes[row]);
        return areas[row].Key + 2 * extra / (area + Math.Sqrt(Math.Max(area * area + 2 * Widening(row) * extra, 0)));
    }

    private double Widening(int row) => row + 1 < areas.Length && areas[row + 1].Key > areas[row].Key
        ? (areas[row + 1].Value - areas[row].Value) / (areas[row + 1].Key - areas[row].Key)
        : 0;
}
