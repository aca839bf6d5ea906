using Junctions.Networks.Checks;
using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>Claims for triangles what the scenario gives them: the whole network, or else its basins and meshed junctions.</summary>
internal static class MeshLayout
{
    /// <summary>The most triangles in a scenario.</summary>
    public const int MostTriangles = 10_000_000;

    // In widths: how far the triangles reach into an arm, and how far they follow two arms that part slowly.
    private const double StubLength = 2;
    private const double FarthestCorner = 12;

    /// <summary>Sites whose outline could not follow the banks are added to <paramref name="approximate"/>.</summary>
    public static List<Hub> Claim(NetworkMap network, List<NodeSite> approximate)
    {
        List<Sketch> sketches = network.Scenario.Numerics.Method == JunctionMethod.Full2D
            ? [WholeNetwork.Sketch(network, approximate)]
            : [.. network.Scenario.Basins.Select(basin => SketchBasin(network, basin)), .. SketchJunctions(network, approximate)];

        var triangles = sketches.Sum(sketch => Mesher.Estimate([.. sketch.Regions.Select(region => region.Patch)]));
        if (!(triangles <= MostTriangles))
        {
            network.Problems.Add(new("numerics.mesh_size", $"The meshes would have about {Wording.Count(triangles)} triangles, and the limit is "
                + $"{Wording.Count(MostTriangles)}. Give a larger mesh_size here or in the basins and nodes, or mesh fewer junctions."));
        }

        return network.Problems.Count > 0 ? [] : [.. sketches.Select(MeshHub.Of).OfType<MeshHub>()];
    }

    public static LocalFrame FrameOf(Basin basin) =>
        new(basin.Outline[0], (basin.Outline.First(corner => corner != basin.Outline[0]) - basin.Outline[0]).Unit);

    public static LocalFrame FrameOf(NodeSite site) => new(site.Node.At, site.Arms[0].Direction);

    private static Sketch SketchBasin(NetworkMap network, Basin basin)
    {
        var sketch = new Sketch(network, FrameOf(basin), basin.Name, ElementKind.Basin);
        foreach (var (arm, cut) in sketch.AddBasin(basin))
        {
            var size = MeshSizes.OfStub(network.Scenario, arm, sketch.Regions[0].Patch.Size);
            var length = Math.Max(Math.Min(StubLength * arm.Width, arm.LongestReach - cut.Distance), Math.Min(size, arm.Width));
            sketch.AddStub(arm, cut, sketch.StripOf(arm).Direction, length, size);
        }

        return sketch;
    }

    private static IEnumerable<Sketch> SketchJunctions(NetworkMap network, List<NodeSite> approximate)
    {
        NodeSite[] sites = [.. network.Sites.Where(site => site is { Hub: null, Arms.Count: > 1 } && network.MethodAt(site) == JunctionMethod.Mesh)];
        if (sites.Where(site => site.Node.Rim is not null).ToArray() is [var rimmed, ..] all)
        {
            network.Warnings.Add(new(rimmed.Path, $"Triangles cannot flood over a rim, so {Those(all)} will be single cells, not meshes."));
        }

        sites = [.. sites.Where(site => site.Node.Rim is null)];
        if (sites.Where(site => !site.Arms.TrueForAll(arm => IsRectangular(arm.Course))).ToArray() is [var shaped, ..] every)
        {
            network.Warnings.Add(new(shaped.Path,
                $"Triangles have a flat bed between upright walls, so at {Those(every)} a rectangle stands in for another section."));
        }

        return sites.Select(site => SketchJunction(network, site, approximate));

        static string Those(NodeSite[] named) => named.Length == 1
            ? $"junction '{named[0].Node.Name}'"
            : $"junction '{named[0].Node.Name}' and {Wording.Count(named.Length - 1)} more";
    }

    public static bool IsRectangular(Course course) =>
        course.Channel.Barrels == 1 && course.Channel.Sections.All(section => section is RectangleSection);

    private static Sketch SketchJunction(NetworkMap network, NodeSite site, List<NodeSite> approximate)
    {
        var sketch = new Sketch(network, FrameOf(site), site.Node.Name, ElementKind.Mesh);
        var size = MeshSizes.OfJunction(network.Scenario, site);
        var outline = CoreOutline.Of([.. site.Arms.Select(sketch.StripOf)], size, FarthestCorner, mayOverrun: true);
        if (!outline.IsTrue)
        {
            approximate.Add(site);
        }

        foreach (var (arm, cut) in site.Arms.Zip(sketch.AddCore(site, outline, size).Cuts))
        {
            var stubSize = MeshSizes.OfStub(network.Scenario, arm, size);
            var length = Math.Min(StubLength * arm.Width, arm.LongestReach - cut.Distance);

            // A shorter stub would set the step.
            sketch.AddStub(arm, cut, cut.Ahead, length < 0.6 * Math.Min(stubSize, arm.Width) ? 0 : length, stubSize);
        }

        return sketch;
    }
}
