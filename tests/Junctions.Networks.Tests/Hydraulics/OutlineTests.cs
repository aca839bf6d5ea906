using Junctions.Numerics;
using NetTopologySuite.Geometries;

namespace Junctions.Networks.Tests.Hydraulics;

public class OutlineTests
{
    [Fact]
    public void A_crossing_is_a_square_with_a_tenth_of_a_width_of_each_arm()
    {
        var outline = Outlines(Generating.NetworkGenerator.Grid(1, 10)).Single();

        Assert.Equal(5 * 5 + 4 * 5 * 0.5, outline.Area, 1e-9);
        Assert.All(outline.Reaches, reach => Assert.Equal(3, reach, 1e-9));
    }

    [Fact]
    public void Every_outline_closes_and_leaves_its_arms_room_for_cells() => Seeds.Check(300, seed =>
    {
        var scenario = new RandomNetwork(seed).Still(0);

        Assert.All(Outlines(scenario), outline =>
        {
            var gap = outline.Mouths.Concat(outline.Walls).Select(edge => edge.Length * edge.Normal).Aggregate((sum, part) => sum + part);
            Assert.InRange(gap.Length, 0, 1e-12);
            Assert.True(outline.Area > 0);
            Assert.True(new LinearRing([.. outline.Vertices.Append(outline.Vertices[0]).Select(at => new Coordinate(at.X, at.Y))]).IsSimple);
        });
        Assert.Equal(scenario.Channels.Count, NetworkPlanner.Plan(scenario).Elements.Count(element => element.Kind == ElementKind.Channel));
    });

    private static IEnumerable<Outline> Outlines(Scenario scenario) =>
        new NetworkMap(scenario).Sites.Where(site => site.Arms.Count > 1).Select(site => new Outline([.. site.Arms.Select(Strip.Of)]));
}
