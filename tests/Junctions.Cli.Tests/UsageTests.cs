using static Junctions.Tests.CommandLine;

namespace Junctions.Tests;

public sealed class UsageTests : IDisposable
{
    private static readonly string Fork = Example("fork.yaml");

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("", "run, check")]
    [InlineData("rnu FORK", "Did you mean 'run'?")]
    [InlineData("run FORK", "'--out' is required")]
    [InlineData("run FORK --out OUT --froce", "Did you mean '--force'?")]
    [InlineData("run FORK --out OUT --threads 0", "--threads cannot be '0'")]
    [InlineData("run FORK --out OUT --order 4", "--order cannot be '4'. Give 1, 2 or 3.")]
    [InlineData("run FORK --out OUT --engine akka", "actors or direct")]
    [InlineData("run FORK --out OUT --set time.edn=1", "--set: time.edn: Unknown key. Did you mean 'end'?")]
    [InlineData("run FORK --out OUT --set numerics.cell_size=1e-6 --set channels.stem.length=1e5", "limit is 100,000,000")]
    [InlineData("run FORK --out OUT --set output.every=1e-8", "gauge rows, and the limit")]
    [InlineData("run FORK --out OUT --set output.fields_every=1e-6", "frames, and the limit")]
    [InlineData("run FORK --out OUT --method full-2d --set numerics.mesh_size=1e-5", "triangles, and the limit")]
    [InlineData("run absent.yaml --out OUT", "absent.yaml: There is no such file")]
    [InlineData("run FORK --out --force", "--out has no value")]
    [InlineData("check rivers.geojson", "junctions import")]
    [InlineData("run FORK --out FORK", "is not a folder")]
    [InlineData("generate grid --junctions 1000000 --cells 1000 --out OUT", "limit of 100,000,000 cells")]
    [InlineData("generate ring --out OUT", "'grid'")]
    public void Bad_usage_gets_code_2_and_a_remedy_and_writes_nothing(string line, string remedy)
    {
        var words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word switch { "FORK" => Fork, "OUT" => folder["out"], _ => word });

        Assert.Empty(Invoke([.. words]).Is(2, remedy).Output);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public void Help_goes_to_standard_output_with_code_0() =>
        Assert.Contains("--engine <actors|direct>", Invoke("run", "--help").Is(0).Output, StringComparison.Ordinal);

    [Fact]
    public void Check_lists_every_problem_with_its_file_line_key_and_remedy()
    {
        var path = folder.Write("bad.yaml", """
            time: {end: 10}
            nodes:
              a: {at: [0, 0]}
              a: {at: [1, 0]}
              b: {at: [10, 0], bed: .inf}
            channels:
              parent: {from: a, to: b, width: -2, maning: 0.02}
              child: {from: b, to: sea, width: 1}
            gauges:
              g: {channel: parent, distance: 11}
            """);

        Invoke("check", path).Is(
            2,
            $"{path}:4: nodes.a: This duplicate key",
            $"{path}:5: nodes.b.bed: This is '.inf'. Give a finite number",
            $"{path}:7: channels.parent.width: ",
            $"{path}:7: channels.parent.maning: Unknown key. Did you mean 'manning'?",
            $"{path}:8: channels.child.to: There is no node 'sea'",
            $"{path}:10: gauges.g.distance: 11 m is off channel 'parent'",
            "6 problems.");
    }

    [Fact]
    public void Check_tells_the_size_and_step_of_a_good_scenario()
    {
        var output = Invoke("check", Example("dam-break.yaml"), "--set", "channels.flume.initial={depth: 1}").Is(0).Output;

        // 0.9 × 0.1 m over √(9.81 × 1 m).
        Assert.Contains("0.0287 s at the start", output, StringComparison.Ordinal);
        Assert.Contains("1 channel, 2 gauges, 1,000 cells", output, StringComparison.Ordinal);
        Assert.Contains("122 gauge rows", output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_name_cannot_steer_the_terminal()
    {
        var reply = Invoke("run", Fork, "--out", folder["out"], "--set", "time.end=0.1", "--set", "name=\"a\\e[2Jb\"").Is(0, "a\\u001b[2Jb");

        Assert.DoesNotContain('\u001b', reply.Messages);
    }

    [Theory]
    [InlineData("grid")]
    [InlineData("tree")]
    public void A_generated_network_has_the_size_asked_for_and_water_moving_everywhere(string kind)
    {
        string[] generate = ["generate", kind, "--junctions", "7", "--cells", "12", "--out", folder["net.yaml"]];

        Invoke(generate).Is(0);
        Invoke(generate).Is(2, "--force");
        Invoke("run", folder["net.yaml"], "--out", folder["out"]).Is(0, "7 junctions");

        var rows = File.ReadLines(folder["out/profile.csv"]).Skip(1).Select(line => line.Split(',')).ToList();
        Assert.All(rows.CountBy(row => row[0]), channel => Assert.Equal(12, channel.Value));
        Assert.DoesNotContain(rows, row => row[^1] == "0");
    }
}
