using Junctions.Numerics;

namespace Junctions.Networks.Tests.Meshing;

public class MeshPartsTests
{
    [Fact]
    public void Parts_give_the_bits_of_the_whole_mesh_where_fronts_wet_and_dry()
    {
        var random = new Random(1);
        var mesh = Mesher.Mesh([new([[new(new(0, 0)), new(new(5, 0)), new(new(4, 3)), new(new(0, 4))]], 0.2)])!.Value.Mesh;
        MeshCell[] cells = [.. Enumerable.Range(0, mesh.Count).Select(_ =>
            new MeshCell(0.3 * random.NextDouble(), Math.Max(random.NextDouble() - 0.7, 0)))];
        var (setup, scheme) = (new MeshSetup(mesh, cells), new Scheme());
        var (whole, split) = (new MeshElement(setup, scheme), new MeshParts(setup, size: 100));
        MeshElement[] parts = [.. Enumerable.Range(0, split.Count).Select(part => new MeshElement(split.Setup(part), scheme))];
        Assert.True(parts.Length >= 8);
        for (var part = 0; part < parts.Length; part++)
        {
            foreach (var (place, other) in split.Neighbours(part).Index())
            {
                parts[other].Ports[2 * split.Neighbours(other).ToList().IndexOf(part) + 1].Offer = parts[part].Ports[2 * place].Offer;
            }
        }

        for (var number = 0; number < 100; number++)
        {
            var length = whole.Publish(0);
            Assert.Equal(length, parts.Min(part => part.Publish(0)));
            Array.ForEach(parts, part => part.Prepare(0));
            Array.ForEach([whole, .. parts], element => element.Advance(new(number, 0, length)));
        }

        var expected = Read(whole, mesh.Count);
        Assert.All(parts.Index(), part =>
            Assert.Equal(split.Owned(part.Index).Select(cell => expected[cell]), Read(part.Item, split.Owned(part.Index).Count)));
    }

    private static CellState[] Read(Element element, int count)
    {
        var cells = new CellState[count];
        element.ReadCells(cells);
        return cells;
    }
}
