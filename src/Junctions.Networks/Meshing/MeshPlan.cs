using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>A meshed area, or one part of a large one.</summary>
internal sealed class MeshPlan(MeshedArea area, MeshSetup whole, MeshParts parts, int part, Scheme scheme) : ElementPlan
{
    private const int WorkForEachTriangle = 8;

    public override string Name => area.Sketch.Name;

    public override ElementKind Kind => area.Sketch.Kind;

    public override int Cells => parts.Owned(part).Count;

    public override double Work => WorkForEachTriangle * Cells;

    public override Element Build() => Build(lanes: null);

    /// <summary>With this many lanes, or else the most that the processor has.</summary>
    public Element Build(int? lanes) => new MeshElement(parts.Setup(part), scheme, lanes);

    public override Shape Shape()
    {
        var (cells, numbers, vertices) = (parts.Owned(part), new Dictionary<int, int>(), new List<Point>());
        int Number(int vertex)
        {
            if (numbers.TryAdd(vertex, vertices.Count))
            {
                vertices.Add(area.Sketch.Frame.OutOf(area.Mesh.Vertices[vertex]));
            }

            return numbers[vertex];
        }

        int[][] polygons = [.. cells.Select(cell => Array.ConvertAll(area.Mesh.Corners[(3 * cell)..(3 * cell + 3)], Number))];
        return new AreaShape([.. cells.Select(cell => whole.Cells[cell].Bed)], [.. vertices], polygons);
    }

    public override string Describe(int cell)
    {
        var number = parts.Owned(part)[cell];
        return $"{area.RegionOf(number).Title} at {area.Sketch.Frame.Name(area.Mesh[number].Centre)}";
    }
}
