using Junctions.Tests.Yaml;

namespace Junctions.Tests.SeriesFiles;

public sealed class SeriesFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("time,flow\n0,1.5\n5400,1234.25\n90000,3")]
    [InlineData("0,1.5\n5400,1234.25\n90000,3\n")]
    [InlineData("\uFEFFTIME , Flow \r\n\r\n0 , 1.5\r\n,\r\n5400, 1234.25,\r\n# note\r\n90000,3\r\n,,\r\n", "column: flow")]
    [InlineData("Zeit;Abfluss\n0;1,5\n5400;1.234,25\n90000;3")]
    [InlineData("sep=;\ntime;flow\n0;1,5\n5400;1 234,25\n90000;3")]
    [InlineData("0,0;1,5\n5400,0;1234,25\n90000,0;3,0")]
    [InlineData("time\tflow\n0\t1,5\n5400\t1234,25\n90000\t3")]
    [InlineData("time   flow\n   0   1.5\n5400   1234.25\n90000  3")]
    [InlineData("\"time\",\"flow\"\n\"0\",\"1.5\"\n\"5,400\",\"1,234.25\"\n\"90,000\",\"3\"")]
    [InlineData("Gauge at Vénéon, 2024\nExported,2024-04-01\n\ntime,stage,Flow (m3/s)\n0,9,1.5\n5400,9,1234.25\n90000,9,3", "column: flow")]
    [InlineData("time,flow\nh,m3/s\n0,1.5\n1.5,1234.25\n25,3")]
    [InlineData("time,flow,Remarks\n0,1.5,\n5400,1234.25,gauge reset at 10\n90000,3,ok")]
    [InlineData("time,flow \uFF08m3/s\uFF09,stage\n0,1.5,9\n5400,1234.25,9\n90000,3,9", "column: flow")]
    [InlineData("time_min,101,102\n0,9,1.5\n90,9,1234.25\n1500,9,3", "column: 102")]
    [InlineData("0,9,1.5\n5400,9,1234.25\n90000,9,3", "column: 3")]
    [InlineData(",flow,time\n0,1.5,0\n1,1234.25,5400\n2,3,90000", "column: flow")]
    [InlineData("time,flow\n0:00,1.5\n1:30,1234.25\n25:00:00,3")]
    [InlineData("time,flow\n90000,3\n5400,1234.25\n0,1.5")]
    [InlineData("time,flow\n2024-03-12,1.5\n2024-03-12T01:30:00,1234.25\n2024/3/13 1:00,3")]
    [InlineData("time,flow\n2024-03-12T00:00+01:00,1.5\n2024-03-12T00:30Z,1234.25\n2024-03-13T02:00+0200,3")]
    [InlineData("date,flow\n12/03/2024 00:00,1.5\n12/03/2024 01:30,1234.25\n13/03/2024 01:00,3")]
    [InlineData("date,flow\n3/12/24 12:00 AM,1.5\n3/12/24 1:30 AM,1234.25\n3/13/24 1:00 am,3")]
    [InlineData("date,flow\n3/12/2024 0:00,1.5\n3/12/2024 1:30,1234.25\n3/12/2024 25:00,3", "date_order: mdy")]
    [InlineData("Datum;Q\n12.03.2024 00:00;1,5\n12.03.2024 01:30;1234,25\n12.03.2024 25:00;3")]
    [InlineData("date,flow\n12-Mar-2024 00:00,1.5\n\"March 12, 2024 1:30\",1234.25\n13 MAR 24 01:00,3")]
    [InlineData("site,Date,Time,flow\nA,2024-03-12,00:00,1.5\nA,2024-03-12,01:30,1234.25\nA,2024-03-13,01:00,3", "column: flow")]
    [InlineData("No,Date,Time,flow\n1,12Mar2024,0000,1.5\n2,12Mar2024,0130,1234.25\n3,13Mar2024,0100,3", "column: flow")]
    [InlineData("Zeit [Std];Q\n0;1,5\n1,5;1234,25\n25;3")]
    [InlineData("Minuten;Q\n0;1,5\n90;1234,25\n1500;3")]
    [InlineData("Time (h)   Flow (m3/s)\n0   1.5\n1.5   1234.25\n25   3")]
    [InlineData("# Made by NumPy\n# time (h), flow\n0 1.5\n1.5 1234.25\n25 3", "column: flow")]
    [InlineData("# Logged for two days, by hand\n0,1.5\n5400,1234.25\n90000,3")]
    public void Every_spelling_gives_the_same_series(string csv, string keys = "") =>
        Assert.Equal([new(0, 1.5), new(5400, 1234.25), new(90000, 3)], Rows(Load(csv, keys)));

    [Theory]
    [InlineData("date,flow\n01/03/2024,1\n02/03/2024,2", 2, "date_order")]
    [InlineData("date,flow\n13/03/2024,1\n03/14/2024,2", 3, "not a date")]
    [InlineData("date,flow\n45363,1\n45364,2", 2, "unit")]
    [InlineData("time;flow\n0;1,234\n60;2,500", 2, "decimal")]
    [InlineData("time;flow\n0;1.234\n60;2.500", 2, "decimal")]
    [InlineData("time;flow\n0;1,5\n60;2.5", 3, "decimal comma")]
    [InlineData("time,flow\n0,1,5\n60,2,5", 2, "3 cells")]
    [InlineData("0,1,5\n60,2,5", 1, "several columns")]
    [InlineData("time,a,b\n0,1,2", 1, "'a' or 'b'")]
    [InlineData("time,flow,stage\n0,1.5 m3/s,2", 1, "'flow' or 'stage'")]
    [InlineData("time,flow,stage\n0,NA,2", 1, "'flow' or 'stage'")]
    [InlineData("time,a,b\n0,1,2", 1, "no column 'c'", "column: c")]
    [InlineData("time,a,a\n0,1,2", 1, "Several columns", "column: a")]
    [InlineData("time,q (cfs)\n0,1", 1, "no column", "column: q (m3/s)")]
    [InlineData("time,flow\n0,1\n\n60,x\n", 4, "'x'")]
    [InlineData("time,flow\nO,1\n60,2\n", 2, "'O'")]
    [InlineData("O,1\n60,2\n", 1, "'O'")]
    [InlineData("time,flow\n0,1\n60,NaN\n", 3, "missing")]
    [InlineData("time,flow\n0,1\n60,-9999\n", 3, "missing")]
    [InlineData("time,flow\n0,1\n60,2\nTotal,3", 4, "'Total'")]
    [InlineData("time,flow\n23:00,1\n23:30,2\n00:00,3", 4, "midnight")]
    [InlineData("time,flow\n0,1\n60,-999\n", 3, "missing")]
    [InlineData("time,flow\n45363.25,1\n45363.5,2", 2, "unit")]
    [InlineData("timestamp,flow\n1710201600,1\n1710205200,2", 2, "unit")]
    [InlineData("temps (j),flow\n0,1\n1,2", 2, "unit")]
    [InlineData("year,month,day,flow\n2024,3,12,1\n2024,3,13,2", 1, "several columns. Join", "column: flow")]
    [InlineData("date,hour,flow\n2024-03-12,6,1\n2024-03-12,7,2", 1, "several columns. Join", "column: flow")]
    [InlineData(",since,flow\n0,0,1\n1,600,2", 1, "number the rows", "column: flow")]
    [InlineData("time,site,flow\n0,A,1\n0,B,2\n0,C,3\n60,A,1", 4, "Three rows")]
    [InlineData("time,site,flow\n0,A,1\n0,B,50\n60,A,2\n60,B,60", 3, "two rows")]
    public void A_doubtful_file_is_refused_at_its_line(string csv, int line, string cause, string keys = "")
    {
        var problem = Assert.Single(Assert.Throws<ScenarioException>(() => Load(csv, keys)).Problems);

        Assert.Equal((folder["data/débit 1.csv"], line, "nodes.fork.inflow"), (problem.File, problem.Line, problem.Path));
        Assert.Contains(cause, problem.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("comma", 1.234)]
    [InlineData("point", 1234)]
    public void The_decimal_key_settles_a_doubt(string mark, double value) =>
        Assert.Equal([new(0, value)], Rows(Load("time;flow\n0;1,234", $"decimal: {mark}")));

    [Theory]
    [InlineData("time,flow\n0,1\n30,\n60,2", "no value")]
    [InlineData("time,flow (cfs)\n0,1\n60,2", "another unit")]
    [InlineData("time,cfs\n0,1\n60,2", "another unit")]
    [InlineData("time,Q (m³/h)\n0,1\n60,2", "another unit")]
    [InlineData("Station 12, hours since the storm\n\n0,1\n60,2", "read as seconds")]
    public void Gaps_and_foreign_units_are_not_passed_in_silence(string csv, string warning)
    {
        var scenario = Load(csv, "");

        Assert.Equal([new(0, 1), new(60, 2)], Rows(scenario));
        Assert.Contains(warning, Assert.Single(scenario.Source!.Warnings).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("date,flow\n2023-03-12,1\n2023-03-13,2")]
    [InlineData("time (s),flow\n45363,1\n45364,2")]
    public void A_series_that_misses_the_run_is_warned_of(string csv) =>
        Assert.Contains("outside the run", Assert.Single(Load(csv, "").Source!.Warnings).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("Flow (m3/s)", Quantity.Discharge)]
    [InlineData("stage_m", Quantity.Level)]
    [InlineData("flow depth", Quantity.Depth)]
    [InlineData("G4", Quantity.Depth)]
    public void The_heading_of_observations_tells_their_quantity(string heading, Quantity quantity)
    {
        folder.Write("seen.csv", $"time,{heading}\n0,1\n");

        Assert.Equal(quantity, ScenarioFile.Parse(Samples.Tee, ["gauges.g.observed=seen.csv"], folder.Root).Gauges[0].Observed!.Quantity);
    }

    [Fact]
    public void Observations_may_be_unsorted_repeated_and_missing()
    {
        folder.Write("seen.csv", "time_s,level_m\n1.38,0.01\n1.34,0.02\n1.34,0.03\n2,NA\n");

        var observed = ScenarioFile.Parse(Samples.Tee, ["gauges.g.observed=seen.csv"], folder.Root).Gauges[0].Observed!;

        Assert.Equal(Quantity.Level, observed.Quantity);
        Assert.Equal([new(1.34, 0.02), new(1.34, 0.03), new(1.38, 0.01)], observed.Rows);
    }

    private static IReadOnlyList<TableRow> Rows(Scenario scenario) => Assert.IsType<TableSeries>(scenario.Nodes[1].Inflow).Rows;

    private Scenario Load(string csv, string keys)
    {
        folder.Write("data/débit 1.csv", csv);
        return ScenarioFile.Load(
            folder.Write("s.yaml", Samples.Tee), ["time.start=2024-03-12", $"nodes.fork.inflow={{file: data\\débit 1.csv, {keys}}}"]);
    }
}
