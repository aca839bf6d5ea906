using System.Diagnostics;
using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>Pools and the structures between them. Each pool is a cell, and so is each structure after them.</summary>
internal sealed class PoolPlan(IReadOnlyList<PoolSite> pools, IReadOnlyList<Structure> structures, Scheme scheme) : ElementPlan
{
    private const int WorkForEachPart = 60;

    private readonly Dictionary<string, int> indices = pools.Index().ToDictionary(pool => pool.Item.Node.Name, pool => pool.Index);

    public IReadOnlyList<Node> Nodes { get; } = [.. pools.Select(pool => pool.Node)];

    public IReadOnlyList<Structure> Structures => structures;

    public override string Name => pools[0].Node.Name;

    public override ElementKind Kind => ElementKind.Pool;

    public override int Cells => pools.Count + structures.Count;

    public override double Work => WorkForEachPart * (Cells + pools.Sum(pool => pool.Arms));

    public override Element Build() => new PoolElement(
        pools.Select(pool => pool.Spec(scheme)),
        structures.Select(structure => new Passage(Law(structure), indices[structure.From], indices[structure.To])),
        scheme);

    /// <summary>A square for each pool, and a diamond half way along each structure.</summary>
    public override Shape Shape()
    {
        var ends = structures.Select(structure => (From: pools[indices[structure.From]], To: pools[indices[structure.To]])).ToList();
        var squares = pools.Select(pool => (Middle: pool.Node.At, Corner: new Point(pool.Side / 2, pool.Side / 2)));
        var diamonds = ends.Select(end => (Middle: 0.5 * (end.From.Node.At + end.To.Node.At), Corner: new Point(Math.Min(end.From.Side, end.To.Side) / 2, 0)));
        return new AreaShape(
            [.. pools.Select(pool => pool.Bed), .. ends.Select(end => end.From.Bed)],
            [.. squares.Concat(diamonds).SelectMany(box => new[] { box.Corner, box.Corner.Left, -box.Corner, -box.Corner.Left }.Select(corner => box.Middle + corner))],
            [.. Enumerable.Range(0, Cells).Select(cell => Enumerable.Range(4 * cell, 4).ToArray())]);
    }

    public override string Describe(int cell) =>
        cell < pools.Count ? $"node '{pools[cell].Node.Name}'" : $"structure '{structures[cell - pools.Count].Name}'";

    public override IEnumerable<string> Review(ReadOnlySpan<CellState> cells) =>
    [
        .. base.Review(cells),
        .. pools.Zip(cells.ToArray(), (pool, cell) => ReviewRating(pool.Node, pool.Bed + cell.PeakDepth)).SelectMany(warnings => warnings),
    ];

    private StructureLaw Law(Structure structure) => structure switch
    {
        Weir weir => new WeirLaw(weir.Crest, weir.Width, weir.Coefficient, weir.Flap)
        {
            SideSlope = weir.SideSlope,
            Contractions = weir.Contractions,
            Height = weir.Height,
            Surcharge = weir.Surcharge,
        },
        Gate gate => new OrificeLaw(gate.Sill, gate.Width, 1, gate.Opening, gate.Flap) { Coefficient = gate.Coefficient, Gravity = scheme.Gravity },
        Orifice hole => new OrificeLaw(hole.Sill, hole.Width, hole.Diameter ?? hole.Height ?? 0, hole.Opening, hole.Flap)
        {
            Coefficient = hole.Coefficient,
            Gravity = scheme.Gravity,
            InFloor = hole.Bottom,
        },
        Pump pump => new PumpLaw
        {
            Rate = pump.Rate,
            LevelCurve = pump.LevelCurve,
            HeadCurve = pump.HeadCurve,
            StartLevel = pump.StartLevel,
            StopLevel = pump.StopLevel,
            Running = pump.Running,
        },
        _ => throw new UnreachableException(),
    };
}
