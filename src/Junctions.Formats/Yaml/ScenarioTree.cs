using System.Globalization;
using static Junctions.Formats.Yaml.Tree;

namespace Junctions.Formats.Yaml;

/// <summary>A scenario as the tree that <see cref="ScenarioReader"/> reads, without the keys that hold their defaults.</summary>
internal static class ScenarioTree
{
    public static YamlNode Of(Scenario scenario) => Map(
        ("format", Number(ScenarioReader.Format)),
        ("name", Words(scenario.Name)),
        ("crs", Words(scenario.Crs)),
        ("time", Time(scenario.Time, new TimeSettings { End = 0 })),
        ("numerics", UnlessEmpty(Numerics(scenario.Numerics, new NumericsSettings()))),
        ("physics", UnlessEmpty(Physics(scenario.Physics, new PhysicsSettings()))),
        ("initial", PartTree.Initial(scenario.Initial)),
        ("output", UnlessEmpty(Map(("every", Duration(scenario.Output.Every)), ("fields_every", Duration(scenario.Output.FieldsEvery))))),
        ("nodes", UnlessEmpty(Map(scenario.Nodes.Select(node => (node.Name, PartTree.Node(node)))))),
        ("channels", UnlessEmpty(Map(scenario.Channels.Select(channel => (channel.Name, PartTree.Channel(channel)))))),
        ("basins", UnlessEmpty(Map(scenario.Basins.Select(basin => (basin.Name, PartTree.Basin(basin)))))),
        ("structures", UnlessEmpty(Map(scenario.Structures.Select(structure => (structure.Name, PartTree.Structure(structure)))))),
        ("gauges", UnlessEmpty(Map(scenario.Gauges.Select(gauge => (gauge.Name, PartTree.Gauge(gauge)))))));

    private static YamlNode Duration(double? seconds) => seconds switch
    {
        >= 3600 and < 1e12 when seconds % 3600 == 0 => Words(Number(seconds / 3600).Text + "h"),
        >= 120 and < 1e12 when seconds % 60 == 0 => Words(Number(seconds / 60).Text + "min"),
        _ => Number(seconds),
    };

    private static YamlNode Time(TimeSettings time, TimeSettings usual) => Map(
        ("end", Duration(time.End)),
        ("cfl", Number(time.Cfl, usual.Cfl)),
        ("start", Words(time.Start?.ToString("yyyy-MM-dd HH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture))),
        ("stepping", Choice<Stepping>(time.Stepping, usual.Stepping)));

    private static YamlNode Numerics(NumericsSettings numerics, NumericsSettings usual) => Map(
        ("cell_size", Number(numerics.CellSize)),
        ("order", Number(numerics.Order, usual.Order)),
        ("method", Choice<JunctionMethod>(numerics.Method, usual.Method)),
        ("mesh_size", Number(numerics.MeshSize)),
        ("low_froude", Flag(numerics.LowFroude, usual.LowFroude)),
        ("transverse", Choice<Transverse>(numerics.Transverse, usual.Transverse)));

    private static YamlNode Physics(PhysicsSettings physics, PhysicsSettings usual) => Map(
        ("gravity", Number(physics.Gravity, usual.Gravity)),
        ("manning", Number(physics.Manning, usual.Manning)),
        ("friction", Choice<FrictionRadius>(physics.Friction, usual.Friction)));
}
