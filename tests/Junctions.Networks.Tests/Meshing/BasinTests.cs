using Junctions.Numerics;

namespace Junctions.Networks.Tests.Meshing;

public class BasinTests
{
    private const string Lake = """
        time: {end: 4}
        numerics: {cell_size: 0.25}
        initial: {level: 0.5}
        basins:
          lake:
            outline: [[0, 0], [6, 0], [6, 4], [0, 4]]
            holes: [[[1, 1], [2, 1], [2, 2], [1, 2]]]
            bed: [[0, 0, 0], [6, 0, 0.1], [6, 4, 0], [0, 4, 0.7], [3.5, 2, 0.9]]
            mesh_size: 0.25
        """;

    private const string WithCanal = Lake + """

        nodes:
          gate: {at: [6, 2], basin: lake}
          end: {at: [14, 4]}
        channels:
          canal: {from: gate, to: end, width: 1}
        """;

    [Theory]
    [InlineData(Lake, "cell")]
    [InlineData(WithCanal, "cell")]
    [InlineData(WithCanal, "full-2d")]
    public void Still_water_stays_still_round_an_island_and_a_hole(string text, string method)
    {
        var lake = new Stepped(ScenarioFile.Parse(text, [$"numerics.method={method}"]));
        var before = lake.Cells;
        Assert.Contains(before, cell => cell.Depth == 0);
        Assert.Contains(before, cell => cell.Depth > 0.4);
        Assert.All(before.Zip(lake.Take(300).Cells), cell =>
        {
            Assert.Equal(cell.First.Depth, cell.Second.Depth, 1e-13);
            Assert.Equal(0, new Point(cell.Second.VelocityX, cell.Second.VelocityY).Length, 1e-11);
        });
    }

    [Theory]
    [InlineData(Lake)]
    [InlineData(WithCanal)]
    public void A_dam_break_in_a_basin_keeps_its_water_on_both_engines(string text)
    {
        var scenario = ScenarioFile.Parse(text, ["basins.lake.initial=[{until: 2.5, level: 1.2}, {depth: 0}]"]);
        Assert.Equal(Stepped.Soundly(scenario).StateSha256, Stepped.Soundly(scenario, EngineKind.Actors, threads: 2).StateSha256);
    }

    [Fact]
    public void A_hole_holds_no_water() =>
        Assert.Equal(0.5 * (24 - 1), Stepped.Soundly(ScenarioFile.Parse(Lake, ["basins.lake.bed=0", "time.end=0.1"])).Volume.Initial, 1e-6);

    [Fact]
    public void A_hole_from_shore_to_shore_is_a_dam()
    {
        var gauges = LastGauges.Of(ScenarioFile.Parse(Lake,
        [
            "basins.lake.bed=0", "basins.lake.holes=[[[3, 0], [3.2, 0], [3.2, 4], [3, 4]]]",
            "basins.lake.initial=[{until: 3.1, level: 1}, {depth: 0}]", "gauges={west: {at: [2.9, 2]}, east: {at: [3.3, 2]}}",
        ]));
        Assert.Equal(1, gauges[0].Depth, 1e-12);
        Assert.Equal(0, gauges[1].Depth);
    }

    [Fact]
    public void A_dam_break_on_a_dry_bed_has_Ritters_depth_and_speed_at_the_dam()
    {
        var atDam = LastGauges.Of(ScenarioFile.Parse(Lake,
        [
            "basins.lake={outline: [[0, 0], [6, 0], [6, 0.4], [0, 0.4]], mesh_size: 0.04, initial: [{until: 3, level: 0.5}, {depth: 0}]}",
            "time.end=0.6", "gauges={dam: {at: [3, 0.2]}}",
        ]))[0];
        Assert.Equal(0.5 * 4 / 9, atDam.Depth, 0.004);
        Assert.Equal(Math.Sqrt(9.81 * 0.5) * 2 / 3, atDam.Velocity, 0.03);
    }

    [Fact]
    public void A_basin_drains_down_a_canal_as_over_a_broad_crested_weir()
    {
        var gauges = LastGauges.Of(ScenarioFile.Parse(WithCanal,
        [
            "basins.lake={outline: [[-14, -8], [6, -8], [6, 12], [-14, 12]], bed: -3, mesh_size: 1}", "time.end=12",
            "nodes.end={at: [14, 2], bed: -0.5, boundary: {type: free}}", "gauges={lake: {at: [3, 2]}, canal: {channel: canal, distance: 5}}",
        ]));

        // A square-edged entrance passes 0.8 to 1 of the ideal discharge.
        Assert.InRange(gauges[1].Discharge / (Math.Sqrt(9.81) * Math.Pow(gauges[0].Level * 2 / 3, 1.5)), 0.8, 1);
    }

    [Theory]
    [InlineData("basins.lake.outline=[[0, 0], [6, 4], [6, 0], [0, 4]]", "basins.lake.outline", "crosses or touches itself near [3, 2]")]
    [InlineData("basins.lake.outline=[[0, 0], [3, 0], [6, 0]]", "basins.lake.outline", "lie in one line")]
    [InlineData("basins.lake.holes=[[[1, 1], [2, 2], [2, 1], [1, 2]]]", "basins.lake.holes[0]", "crosses or touches itself near [1.5, 1.5]")]
    [InlineData("basins.lake.holes=[[[11, 1], [12, 1], [12, 2]]]", "basins.lake.holes[0]", "outside the outline")]
    [InlineData("basins.lake.holes=[[[-1, -1], [7, -1], [7, 5], [-1, 5]]]", "basins.lake.holes", "No water is left")]
    [InlineData("nodes.gate.at=[8, 2]", "nodes.gate.basin", "2 m from the edge of basin 'lake', so the channel misses it")]
    [InlineData("nodes.gate.at=[4.5, 2]", "nodes.gate.basin", "1.5 m from the edge of basin 'lake'")]
    [InlineData("nodes.end.at=[3, 2]", "nodes.gate.basin", "must lead away from the water")]
    [InlineData("channels.canal.width=9", "nodes.gate.basin", "Both of its banks must meet the outline")]
    [InlineData("basins.lake.mesh_size=0.001", "numerics.mesh_size", "the limit is 10,000,000")]
    [InlineData("gauges={post: {at: [1.5, 1.5]}}", "gauges.post", "")]
    public void A_basin_that_cannot_be_is_refused_with_its_place_and_cause(string change, string path, string cause) =>
        Assert.All(["cell", "full-2d"], method =>
        {
            var refusal = Assert.Throws<ScenarioException>(() =>
                NetworkPlanner.Plan(ScenarioFile.Parse(WithCanal, [change, $"numerics.method={method}"])));
            Assert.StartsWith(path, refusal.Problems[0].Path);
            Assert.Contains(cause, refusal.Problems[0].Message);
        });
}
