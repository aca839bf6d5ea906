using Junctions.Numerics;
using Junctions.Tests;

namespace Junctions.Networks.Tests.Meshing;

public class MesherTests
{
    public static IEnumerable<object[]> Networks => TangledNetwork.Each(TangledNetwork.Seeds * 3).Where(row => row[0] is not "mixed");

    public static IEnumerable<object[]> Seeds => Enumerable.Range(0, 40).Select(seed => (object[])[seed]);

    [Theory]
    [MemberData(nameof(Networks))]
    public void A_network_has_no_tiny_triangle_and_no_angle_below_20_degrees(string method, int seed) =>
        AssertWellShaped(TangledNetwork.Of(seed, method));

    [SkippableFact]
    public void Nor_has_the_Colville_delta() =>
        AssertWellShaped(ScenarioFile.Load(Repository.Shared("cases/colville-delta.yaml"), ["numerics.method=mesh"]));

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_ragged_basin_is_filled_exactly_and_is_sharp_only_in_its_own_sharp_corners(int seed)
    {
        var random = new Random(seed);
        Point[] Star(int corners, double least, double most) => [.. Enumerable.Range(0, corners).Select(corner =>
            (least + (most - least) * random.NextDouble()) * new Point(Math.Cos(Math.Tau * corner / corners), Math.Sin(Math.Tau * corner / corners)))];
        var (outline, hole) = (Star(random.Next(5, 40), 4, 10), Star(random.Next(3, 9), 1, 3));
        var basin = new Basin("lake", outline) { Holes = [hole], MeshSize = 0.4 + random.NextDouble() };
        var triangles = Triangles(new() { Time = new() { End = 1 }, Basins = [basin] });

        Assert.Equal(Rings.ToPolygon(outline).Area - Rings.ToPolygon(hole).Area, triangles.Sum(triangle => triangle.Area), 1e-5);
        Point[] sharp = [.. outline.Where((at, i) =>
            Angle(at, outline[(i + 1) % outline.Length], outline[(i + outline.Length - 1) % outline.Length]) < 20)];
        Assert.All(triangles.Where(triangle => SmallestAngle(triangle) < 20), triangle =>
            Assert.Contains(sharp, corner => Enumerable.Range(0, 3).Any(k => (triangle[k] - corner).Length < 1e-9)));
    }

    [Fact]
    public void Triangles_have_the_size_that_was_asked_for()
    {
        var square = new Basin("square", [new(0, 0), new(10, 0), new(10, 10), new(0, 10)]) { MeshSize = 0.25 };
        Assert.InRange(Triangles(new() { Time = new() { End = 1 }, Basins = [square] }).Average(triangle => (triangle.B - triangle.A).Length), 0.24, 0.26);
    }

    /// <summary>One tiny triangle would set the step of its whole mesh.</summary>
    private static void AssertWellShaped(Scenario scenario) => Assert.All(Meshes(scenario), mesh =>
    {
        Assert.InRange(mesh.Min(SmallestAngle), 20, 60.001);
        Assert.InRange(mesh.Min(triangle => triangle.Inradius) / mesh.Average(triangle => triangle.Inradius), 0.1, 1.001);
    });

    private static Triangle[] Triangles(Scenario scenario) => Meshes(scenario).Single();

    private static IEnumerable<Triangle[]> Meshes(Scenario scenario) =>
        NetworkPlanner.Plan(scenario).Elements.OfType<MeshPlan>().Select(plan => (AreaShape)plan.Shape()).Select(shape =>
            Array.ConvertAll(shape.Polygons, corners => new Triangle(shape.Vertices[corners[0]], shape.Vertices[corners[1]], shape.Vertices[corners[2]])));

    private static double Angle(Point at, Point a, Point b) => double.RadiansToDegrees(Math.Abs(Math.Atan2((a - at).Cross(b - at), (a - at).Dot(b - at))));

    private static double SmallestAngle(Triangle triangle) => Enumerable.Range(0, 3).Min(k => Angle(triangle[k], triangle[k + 1], triangle[k + 2]));
}
