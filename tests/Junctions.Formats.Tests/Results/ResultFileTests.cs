using Junctions.Engine;
using Junctions.Formats.Results;
using Junctions.Networks;
using Junctions.Numerics;
using Junctions.Tests.Yaml;

namespace Junctions.Tests.Results;

public sealed class ResultFileTests : IDisposable
{
    private static readonly string[] Streamed = [ResultFolder.Gauges, ResultFolder.Profile, ResultFolder.Frames];

    private static readonly NetworkPlan Plan = NetworkPlanner.Plan(ScenarioFile.Parse(
        Samples.Tee, ["output={every: 0.5, fields_every: 2}", "name=Té", "crs=EPSG:32631", "gauges.h={node: fork, observed: {quantity: level, rows: [[1, 0.2]]}}"]));

    private readonly ScratchFolder folder = new();
    private readonly Tape tape = new();

    public ResultFileTests()
    {
        using var whole = ResultFolder.Open(folder["whole"], Plan, EarlierResults.Refuse, []);
        Runner.Run(Plan, new() { Engine = EngineKind.Direct }, [.. whole.Writers, tape]);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_folder_gives_back_what_the_run_found()
    {
        using var results = ResultReader.Open(folder["whole"]);

        Assert.Equal(("Té", "EPSG:32631"), (results.Title, results.Crs));
        Assert.Equal(Plan.Elements.Select(element => (element.Name, element.Kind)), results.Elements.Select(element => (element.Name, element.Kind)));
        Assert.Equal([new Point(-1.5, 0), new Point(0, 0)], results.Gauges.Select(gauge => gauge.At));
        Assert.Equal([new(1, 0.2)], results.Gauges[1].Observed!.Rows);
        Assert.Equal(tape.Readings.SelectMany(row => row.Readings.Select(reading => (row.Time, reading with { Area = 0 }))),
            results.ReadGauges().SelectMany(row => row.Readings.Select(reading => (row.Time, reading))));
        Assert.Equal(tape.Frames.Select(frame => frame.Frame.Time), results.Times);
        Assert.Equal([0, 2, 4, 6, 8, 10, 12], results.Times.Select(Math.Floor));
        foreach (var (index, (_, cells)) in tape.Frames.Index())
        {
            results.ReadFrame(index, (element, stored) => Assert.Equal(
                cells[element].Select(cell => ((float)cell.Depth, (float)cell.VelocityX, (float)cell.VelocityY)),
                stored.ToArray().Select(cell => ((float)cell.Depth, (float)cell.VelocityX, (float)cell.VelocityY))));
        }
    }

    [Theory]
    [InlineData(0, 3)]
    [InlineData(4.7, 4.7)]
    [InlineData(5, 9.2)]
    [InlineData(8.1, 12)]
    public void A_resumed_run_leaves_the_files_of_an_unbroken_one(double checkpoint, double death)
    {
        Write(EarlierResults.Refuse, writers => tape.Play(writers, -1, death));
        File.AppendAllText(folder["broken/gauges.csv"], "12.5,g,0.1");
        File.AppendAllText(folder["broken/results.nc"], "half a frame");

        Write(EarlierResults.Continue, writers =>
        {
            writers.ForEach(writer => writer.Rewind(checkpoint));
            tape.Play(writers, checkpoint, 12);
        });

        AssertUnbroken();
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(3.2)]
    public void A_rollback_within_a_run_leaves_the_files_of_an_unbroken_one(double checkpoint)
    {
        Write(EarlierResults.Refuse, writers =>
        {
            tape.Play(writers, -1, 9);
            writers.ForEach(writer => writer.Rewind(checkpoint));
            tape.Play(writers, checkpoint, 12);
        });

        AssertUnbroken();
    }

    [Theory]
    [InlineData(ResultFolder.Gauges)]
    [InlineData(ResultFolder.Frames)]
    public void A_run_does_not_resume_into_a_file_that_has_lost_its_past(string name)
    {
        Write(EarlierResults.Refuse, writers => tape.Play(writers, -1, 9));
        folder.Write($"broken/{name}", File.ReadAllBytes(folder[$"broken/{name}"])[..200]);

        var error = Assert.Throws<IOException>(() => Write(EarlierResults.Continue, writers => writers.ForEach(writer => writer.Rewind(8))));

        Assert.Contains(name, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Frames_can_be_read_while_the_run_goes_on() => Write(EarlierResults.Refuse, writers =>
    {
        tape.Play(writers, -1, 5);

        using var results = ResultReader.Open(folder["broken"]);
        Assert.Equal([0, 2, 4], results.Times.Select(Math.Floor));
    });

    [Fact]
    public void A_damaged_results_file_is_read_or_refused_by_name()
    {
        var (good, random, refused) = (File.ReadAllBytes(folder["whole/results.nc"]), new Random(1), 0);
        for (var trial = 0; trial < 400; trial++)
        {
            var bytes = good[..(trial % 10 == 0 ? random.Next(1, good.Length) : good.Length)];
            bytes[random.Next(Math.Min(bytes.Length, trial % 2 == 0 ? 8000 : 20000))] = (byte)random.Next(256);
            folder.Write("broken/results.nc", bytes);
            try
            {
                using var results = ResultReader.Open(folder["broken"]);
                for (var frame = 0; frame < results.Times.Count; frame++)
                {
                    results.ReadFrame(frame, (_, _) => { });
                }
            }
            catch (IOException error) when (error.Message.Contains("results.nc", StringComparison.Ordinal))
            {
                refused++;
            }
        }

        Assert.InRange(refused, 20, 380);
    }

    [Fact]
    public void A_later_format_is_refused()
    {
        var bytes = File.ReadAllBytes(folder["whole/results.nc"]);
        bytes[bytes.AsSpan().IndexOf("junctions_format"u8) + "junctions_format".Length + 11] = 2;
        folder.Write("broken/results.nc", bytes);

        Assert.Contains("later release", Assert.Throws<IOException>(() => ResultReader.Open(folder["broken"])).Message, StringComparison.Ordinal);
    }

    private void Write(EarlierResults earlier, Action<List<IRunObserver>> write)
    {
        using var broken = ResultFolder.Open(folder["broken"], Plan, earlier, []);
        List<IRunObserver> writers = [.. broken.Writers];
        write(writers);
        writers.ForEach(writer => writer.Flush());
    }

    private void AssertUnbroken() =>
        Assert.All(Streamed, name => Assert.Equal(File.ReadAllBytes(folder[$"whole/{name}"]), File.ReadAllBytes(folder[$"broken/{name}"])));

    /// <summary>Records a run, to play any stretch of it to other observers.</summary>
    private sealed class Tape : IRunObserver
    {
        public List<(double Time, Reading[] Readings)> Readings { get; } = [];

        public List<(Frame Frame, List<CellState[]> Cells)> Frames { get; } = [];

        public void Gauges(double time, ReadOnlySpan<Reading> readings) => Readings.Add((time, readings.ToArray()));

        public bool BeginFrame(Frame frame)
        {
            Frames.Add((frame, []));
            return true;
        }

        public void FrameCells(int element, ReadOnlySpan<CellState> cells) => Frames[^1].Cells.Add(cells.ToArray());

        public void Play(List<IRunObserver> observers, double after, double until)
        {
            foreach (var observer in observers)
            {
                Readings.FindAll(row => row.Time > after && row.Time <= until).ForEach(row => observer.Gauges(row.Time, row.Readings));
                foreach (var (_, cells) in Frames.Where(taken => taken.Frame.Time > after && taken.Frame.Time <= until && observer.BeginFrame(taken.Frame)))
                {
                    for (var element = 0; element < cells.Count; element++)
                    {
                        observer.FrameCells(element, cells[element]);
                    }

                    observer.EndFrame();
                }
            }
        }
    }
}
