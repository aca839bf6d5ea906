using Junctions.Formats.GeoJson;
using Junctions.Networks;
using Junctions.Tests;

namespace Junctions.Formats.Tests.GeoJson;

public class GeoJsonTests
{
    /// <summary>A river, a brook that stops 1 m short of it, and a gauge.</summary>
    internal const string Rivers = """
        {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32633"}}, "features": [
        {"type": "Feature", "properties": {"Name": "Río", "WIDTH": " 10,5 ", "bed": 4, "end": "2", "n": 0.02},
         "geometry": {"type": "MultiLineString", "coordinates": [[[1000, 0], [1200, 0]], [[1200, 0], [1400, 0]]]}},
        {"type": "Feature", "properties": {"name": null, "width": 4, "bed": "5", "end": 3.8},
         "geometry": {"type": "LineString", "coordinates": [[1100, 200], [1150, 100], [1100, 1]]}},
        {"type": "Feature", "properties": {}, "geometry": {"type": "Point", "coordinates": [1000, 0]}}
        ]}
        """;

    [Fact]
    public void A_line_is_split_where_a_side_channel_meets_it_and_keeps_its_fields()
    {
        var (scenario, notes, comments) = Import(Rivers, new() { BedField = "bed", EndBedField = "END", ManningField = "n" });

        Assert.Equal("EPSG:32633", scenario.Crs);
        Assert.Equal(
            [("Río", "n1", "n4", 10.5, 0.02), ("Río-2", "n4", "n2", 10.5, 0.02), ("c2", "n3", "n4", 4, null)],
            scenario.Channels.Select(channel => (channel.Name, channel.From, channel.To, channel.Width!.Value, channel.Manning)));
        Assert.Equal([4, 2, 5, 3.5], scenario.Nodes.Select(node => node.Bed));
        Assert.Equal(3.8, scenario.Channels[2].Bed![^1].Value);
        Assert.Equal(["nodes.n1", "nodes.n2", "nodes.n3"], comments.Keys.Where(key => key.StartsWith("nodes", StringComparison.Ordinal)));
        Assert.Contains(notes, note => note.Message.Contains("not lines"));
        Assert.Equal(4, NetworkPlanner.Plan(scenario).Elements.Count);
    }

    [Theory]
    [InlineData("[[1200, 300], [1200, 15]]", 3, 1)]
    [InlineData("[[1200, 300], [1200, -15]]", 3, 1)]
    [InlineData("[[1200, 300], [1200, 25]]", 2, 0)]
    [InlineData("[[1200, 300], [1200, 0], [1200, -300]]", 4, 1)]
    [InlineData("[[1250, 300], [1250, -300]]", 2, 0)]
    public void A_line_joins_a_river_if_it_ends_within_its_banks_or_shares_a_point_with_it(string line, int channels, int junctions)
    {
        static string Line(double width, string points) =>
            $$$"""{"type": "Feature", "properties": {"width": {{{width}}}}, "geometry": {"type": "LineString", "coordinates": {{{points}}}}}""";

        var scenario = Import(
            Line(40, "[[1000, 0], [1200, 0], [1500, 0]]") + Line(2, line) + Line(2, "[[1400, 90], [1400, 90]]"), new()).Scenario;

        Assert.Equal(channels, scenario.Channels.Count);
        Assert.Equal(junctions, scenario.Nodes.Count(node => node.At == new Point(1200, 0)));
    }

    [Fact]
    public void Pythons_NaN_is_an_empty_field_and_coordinates_may_be_text()
    {
        var text = Rivers.Replace("\"name\": null", "\"name\": NaN, \"note\": -Infinity").Replace("[1100, 200]", "[\"1100\", \"2e2\"]");

        var scenario = Import(text.Replace("Río", "a \\\"NaN\\\""), new()).Scenario;

        Assert.Equal(["a \"NaN\"", "a \"NaN\"-2", "c2"], scenario.Channels.Select(channel => channel.Name));
        Assert.Equal(new(1100, 200), scenario.Nodes[2].At);
    }

