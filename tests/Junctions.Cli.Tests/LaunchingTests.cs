using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using Junctions.Formats.Yaml;
using static Junctions.Tests.CommandLine;

namespace Junctions.Tests;

/// <summary>Starts what the files for launching a cluster say, as processes on loopback, and expects the result of one process.</summary>
public sealed partial class LaunchingTests : IDisposable
{
    private static readonly string[] Briefly = ["--set", "time.end=5min"];

    private readonly ScratchFolder folder = new();
    private readonly List<Child> members = [];
    private readonly string seed = $"127.0.0.1:{Loopback.FreePort()}";

    public void Dispose()
    {
        members.ForEach(member => member.Dispose());
        folder.Dispose();
    }

    [Fact]
    public void The_commands_of_the_Compose_file_make_a_cluster()
    {
        var services = At(Documents("docker-compose.yml").Single(), "services");
        string[] Command(string service) => [.. CommandLineParser.SplitCommandLine(Variable().Replace(At(services, service, "command").Text!, "$1"))];

        Invoke(Local(Command("certs"))).Is(0);
        foreach (var service in new[] { "seed", "worker", "worker" })
        {
            StartMember(Command(service), At(services, service, "healthcheck", "test").Items![^1].Text!);
        }

        Start([.. Command("run"), .. Briefly]).Finish().Is(0);

        AssertResultOfOneProcess(nodes: 4);
    }

    [Fact]
    public void The_commands_of_the_Kubernetes_manifests_make_a_cluster()
    {
        string[][] Commands(string file, string kind) =>
        [
            .. Documents($"cluster/kubernetes/{file}").Where(document => At(document, "kind").Text == kind)
                .Select(document => At(At(document, "spec", "template", "spec", "containers").Items![0], "args").Items!.Select(word => word.Text!).ToArray()),
        ];
        var nodes = Commands("members.yaml", "Deployment");

        Invoke("certs", "--out", folder["tls"]).Is(0);
        Array.ForEach([nodes[0], nodes[1], nodes[1]], command => StartMember([.. command, "--ready-file", "/tmp/ready"], "/tmp/ready"));
        Start([.. Commands("run.yaml", "Job").Single(), .. Briefly]).Finish().Is(0);

        AssertResultOfOneProcess(nodes: 4);
    }

    [SkippableFact]
    public void The_script_starts_a_cluster_and_ends_it()
    {
        Skip.If(OperatingSystem.IsWindows(), "The script needs bash.");
        using var script = new Child(
            [Path.Combine(Repository.Root, "cluster", "start-local"), Example("canal-network.yaml"), "--out", folder["results"], .. Briefly],
            null,
            ("JUNCTIONS", Path.Combine(AppContext.BaseDirectory, "junctions")),
            ("WORKERS", "1"),
            ("SEED_PORT", seed.Split(':')[1]));

        // Members share the script's output, so it is read to its end only once they have all gone.
        script.Finish().Is(0);

        AssertResultOfOneProcess(nodes: 3);
    }

    private static IEnumerable<YamlNode> Documents(string file) =>
        File.ReadAllText(Path.Combine(Repository.Root, file)).Split("\n---\n").Select(text => YamlParser.Parse(text, []));

    private static YamlNode At(YamlNode node, params string[] keys) => keys.Aggregate(node, (above, key) => above.Map!.Entries[above.Map.IndexOf(key)].Value);

    [GeneratedRegex(@"\$\{\w+:-([^}]*)\}")]
    private static partial Regex Variable();

    // Only what a container has to itself is changed: its addresses and its folders.
    private string[] Local(string[] command) => Array.ConvertAll(command, word => word switch
    {
        "0.0.0.0:4053" when command.Contains("--advertise") => seed,
        "0.0.0.0:4053" or "0.0.0.0:8080" => "127.0.0.1:0",
        "seed" or "junctions-seed" => "127.0.0.1",
        "seed:4053" or "junctions-seed:4053" => seed,
        "/mnt/tls" or "/mnt/results" => folder[Path.GetFileName(word)],
        "/tmp/ready" => folder[$"ready-{members.Count}"],
        _ when word.EndsWith(".yaml", StringComparison.Ordinal) => Example(Path.GetFileName(word)),
        _ => word,
    });

    private Child Start(string[] command)
    {
        members.Add(new Child([.. Executable, .. Local(command)]));
        return members[^1];
    }

    private void StartMember(string[] command, string readyFile)
    {
        var ready = Local([readyFile])[0];
        Start(command).Await(() => File.Exists(ready));
    }

    private void AssertResultOfOneProcess(int nodes)
    {
        Invoke(["run", Example("canal-network.yaml"), "--out", folder["alone"], .. Briefly]).Is(0);

        Assert.Equal(nodes, Summary(folder["results"]).GetProperty("nodes").GetInt32());
        Assert.Equal(StateSha256(folder["alone"]), StateSha256(folder["results"]));
    }
}
