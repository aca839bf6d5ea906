using System.Diagnostics;
using static Junctions.Formats.Yaml.Tree;
using Entries = (string Key, Junctions.Formats.Yaml.YamlNode Value)[];

namespace Junctions.Formats.Yaml;

/// <summary>The parts of a network as the trees that <see cref="PartReader"/> and <see cref="SeriesReader"/> read.</summary>
internal static class PartTree
{
    public static YamlNode Initial(InitialState? state) => state is null ? default : Map(
        ("until", Number(state.Until)),
        ("depth", Number(state.Depth)),
        ("level", Number(state.Level)),
        ("velocity", Number(state.Velocity)),
        ("discharge", Number(state.Discharge)));

    public static YamlNode Node(Node node) => Map(
        ("at", At(node.At)),
        ("bed", Number(node.Bed, 0)),
        ("boundary", node.Boundary is null ? default : Map(Boundary(node.Boundary))),
        ("inflow", Series(node.Inflow)),
        ("storage", Table(node.Storage)),
        ("rim", Number(node.Rim)),
        ("initial", Initial(node.Initial)),
        ("method", Choice(node.Method)),
        ("mesh_size", Number(node.MeshSize)),
        ("basin", Words(node.Basin)));

    public static YamlNode Channel(Channel channel) => Map(
        ("from", Words(channel.From)),
        ("to", Words(channel.To)),
        ("width", Number(channel.Width)),
        ("section", OneOrList(channel.Sections, section =>
            Map([("at", Number(section.At, channel.Sections.Count == 1 ? 0 : null)), .. Shape(section)]))),
        ("length", Number(channel.Length)),
        ("bed", Table(channel.Bed)),
        ("manning", Number(channel.Manning)),
        ("cell_size", Number(channel.CellSize)),
        ("lateral", Series(channel.Lateral)),
        ("offset", channel is { FromOffset: 0, ToOffset: 0 } ? default : Row(channel.FromOffset, channel.ToOffset)),
        ("initial", OneOrList(channel.Initial, Initial)),
        ("barrels", Number(channel.Barrels, 1)),
        ("losses", Table(channel.Losses)),
        ("flap", Flag(channel.Flap)),
        ("reaches", List(channel.Reaches, Reach)),
        ("via", Points(channel.Via)));

    public static YamlNode Basin(Basin basin) => Map(
        ("outline", Points(basin.Outline)),
        ("holes", List(basin.Holes, Points)),
        ("bed", basin.BedPoints.Count == 0 ? Number(basin.Bed, 0) : List(basin.BedPoints, point => Row(point.At.X, point.At.Y, point.Level))),
        ("mesh_size", Number(basin.MeshSize)),
        ("manning", Number(basin.Manning)),
        ("initial", OneOrList(basin.Initial, Initial)));

    public static YamlNode Structure(Structure structure)
    {
        var keys = Dimensions(structure);
        return Map([keys[0], ("from", Words(structure.From)), ("to", Words(structure.To)), .. keys[1..], ("flap", Flag(structure.Flap))]);
    }

    public static YamlNode Gauge(Gauge gauge) => Map(
        ("channel", Words(gauge.Channel)),
        ("distance", Number(gauge.Distance)),
        ("node", Words(gauge.Node)),
        ("structure", Words(gauge.Structure)),
        ("at", At(gauge.At)),
        ("observed", gauge.Observed is { } seen ? Map(("quantity", Choice<Quantity>(seen.Quantity)), ("rows", Table(seen.Rows))) : default));

    private static YamlNode Reach(Reach reach) => Map(
        ("name", Words(reach.Name)),
        ("until", Number(reach.Until)),
        ("node", Words(reach.Node)),
        ("rim", Number(reach.Rim)),
        ("manning", Number(reach.Manning)));