    [Fact]
    public void Small_round_coordinates_are_not_taken_for_degrees()
    {
        const string flume = """{"type": "LineString", "coordinates": [[0, 0], [5.25, 0]]}""";

        Assert.Contains("--crs local", Assert.Throws<ScenarioException>(() => Import(flume, new() { Width = 0.3 })).Problems[0].Message);
        Assert.Equal(5.25, Import(flume, new() { Width = 0.3, Crs = "local" }).Scenario.Nodes[1].At.X);
    }

    [Fact]
    public void Near_misses_and_loose_pieces_are_reported_at_their_line()
    {
        var notes = Import(Rivers, new() { Snap = 0.5 }).Notes;

        Assert.Equal(4, Assert.Single(notes, note => note.Message.Contains("stops 1 m short of feature 1")).Line);
        Assert.Single(notes, note => note.Message.StartsWith("Loose piece", StringComparison.Ordinal));
    }

    [Fact]
    public void Rings_are_cut_repeats_are_dropped_and_crossings_are_reported()
    {
        var (scenario, notes, _) = Import(
            Lines("[[0,0],[400,0],[400,400],[0,0]]", "[[0,0],[-500,0]]", "[[-500,0],[0,0]]", "[[-200,-300],[-200,300]]"), new() { Width = 5 });

        Assert.Equal(["c1", "c1-2", "c2", "c4"], scenario.Channels.Select(channel => channel.Name));
        Assert.Contains(notes, note => note.Message.Contains("repeats feature 2"));
        Assert.Contains(notes, note => note.Message.Contains("crosses feature 4"));
    }

    /// <summary>On a zone's meridian, UTM gives 0.9996 of the meridian arc, which to 45° is 4,984,944.378 m.</summary>
    [Theory]
    [InlineData("[[15,45],[15.01,45]]", null, "EPSG:32633", 4_982_950.400)]
    [InlineData("[[15,-45],[15.01,-45]]", "4326", "EPSG:32733", 5_017_049.600)]
    [InlineData("[[1669792.3619,5621521.4862],[1670905.5568,5621521.4862]]", "EPSG:3857", "EPSG:32633", 4_982_950.400)]
    public void Longitude_and_latitude_are_projected_to_true_metres(string line, string? crs, string projected, double north)
    {
        var scenario = Import(Lines(line), new() { Width = 5, Crs = crs }).Scenario;

        Assert.Equal(projected, scenario.Crs);
        Assert.Equal(500_000, scenario.Nodes[0].At.X, 0.002);
        Assert.Equal(north, scenario.Nodes[0].At.Y, 0.002);
        Assert.Equal(0.9996 * 788.468, scenario.Nodes[1].At.X - 500_000, 0.005);
    }

    [Theory]
    [InlineData("urn:ogc:def:crs:OGC:1.3:CRS83", "[[-77.1,38.9],[-77.09,38.905]]", "EPSG:32618")]
    [InlineData("WGS 84", "[[-77.1,38.9],[-77.09,38.905]]", "EPSG:32618")]
    [InlineData("ESRI:102100", "[[1669792,5621521],[1670905,5621521]]", "EPSG:32633")]
    [InlineData("urn:ogc:def:crs,crs:EPSG::27700,crs:EPSG::5701", "[[400000,300000],[400500,300000]]", "EPSG:27700")]
    [InlineData("http://www.opengis.net/def/crs/EPSG/0/27700", "[[400000,300000],[400500,300000]]", "EPSG:27700")]
    public void A_files_system_is_found_however_it_is_named(string name, string line, string crs)
    {
        var text = $$$"""{"crs": {"properties": {"name": "{{{name}}}"}}, "features": [{{{Lines(line)}}}]}""";

        Assert.Equal(crs, Import(text, new() { Width = 5 }).Scenario.Crs);
    }

