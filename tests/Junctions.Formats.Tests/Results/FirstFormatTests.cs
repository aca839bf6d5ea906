using Junctions.Formats.Results;
using Junctions.Networks;

namespace Junctions.Tests.Results;

/// <summary>Files that the first release wrote must open in every later one.</summary>
public sealed class FirstFormatTests
{
    private static readonly string Folder = Path.Combine(Repository.Root, "tests", "Junctions.Formats.Tests", "Results", "Format1");

    [Fact]
    public void Its_scenario_still_loads() =>
        Assert.Equal(new DischargeBoundary(0.5), ScenarioFile.Load(Path.Combine(Folder, "scenario.yaml")).Nodes[0].Boundary);

    [Fact]
    public void Its_results_still_open()
    {
        using var results = ResultReader.Open(Folder);
        var (gauges, levels, inlet) = (results.ReadGauges().ToList(), new List<double>(), 0.0);
        results.ReadFrame(0, (element, cells) => levels.AddRange(cells.ToArray().Zip(results.Elements[element].Shape.Beds, (cell, bed) => cell.Depth + bed)));
        results.ReadFrame(2, (element, cells) => inlet = element == 1 ? cells[0].Depth : inlet);

        Assert.Equal(("Format 1", "EPSG:32631"), (results.Title, results.Crs));
        Assert.Equal(
            [("bend", ElementKind.Junction), ("first", ElementKind.Channel), ("second", ElementKind.Channel)],
            results.Elements.Select(element => (element.Name, element.Kind)));
        Assert.Equal([("inlet", new Point(-10, 0)), ("end, far", new Point(0, 10))], results.Gauges.Select(gauge => (gauge.Name, gauge.At)));
        Assert.Equal([new(2, 1.1)], results.Gauges[0].Observed!.Rows);
        Assert.Equal([0, 2, 4], results.Times);
        Assert.Equal([0, 2, 4], gauges.Select(row => row.Time));
        Assert.Equal(Enumerable.Repeat(1.0, 9), levels.Select(level => Math.Round(level, 6)));
        Assert.Equal(0.5, gauges[2].Readings[0].Discharge);
        Assert.Equal(gauges[2].Readings[0].Depth, inlet, 1e-6);
    }
}
