using static Junctions.Tests.Yaml.Samples;

namespace Junctions.Tests.Yaml;

public sealed class ScenarioProblemTests
{
    [Theory]
    [InlineData("width: 0.4", "widht: 0.4", 11, "channels.parent.widht", "Did you mean 'width'?")]
    [InlineData("width: 0.4", "width: 0.4, colour: red", 11, "channels.parent.colour", "you can use")]
    [InlineData("width: 0.4", "width: -1", 11, "channels.parent.width", "from 0.0001")]
    [InlineData("width: 0.4", "width: .nan", 11, "channels.parent.width", "finite")]
    [InlineData("width: 0.4", "width: 1e999", 11, "channels.parent.width", "finite")]
    [InlineData("width: 0.4", "width: 4 m", 11, "channels.parent.width", "no unit")]
    [InlineData("width: 0.4", "width: 1,4", 11, "channels.parent.4", "decimals with a point")]
    [InlineData("width: 0.4", "width: 0.4, manning: ", 11, "channels.parent.manning", "empty")]
    [InlineData("width: 0.4", "width: 0.4, width: 1", 11, "channels.parent.width", "twice")]
    [InlineData("width: 0.4", "width: 0.4, Width: 1", 11, "channels.parent.Width", "twice")]
    [InlineData(", width: 0.4", "", 11, "channels.parent.width", "'width' or a 'section'")]
    [InlineData("width: 0.4", "section: {shape: cirlce, diameter: 1}", 11, "channels.parent.section.shape", "'circle'")]
    [InlineData("width: 0.4", "width: 1, bed: [[3, 0], [2, 0]]", 11, "channels.parent.bed[1]", "Sort")]
    [InlineData("width: 0.4", "width: 1, initial: [{depth: 1}, {depth: 2}]", 11, "channels.parent.initial[0].until", "last")]
    [InlineData("to: north", "to: norht", 12, "channels.left.to", "Did you mean 'north'?")]
    [InlineData("to: north", "too: north", 12, "channels.left.too", "Did you mean 'to'?")]
    [InlineData("  fork: {at: [0, 0]}", "  fork: {at: [0, 0]}\n  fork: {at: [1, 0]}", 8, "nodes.fork", "line 7")]
    [InlineData("{at: [0, 0]}", "{at: [0, 0], boundary: free}", 7, "nodes.fork.boundary", "only an end")]
    [InlineData("{at: [0, 0]}", "{at: [0, 0, 0]}", 7, "nodes.fork.at", "[x, y]")]
    [InlineData("{at: [0, 0]}", "{}", 7, "nodes.fork.at", "missing")]
    [InlineData("{at: [0, 0]}", "7", 7, "nodes.fork", "keys and values")]
    [InlineData("{at: [0, 0]}", "{at: [0, 0]}\n  alone: {at: [9, 9]}", 8, "nodes.alone", "Join it")]
    [InlineData("at: [0, 6]", "at: [0, 0]", 12, "channels.left.to", "same position")]
    [InlineData("type: open", "type: normal, slope: 0.01", 8, "nodes.north.boundary", "friction")]
    [InlineData("value: 0.01", "value: {gausian: {peak: 1}}", 6, "nodes.inlet.boundary.value.gausian", "'gaussian'")]
    [InlineData("value: 0.01", "value: {file: absent.csv}", 6, "nodes.inlet.boundary.value.file", "no such file")]
    [InlineData("value: 0.01", "value: []", 6, "nodes.inlet.boundary.value", "one row")]
    [InlineData("distance: 3.5", "distance: 5.1", 15, "gauges.g.distance", "0 to 5 m")]
    [InlineData("depth: 0.16", "depth: 0.16, level: 1", 4, "initial", "Keep one")]
    [InlineData("end: 12", "end: 5m", 2, "time.end", "5min")]
    [InlineData("end: 12", "end: 12, start: 01/02/2024", 2, "time.start", "year first")]
    [InlineData("time: {end: 12}\n", "", 1, "time.end", "missing")]
    [InlineData("cell_size: 0.1", "cell_size: 0.000001}\noutput: {every: 1e-8", 4, "output.every", "limit")]
    [InlineData("width: 0.4", "width: 1, length: 1e8", 3, "numerics.cell_size", "limit")]
    [InlineData("format: 1", "format: 2\nnovelty: 1", 1, "format", "update")]
    [InlineData("  fork: {at", "\tfork: {at", 7, "", "spaces")]
    [InlineData("time: {end: 12}", "name: x\ntime:\n\tend: 12", 4, "", "spaces")]
    [InlineData("format: 1", "```yaml\nformat: 1", 1, "", "fence")]
    [InlineData("format: 1", "crs: epsg:4326", 1, "crs", "degrees")]
    [InlineData("format: 1", "// tee\nformat: 1", 1, "", "#")]
    [InlineData("width: 0.4", "section: {shape: table, points: [[0, 1], [1, 0], [2, 1]], roughness: [[0, 0]]}", 11, "channels.parent.section.roughness[0]", "from")]
    [InlineData("width: 0.4", "section: {shape: table, points: [[0, 1], [1, 0], [2, 1]], roughness: [[1, 1], [0, 2]]}", 11, "channels.parent.section.roughness[1]", "Sort")]
    [InlineData("width: 0.4", "section: {shape: table, points: [[0, 1], [1, 0], [2, 1]], roughness: [[0, 1], [5, 2]]}", 11, "channels.parent.section.roughness[1]", "before 2")]
    [InlineData("width: 0.4", "section: {shape: table, points: [[0, 1], [1, 0], [2, 1], [0, 1]], roughness: [[0, 1]]}", 11, "channels.parent.section.roughness", "open")]
    [InlineData("gauges:", "---\ngauges:", 15, "", "second document")]
    [InlineData("{at: [0, 0]}", "&a {at: *a}", 7, "nodes.fork.at", "anchor")]
    public void One_mistake_gives_one_problem_with_its_place_and_remedy(string good, string bad, int line, string path, string remedy)
    {
        var problem = Assert.Single(Problems(Tee.Replace(good, bad)));

        Assert.Equal((line, path), (problem.Line, problem.Path));
        Assert.Contains(remedy, problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Problems_of_form_and_of_meaning_come_together_in_the_order_of_the_file()
    {
        var text = Tee.Replace("distance: 3.5", "distance: 99").Replace("width: 0.32", "wdth: 0.32").Replace("depth: 0.16", "depth: -1");

        Assert.Equal(["initial.depth", "channels.left.wdth", "gauges.g.distance"], Problems(text).Select(problem => problem.Path));
    }

    [Theory]
    [InlineData("time.end=-1", "time.end")]
    [InlineData("time.edn=1", "time.edn")]
    [InlineData("time.end", "time.end")]
    [InlineData("time.end=[1", "time.end")]
    [InlineData("nodes.fork.at[2]=1", "nodes.fork.at[2]")]
    public void A_bad_override_is_blamed_rather_than_the_file(string change, string path)
    {
        var problem = Assert.Single(Problems(Tee, change));

        Assert.Equal(("--set", path), (problem.File, problem.Path));
    }

    [Fact]
    public void Nesting_and_aliases_have_limits()
    {
        var bomb = "a0: &a0 [1, 1]\n" + string.Concat(Enumerable.Range(1, 80).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n"));

        Assert.Contains("limit of 10,000,000", Assert.Single(Problems(bomb)).Message, StringComparison.Ordinal);
        Assert.Contains("limit of 32", Assert.Single(Problems("a: " + new string('[', 1_000_000))).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_past_the_size_limit_is_refused_unread()
    {
        using var folder = new ScratchFolder();
        using (var file = File.Create(folder["huge.yaml"]))
        {
            file.SetLength(257L << 20);
        }

        Assert.Contains("256 MB", Assert.Throws<ScenarioException>(() => ScenarioFile.Load(folder["huge.yaml"])).Message, StringComparison.Ordinal);
    }
}