    private static YamlNode Series(Series? series) => series switch
    {
        null => default,
        ConstantSeries constant => Number(constant.Value),
        TableSeries table => Table(table.Rows),
        GaussianSeries bell => Map(("gaussian", Map(
            ("peak", Number(bell.Peak)), ("at", Number(bell.At)), ("sigma", Number(bell.Sigma)), ("base", Number(bell.Base, 0))))),
        SineSeries wave => Map(("sine", Map(
            ("mean", Number(wave.Mean)), ("amplitude", Number(wave.Amplitude)), ("period", Number(wave.Period)), ("phase", Number(wave.Phase, 0))))),
        _ => throw new UnreachableException(),
    };

    private static Entries Boundary(Boundary boundary) => boundary switch
    {
        WallBoundary => [("type", Words("wall"))],
        OpenBoundary => [("type", Words("open"))],
        WaveBoundary wave => [("type", Words("wave")), ("depth", Series(wave.Depth)), ("velocity", Series(wave.Velocity))],
        StateBoundary state => [("type", Words("state")), ("depth", Series(state.Depth)), ("velocity", Series(state.Velocity))],
        DischargeBoundary flow => [("type", Words("discharge")), ("value", Series(flow.Value)), ("depth", Series(flow.Depth))],
        LevelBoundary level => [("type", Words("level")), ("value", Series(level.Value)), ("flap", Flag(level.Flap))],
        NormalBoundary normal => [("type", Words("normal")), ("slope", Number(normal.Slope))],
        FreeBoundary => [("type", Words("free"))],
        RatingBoundary rating => [("type", Words("rating")), ("table", Table(rating.Table))],
        _ => throw new UnreachableException(),
    };

    private static Entries Shape(Section section) => section switch
    {
        RectangleSection open => [("shape", Words("rectangle")), ("width", Number(open.Width)), ("height", Number(open.Height))],
        TrapezoidSection banked =>
        [
            ("shape", Words("trapezoid")),
            ("width", Number(banked.Width)),
            ("side_slope", banked.LeftSlope == banked.RightSlope ? Number(banked.LeftSlope) : Row(banked.LeftSlope, banked.RightSlope)),
            ("height", Number(banked.Height)),
        ],
        TableSection table => [("shape", Words("table")), ("points", Table(table.Points)), ("roughness", Table(table.Roughness))],
        CircleSection circle => [("shape", Words("circle")), ("diameter", Number(circle.Diameter))],
        BoxSection box => [("shape", Words("box")), ("width", Number(box.Width)), ("height", Number(box.Height))],
        _ => throw new UnreachableException(),
    };

    // Coefficients are always written: they are the first thing that a modeller tunes.
    private static Entries Dimensions(Structure structure) => structure switch
    {
        Weir weir =>
        [
            ("type", Words("weir")),
            ("crest", Series(weir.Crest)),
            ("width", Number(weir.Width)),
            ("side_slope", Number(weir.SideSlope, 0)),
            ("contractions", Number(weir.Contractions, 0)),
            ("height", Number(weir.Height)),
            ("surcharge", Flag(weir.Surcharge, usual: true)),
            ("coefficient", Number(weir.Coefficient)),
        ],
        Gate gate =>
        [
            ("type", Words("gate")),
            ("sill", Number(gate.Sill)),
            ("width", Number(gate.Width)),
            ("opening", Series(gate.Opening)),
            ("coefficient", Number(gate.Coefficient)),
        ],
        Orifice orifice =>
        [
            ("type", Words("orifice")),
            ("sill", Number(orifice.Sill)),
            ("diameter", Number(orifice.Diameter)),
            ("width", Number(orifice.Width)),
            ("height", Number(orifice.Height)),
            ("opening", orifice.Opening is ConstantSeries { Value: 1 } ? default : Series(orifice.Opening)),
            ("bottom", Flag(orifice.Bottom)),
            ("coefficient", Number(orifice.Coefficient)),
        ],
        Pump pump =>
        [
            ("type", Words("pump")),
            ("rate", Series(pump.Rate)),
            ("level_curve", Table(pump.LevelCurve)),
            ("head_curve", Table(pump.HeadCurve)),
            ("start_level", Number(pump.StartLevel)),
            ("stop_level", Number(pump.StopLevel)),
            ("running", Flag(pump.Running, usual: true)),
        ],
        _ => throw new UnreachableException(),
    };
}
