namespace Junctions.Networks;

/// <summary>The side of the triangles, where the scenario does not give it.</summary>
internal static class MeshSizes
{
    /// <summary>The area of an equilateral triangle of side one.</summary>
    public const double UnitArea = 0.433;

    private const double AcrossAJunction = 8;
    private const double LeastAcrossAnArm = 3;
    private const double InABasin = 4000;

    // Under full-2d.
    private const double MostAcrossAChannel = 16;
    private const double LeastAcrossAChannel = 2;
    private const double InANetwork = 200_000;

    public static double OfJunction(Scenario scenario, NodeSite site) =>
        site.Node.MeshSize ?? scenario.Numerics.MeshSize ?? TypicalWidth(site) / AcrossAJunction;

    /// <summary>Beside a junction or basin of this size.</summary>
    public static double OfStub(Scenario scenario, ArmSite arm, double beside) =>
        arm.Site.Node.MeshSize ?? scenario.Numerics.MeshSize ?? Math.Min(beside, arm.Width / LeastAcrossAnArm);

    public static double OfBasin(Scenario scenario, Basin basin, double area) =>
        basin.MeshSize ?? scenario.Numerics.MeshSize ?? Math.Sqrt(area / (UnitArea * InABasin));

    /// <summary>How many triangles to lay across each channel under full-2d: fewer in a long network.</summary>
    public static double AcrossChannels(NetworkMap network) => Math.Clamp(
        Math.Floor(Math.Sqrt(UnitArea * InANetwork / network.Courses.Sum(course => course.Line.Length / Width(course)))),
        LeastAcrossAChannel, MostAcrossAChannel);

    public static double Width(Course course) => Math.Min(course.From.Width, course.To.Width);

    /// <summary>The narrowest arm's, unless that would make the widest arm very costly.</summary>
    public static double TypicalWidth(NodeSite site) => Math.Max(site.Arms.Min(arm => arm.Width), 0.75 * site.Arms.Max(arm => arm.Width));
}
