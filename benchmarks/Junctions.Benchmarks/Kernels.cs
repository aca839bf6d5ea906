using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace Junctions.Benchmarks;

/// <summary>One step of a thousand cells, or of one junction, in each kernel. A tide keeps the water moving for ever.</summary>
[MemoryDiagnoser]
[Config(typeof(InThisProcess))]
public class Kernels : IDisposable
{
    private const string Flume = """
        format: 1
        time: {end: 3650d}
        output: {every: 365d}
        initial: {level: 1}
        nodes:
          sea: {at: [0, 0], boundary: {type: level, value: {sine: {mean: 1, amplitude: 0.1, period: 60}}}}
          head: {at: [1000, 0]}
        channels:
          flume: {from: sea, to: head, cell_size: 1, section: {shape: rectangle, width: 2}}
        """;

    private static readonly string[] Rough = ["nodes.head.bed=0.2", "physics.manning=0.02"];

    private static readonly string[] Fork =
    [
        "nodes.head.at=[4, 0]", "nodes.left={at: [4, 4]}", "nodes.right={at: [4, -4]}",
        "channels.left={from: head, to: left, width: 2, cell_size: 1}", "channels.right={from: head, to: right, width: 2, cell_size: 1}",
    ];

    private static readonly Dictionary<string, string[]> Overrides = new()
    {
        ["rectangle"] = [],
        ["slope, friction"] = Rough,
        ["third order"] = [.. Rough, "numerics.order=3"],
        ["trapezoid"] = [.. Rough, "channels.flume.section={shape: trapezoid, width: 2, side_slope: 1.5}"],
        ["circle"] = [.. Rough, "channels.flume.section={shape: circle, diameter: 2}"],
        ["cell junction"] = Fork,
        ["mesh junction"] = [.. Fork, "nodes.head.method=mesh"],
    };

    private Simulation? simulation;

    public static IEnumerable<string> Names => Overrides.Keys;

    [ParamsSource(nameof(Names))]
    public string Kernel { get; set; } = "";

    [GlobalSetup]
    public void Start() => simulation = new(ScenarioFile.Parse(Flume, Overrides[Kernel]));

    [Benchmark]
    public void Step() => simulation!.Step();

    [GlobalCleanup]
    public void Dispose()
    {
        simulation?.Dispose();
        GC.SuppressFinalize(this);
    }

    private sealed class InThisProcess : ManualConfig
    {
        public InThisProcess() => AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance));
    }
}
