using System.Globalization;
using System.Text.Json;
using Junctions.Monitor;
using static Junctions.Tests.CommandLine;

namespace Junctions.Tests;

public sealed class ReportTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public ReportTests() => Invoke("run", Example("dam-break.yaml"), "--out", Out, "--engine", "direct").Is(0);

    private string Out => folder["out"];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_last_frame_is_the_final_profile()
    {
        var data = JsonElement.Parse(Report.Data(Out));
        var (last, distances) = (data.List("frames")[^1], data.GetProperty("network").Unpack("distance"));
        var (depths, discharges) = (last.Unpack("depth"), last.Unpack("discharge"));
        var rows = File.ReadLines(folder["out/profile.csv"]).Skip(1)
            .Select(line => line.Split(',')[1..].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray()).ToArray();

        Assert.Equal((6, rows.Length), (last.Number("time"), depths.Length));
        Assert.All(rows, (row, tile) =>
        {
            Assert.Equal(row[0], distances[tile], 1e-4);
            Assert.Equal(row[4], depths[tile], 2e-5 * row[4] + 1e-30);
            Assert.Equal(row[7], discharges[tile], 3e-4 * Math.Abs(row[7]) + 1e-30);
        });
    }

    [Theory]
    [InlineData(55)]
    [InlineData(62)]
    [InlineData(70)]
    public void Peaks_and_arrivals_are_those_of_Ritters_dam_break(double distance)
    {
        var data = JsonElement.Parse(Report.Data(Out));
        var distances = data.GetProperty("network").Unpack("distance");
        var tile = Array.FindIndex(distances, at => at > distance);
        var (past, celerity) = (distances[tile] - 50, Math.Sqrt(9.81));
        var peak = Math.Pow(2 * celerity - past / 6, 2) / (9 * 9.81);
        var arrival = past / (2 * celerity - Math.Sqrt(9 * 9.81 * 0.1 * peak));

        Assert.Equal(peak, data.Unpack("peak_depth")[tile], 0.02 * peak);
        Assert.Equal(arrival, data.Unpack("arrival")[tile], 0.05 * arrival);
        Assert.All([0, distances.Length - 1], unreached => Assert.True(float.IsNaN(data.Unpack("arrival")[unreached])));
    }

    [Fact]
    public void Frames_are_thinned_to_fit_and_keep_the_first_and_the_last()
    {
        var whole = Report.Data(Out);
        var thinned = Report.Data(Out, whole.Length / 3);
        double[] times = [.. JsonElement.Parse(thinned).List("frames").Select(frame => frame.Number("time"))];

        Assert.InRange(thinned.Length, whole.Length / 8, whole.Length / 3);
        Assert.Equal((0, 6), (times[0], times[^1]));
        Assert.Equal(JsonElement.Parse(whole).Unpack("arrival"), JsonElement.Parse(thinned).Unpack("arrival"));
    }

    [Fact]
    public void The_command_writes_the_same_report_from_a_folder_that_has_moved()
    {
        var written = File.ReadAllBytes(folder["out/report.html"]);
        File.Delete(folder["out/report.html"]);
        Directory.Move(Out, folder["moved"]);

        Invoke("report", folder["moved"]).Is(0, "report.html");

        Assert.Equal(written, File.ReadAllBytes(folder["moved/report.html"]));
    }

    [Theory]
    [InlineData("results.nc", "is damaged")]
    [InlineData("summary.json", "is damaged")]
    [InlineData("gauges.csv", "is not as the run wrote it")]
    [InlineData("compare.csv", "is not as 'junctions compare' wrote it")]
    public void A_damaged_file_is_named_and_the_earlier_report_is_kept(string file, string phrase)
    {
        var written = File.ReadAllBytes(folder["out/report.html"]);
        folder.Write($"out/{file}", "something else");

        Invoke("report", Out).Is(2, file, phrase);

        Assert.Equal(written, File.ReadAllBytes(folder["out/report.html"]));
    }

    [Fact]
    public void Gauges_that_were_sorted_by_name_are_not_drawn_as_each_other()
    {
        var lines = File.ReadAllLines(folder["out/gauges.csv"]);
        File.WriteAllLines(folder["out/gauges.csv"], [lines[0], .. lines.Skip(1).OrderBy(line => line.Split(',')[1], StringComparer.Ordinal)]);

        Invoke("report", Out).Is(2, "gauges.csv", "sorting");
    }

    [Fact]
    public void A_folder_without_results_is_refused() => Invoke("report", folder.Root).Is(2, "results.nc", "Give the folder that a run wrote");
}
