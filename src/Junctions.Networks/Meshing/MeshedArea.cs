using Junctions.Numerics;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.HPRtree;

namespace Junctions.Networks;

/// <summary>A sketch filled with triangles, and the searches that gauges and inflows need.</summary>
internal sealed class MeshedArea(Sketch sketch, TriangleMesh mesh, int[] regions)
{
    private HPRtree<int>? index;

    public Sketch Sketch => sketch;

    public TriangleMesh Mesh => mesh;

    public Region RegionOf(int cell) => sketch.Regions[regions[cell]];

    /// <summary>The triangles that hold a local position, which are several on an edge or where patches overlap.</summary>
    public IEnumerable<int> CellsAt(Point at) => Near(at, at).Where(cell =>
    {
        var shape = mesh[cell];
        return Enumerable.Range(0, 3).All(k => (shape[k + 1] - shape[k]).Cross(at - shape[k]) >= -1e-5 * shape.Area);
    });

    /// <summary>The cells that a cut passes through, of those that are wanted, with flow away from the cut's node positive.</summary>
    public Tap[] Crossed(Cut cut, Func<int, bool> wanted)
    {
        var (width, across, ahead) = ((cut.Left - cut.Right).Length, (cut.Left - cut.Right).Unit, cut.Ahead);
        var crossed = new List<(int Cell, double Length)>();
        foreach (var cell in Near(cut.Right, cut.Left).Where(wanted))
        {
            var (shape, from, to) = (mesh[cell], double.PositiveInfinity, double.NegativeInfinity);
            for (var k = 0; k < 3; k++)
            {
                var (a, b) = ((shape[k] - cut.Right).Into(across), (shape[k + 1] - cut.Right).Into(across));
                if (a.Y > 0 != b.Y > 0)
                {
                    var at = Math.Clamp(a.X + (b.X - a.X) * a.Y / (a.Y - b.Y), 0, width);
                    (from, to) = (Math.Min(from, at), Math.Max(to, at));
                }
            }

            if (to > from)
            {
                crossed.Add((cell, to - from));
            }
        }

        var total = crossed.Sum(entry => entry.Length);
        return [.. crossed.Select(entry => new Tap(entry.Cell, entry.Length / total, entry.Length * ahead))];
    }

    /// <summary>These cells, each with its share of their area.</summary>
    public Tap[] Over(int[] cells)
    {
        var area = cells.Sum(cell => mesh[cell].Area);
        return [.. cells.Select(cell => new Tap(cell, mesh[cell].Area / area))];
    }

    private IOrderedEnumerable<int> Near(Point a, Point b)
    {
        if (index is null)
        {
            index = new();
            for (var cell = 0; cell < mesh.Count; cell++)
            {
                var shape = mesh[cell];
                var bounds = new Envelope([shape.A.ToCoordinate(), shape.B.ToCoordinate(), shape.C.ToCoordinate()]);
                bounds.ExpandBy(1e-5 * bounds.Width);
                index.Insert(bounds, cell);
            }
        }

        return index.Query(new Envelope(a.X, b.X, a.Y, b.Y)).Order();
    }
}
