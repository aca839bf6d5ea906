namespace Junctions.Numerics;

/// <summary>
/// A mesh cut into runs of consecutive cells, each for an element of its own. The cut depends on the mesh alone, and the parts
/// give the same bits as the whole would with the same steps.
/// </summary>
internal sealed class MeshParts
{
    /// <summary>Enough cells that the halos and messages cost little, and few enough to stay in a core's cache.</summary>
    public const int UsualSize = 4096;

    private readonly MeshSetup whole;
    private readonly int[] partOf;
    private readonly int[] places;
    private readonly int[][] owned;
    private readonly int[][] copied;
    private readonly int[][] neighbours;
    private readonly int[] partOfOpening;

    public MeshParts(MeshSetup whole, int size = UsualSize)
    {
        this.whole = whole;
        var (mesh, count) = (whole.Mesh, whole.Mesh.Count < 2 * size ? 1 : whole.Mesh.Count / (2 * size) * 2);
        var along = Enumerable.Range(0, mesh.Across.Length).Where(side => mesh.Across[side] < TriangleMesh.Wall)
            .ToLookup(side => TriangleMesh.Opening(mesh.Across[side]), side => side / 3);

        // Only an opening's own element knows its fluxes and ghosts, so no other part may need the cells along it worked out.
        var together = new DisjointSets(mesh.Count);
        foreach (var opening in along)
        {
            foreach (var cell in opening.Concat(Surround(opening, MeshSetup.HaloDepth - 1)))
            {
                together.Join(opening.First(), cell);
            }
        }

        var cells = Enumerable.Range(0, mesh.Count);
        owned = [.. cells.GroupBy(cell => (long)together.Find(cell) * count / mesh.Count).Select(part => part.ToArray())];
        (partOf, places) = (new int[mesh.Count], new int[mesh.Count]);
        foreach (var (part, members) in owned.Index())
        {
            foreach (var (place, cell) in members.Index())
            {
                (partOf[cell], places[cell]) = (part, place);
            }
        }

        copied = [.. owned.Select(members => Surround(members, MeshSetup.HaloDepth).Order().ToArray())];
        neighbours = [.. copied.Select(copies => copies.Select(cell => partOf[cell]).Distinct().Order().ToArray())];
        partOfOpening = [.. whole.Openings.Select((_, opening) => partOf[along[opening].First()])];
    }

    public int Count => owned.Length;

    public IReadOnlyList<int> Owned(int part) => owned[part];

    /// <summary>The parts that it shares a halo with, in the order of its ports.</summary>
    public IReadOnlyList<int> Neighbours(int part) => neighbours[part];

    /// <summary>The whole mesh's numbers for its openings.</summary>
    public int[] Openings(int part) => [.. Enumerable.Range(0, partOfOpening.Length).Where(opening => partOfOpening[opening] == part)];

    /// <summary>A probe of the whole mesh, as one for each part that it touches.</summary>
    public IEnumerable<(int Part, MeshProbe Probe)> Divide(MeshProbe probe) => probe.Taps.GroupBy(tap => partOf[tap.Cell])
        .Select(taps => (taps.Key, probe with { Taps = [.. taps.Select(tap => tap with { Cell = places[tap.Cell] })] }));

    public MeshSetup Setup(int part)
    {
        int[] cells = [.. owned[part], .. copied[part]];
        var (local, openings) = (cells.Index().ToDictionary(entry => entry.Item, entry => entry.Index), Openings(part));
        var sides = cells.SelectMany(cell => Enumerable.Range(3 * cell, 3)).ToArray();
        int Across(int across) => across >= 0
            ? local.GetValueOrDefault(across, TriangleMesh.Wall)
            : TriangleMesh.Opening(Array.IndexOf(openings, TriangleMesh.Opening(across)));

        var mesh = whole.Mesh with
        {
            Corners = [.. sides.Select(side => whole.Mesh.Corners[side])],
            Across = [.. sides.Select(side => Across(whole.Mesh.Across[side]))],
        };
        return whole with
        {
            Mesh = mesh,
            Cells = [.. cells.Select(cell => whole.Cells[cell])],
            Owned = owned[part].Length,
            Numbers = cells,
            Openings = [.. openings.Select(opening => whole.Openings[opening])],
            Inflows = [.. whole.Inflows.Select(inflow => inflow with { Cells = Places(inflow.Cells, part) }).Where(inflow => inflow.Cells.Length > 0)],
            Halos = [.. neighbours[part].Select(other => new Halo(
                Places(copied[other], part), [.. copied[part].Where(cell => partOf[cell] == other).Select(cell => local[cell])]))],
        };
    }

    private int[] Places(int[] cells, int part) => [.. cells.Where(cell => partOf[cell] == part).Select(cell => places[cell])];

    /// <summary>The other cells within so many sides of these.</summary>
    private List<int> Surround(IEnumerable<int> cells, int depth)
    {
        HashSet<int> seen = [.. cells];
        List<int> around = [], ring = [.. cells];
        for (var step = 0; step < depth; step++)
        {
            ring = [.. ring.SelectMany(cell => whole.Mesh.Across[(3 * cell)..(3 * cell + 3)]).Where(cell => cell >= 0 && seen.Add(cell))];
            around.AddRange(ring);
        }

        return around;
    }
}
