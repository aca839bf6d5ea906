using System.CommandLine;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using BenchmarkDotNet.Running;
using Junctions.Benchmarks;

var studies = new Dictionary<string, Func<Bench, IEnumerable<Figure>>>
{
    ["channel"] = Throughput.OneChannel,
    ["grids"] = Throughput.Grids,
    ["page"] = Watching.OpenPage,
    ["swmm"] = SwmmComparison.River,
    ["cores"] = Scaling.Cores,
    ["size"] = Scaling.Size,
    ["allocation"] = Allocation.Steady,
    ["small"] = SmallRuns.All,
    ["local"] = LocalStepping.Gains,
    ["triangles"] = Triangles.AgainstCell,
    ["model"] = CostModel.FitAndProject,
};

var names = new Argument<string[]>("studies") { Description = "The studies to run (default: all)." }.AcceptOnlyFromAmong([.. studies.Keys]);
var swmm = new Option<FileInfo>("--swmm") { Description = "SWMM's runswmm program, to compare with." }.AcceptExistingOnly();
var rounds = new Option<int>("--rounds") { Description = "Turns for each side of a ratio.", DefaultValueFactory = _ => 3 };
var kernels = new Command("kernels", "Times the kernels alone, with BenchmarkDotNet.");
kernels.SetAction(_ => BenchmarkRunner.Run<Kernels>());

var root = new RootCommand("Measures Junctions, and prints the table of docs/performance.md.") { names, swmm, rounds, kernels };
root.SetAction(given =>
{
    using var bench = new Bench(Math.Max(given.GetValue(rounds), 1), given.GetValue(swmm)?.FullName);
    Console.WriteLine($"{Hardware()}\n\n| Measure | Target | Measured | Met |\n| --- | --- | --- | --- |");
    foreach (var figure in (given.GetValue(names) is { Length: > 0 } chosen ? chosen : [.. studies.Keys]).SelectMany(name => studies[name](bench)))
    {
        Console.WriteLine($"| {figure.Measure} | {figure.Target} | {figure.Measured} | {figure.Met switch { true => "yes", false => "**no**", _ => "" }} |");
    }
});
return root.Parse(args).Invoke();

static string Hardware()
{
    var model = File.Exists("/proc/cpuinfo") ? File.ReadLines("/proc/cpuinfo").FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal)) : null;
    var bits = Vector512.IsHardwareAccelerated ? 512 : System.Numerics.Vector<byte>.Count * 8;
    return $"{model?.Split(':')[1].Trim() ?? RuntimeInformation.ProcessArchitecture.ToString()}, {Environment.ProcessorCount} cores, "
        + $"{bits}-bit vectors, {GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / Math.Pow(2, 30):F0} GiB, {RuntimeInformation.FrameworkDescription}";
}
