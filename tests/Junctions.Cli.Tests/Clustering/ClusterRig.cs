using System.Text.RegularExpressions;
using static Junctions.Tests.CommandLine;

namespace Junctions.Tests;

/// <summary>Real processes on loopback, and the answer that one process gives, to hold them against.</summary>
internal sealed partial class ClusterRig(params string[] scenario) : IDisposable
{
    private readonly ScratchFolder scratch = new();
    private readonly List<Child> children = [];

    public static string[] Impatient { get; } = ["--lost-after", "4s"];

    public string Out => scratch["out"];

    public string this[string name] => scratch[name];

    /// <summary>Some thousands of steps, so that a cluster is still at them when a test strikes.</summary>
    public static ClusterRig Canals(string end = "1h") => new(Example("canal-network.yaml"), "--set", $"time.end={end}", "--set", "output.fields_every=5min");

    public static string AddressOf(Child node)
    {
        node.Await(() => Listening().IsMatch(node.Said));
        return Listening().Match(node.Said).Groups[1].Value;
    }

    public Child Node(params string[] options) => Start(["node", "--threads", "1", .. options]);

    public Child Run(params string[] options) => Start(["run", .. scenario, "--out", Out, .. options]);

    public Reply RunHere(params string[] options) => Invoke(["run", .. scenario, "--out", Out, .. options]);

    public int Summary(string key) => CommandLine.Summary(Out).GetProperty(key).GetInt32();

    /// <summary>The folder of an unbroken run on the direct engine.</summary>
    public string Reference(params string[] options)
    {
        if (!Directory.Exists(scratch["reference"]))
        {
            Invoke(["run", .. scenario, "--out", scratch["reference"], "--engine", "direct", .. options]).Is(0);
        }

        return scratch["reference"];
    }

    public void AssertSameAsOneProcess()
    {
        Assert.Equal(StateSha256(Reference()), StateSha256(Out));
        Assert.All(["gauges.csv", "profile.csv", "results.nc"], file =>
            Assert.True(File.ReadAllBytes(Path.Combine(Reference(), file)).SequenceEqual(File.ReadAllBytes(Path.Combine(Out, file))), $"{file} differs"));
    }

    public void Dispose()
    {
        children.ForEach(child => child.Dispose());
        scratch.Dispose();
    }

    [GeneratedRegex(@"Listening as (\S+:\d+)[.,]")]
    private static partial Regex Listening();

    private Child Start(string[] arguments)
    {
        children.Add(new([.. Executable, .. arguments]));
        return children[^1];
    }
}