    [Fact]
    public void Missing_bed_levels_are_not_passed_in_silence()
    {
        var field = Assert.Throws<ScenarioException>(() => Import(Rivers.Replace("\"bed\": 4", "\"bed\": -9999"), new() { BedField = "bed" }));
        var height = Assert.Throws<ScenarioException>(() => Import(Lines("[[0,0,3],[500,0,-32768]]"), new() { Width = 5 }));
        var notes = Import(Lines("[[0,0,3],[500,0,2]]", "[[500,0],[900,0]]"), new() { Width = 5 }).Notes;

        Assert.Contains("marks a missing value", field.Message);
        Assert.Contains("marks a missing level", height.Message);
        Assert.Contains(notes, note => note.Message.Contains("Only some points"));
    }

    /// <summary>The name is Волга, saved in Windows-1251 and read as Windows-1252.</summary>
    [Fact]
    public void Another_alphabet_in_a_code_page_is_noted() =>
        Assert.Equal(2, Assert.Single(Import(Rivers.Replace("Río", "Âîëãà"), new()).Notes, note => note.Message.Contains("UTF-8")).Line);

    [Fact]
    public void Features_may_follow_record_separators() =>
        Assert.Single(Import($"\u001E{Lines("[[0,0],[500,0]]")}\n", new() { Width = 5 }).Scenario.Channels);

    [Fact]
    public void Feet_and_third_coordinates_become_metres_and_beds()
    {
        var scenario = Import(Lines("[[0,0,10],[250,0,0],[1000,0,5]]"), new() { Width = 10, Feet = true }).Scenario;

        Assert.Equal(3.048, scenario.Channels[0].Width);
        Assert.Equal([new(0, 3.048), new(76.2, 0), new(304.8, 1.524)], scenario.Channels[0].Bed!);
    }

    [Theory]
    [InlineData("\"width\": 4", "\"width\": \"1,200\"", 4, "decimals or thousands")]
    [InlineData("\"width\": 4", "\"width\": \"4 m\"", 4, "no unit")]
    [InlineData("\"width\": 4", "\"width\": 0", 4, "above zero")]
    [InlineData("\"width\": 4", "\"width\": null", 4, "--width")]
    [InlineData(", [1150, 100], [1100, 1]", "", 4, "two or more positions")]
    [InlineData("\"end\": 3.8}", "\"end\": 3.8", 6, "not valid JSON")]
    [InlineData("EPSG::32633", "OGC:1.3:CRS84", null, "--crs local")]
    [InlineData("\"coordinates\": [[[1000", "\"paths\": [[[1000", null, "Esri JSON")]
    public void A_fault_is_told_with_its_line_and_remedy(string good, string bad, int? line, string words)
    {
        var problem = Assert.Single(Assert.Throws<ScenarioException>(() => Import(Rivers.Replace(good, bad), new())).Problems);

        Assert.Contains(words, problem.Message);
        Assert.Equal(line, problem.Line);
    }

    [Fact]
    public void A_missing_field_is_told_with_those_that_are_there()
    {
        var refusal = Assert.Throws<ScenarioException>(() => Import(Rivers, new() { WidthField = "breadth" }));

        Assert.Contains("Name, WIDTH, bed", refusal.Message);
    }

    [SkippableFact]
    public void A_real_delta_keeps_its_channels_and_junctions()
    {
        var (scenario, _, _) = GeoJsonImporter.Read(Repository.Shared("data/geojson/colville_delta.geojson"), new() { WidthField = "wid_adj" });

        var plan = NetworkPlanner.Plan(scenario);

        Assert.Equal((246, 156), (scenario.Channels.Count, plan.Elements.Count(element => element.Kind == ElementKind.Junction)));
    }

    private static string Lines(params string[] lines) =>
        string.Join('\n', lines.Select(line => $$"""{"type": "LineString", "coordinates": {{line}}}"""));

    private static ImportedScenario Import(string text, GeoJsonOptions options)
    {
        using var folder = new ScratchFolder();
        return GeoJsonImporter.Read(folder.Write("rivers.geojson", text), options);
    }
}
