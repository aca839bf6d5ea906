using System.Globalization;
using Junctions.Formats.Results;
using Junctions.Formats.SeriesFiles;

namespace Junctions.Tests;

public sealed class CompareCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_method_that_fails_is_a_row_that_says_why()
    {
        var reply = Compare().Is(0);
        var rows = Rows();
        Assert.Equal(["full-2d", "mesh", "cell", "psfp"], rows.Keys);
        Assert.Equal(["completed", "completed", "completed", "failed"], rows.Values.Select(row => row["status"]));
        Assert.Contains("'fork'", rows["psfp"]["reason"]);
        Assert.Matches("psfp +failed: .*'fork'", reply.Output);
        Assert.Equal("", rows["psfp"]["depth_error"]);
    }

    [Fact]
    public void The_error_is_that_of_the_gauges_that_it_saves()
    {
        Compare();
        double[] Depths(string method) => [.. File.ReadLines(folder[$"out/{method}/gauges.csv"]).Skip(1).Select(line => Number(line.Split(',')[2]))];
        var (cell, reference) = (Depths("cell"), Depths("full-2d"));
        var error = cell.Zip(reference, (own, other) => Math.Abs(own - other)).Sum() / reference.Sum(depth => Math.Abs(depth - 0.1));
        Assert.InRange(error, 0.001, 0.2);
        Assert.Equal(error, Number(Rows()["cell"]["depth_error"]), 1e-5);
    }

    [Fact]
    public void Where_full_2d_refuses_the_next_best_method_is_the_reference()
    {
        Compare("--set", "channels.left={from: fork, to: left_end, section: {shape: trapezoid, width: 0.3, side_slope: 1}}").Is(0, "against mesh");
        Assert.Equal(("refused", "mesh"), (Rows()["full-2d"]["status"], Rows()["cell"]["reference"]));
    }

    [Fact]
    public void A_scenarios_own_mix_gets_a_row()
    {
        Compare("--set", "nodes.fork.method=mesh");
        Assert.Equal(Rows()["mesh"]["depth_error"], Rows()["mixed"]["depth_error"]);
    }

    [Fact]
    public void An_earlier_comparison_is_kept_unless_forced_and_the_input_is_good()
    {
        Compare();
        var table = File.ReadAllText(Table);
        Compare().Is(2);
        Compare("--force", "--set", "channels.left.width=-1").Is(2);
        Assert.Equal(table, File.ReadAllText(Table));
        Compare("--force").Is(0);
    }

    private string Table => folder[$"out/{ResultFolder.Comparison}"];

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private Reply Compare(params string[] more) => CommandLine.Invoke(
    [
        "compare", CommandLine.Example("paper/test4-tee-supercritical.yaml"), "--out", folder["out"],
        "--set", "numerics.mesh_size=0.16", "--set", "numerics.cell_size=0.1", .. more,
    ]);

    private OrderedDictionary<string, Dictionary<string, string>> Rows()
    {
        var lines = CsvTable.Read(Table).Rows;
        return new(lines.Skip(1).Select(line => KeyValuePair.Create(line.Cells[0], lines[0].Cells.Zip(line.Cells.Concat([""])).ToDictionary())));
    }
}
