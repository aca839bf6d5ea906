using System.Text.Json;

namespace Junctions.Benchmarks;

/// <summary>What every study uses: the tool and the C baseline as processes, a scratch folder, and taking turns.</summary>
internal sealed class Bench(int rounds, string? swmm) : IDisposable
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("junctions-benchmarks");

    public static string Tool { get; } = Path.Combine(AppContext.BaseDirectory, "junctions");

    /// <summary>The delta's scenario, if it lies beside the checkout. It is other people's data, and not part of the project.</summary>
    public static string? Delta => InRepository("../shared/cases/colville-delta.yaml") is var file && File.Exists(file) ? file : null;

    /// <summary>The path of SWMM's <c>runswmm</c>, if one was given.</summary>
    public string? Swmm => swmm;

    /// <summary>Where the latest run wrote.</summary>
    public string Results => Scratch("out");

    public static string InRepository(string path)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Junctions.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("Run the benchmarks from a checkout.");
        }

        return Path.GetFullPath(path, folder.FullName);
    }

    public string Scratch(string name) => Path.Combine(scratch.FullName, name);

    public string Grid(int junctions, int cells)
    {
        var file = Scratch($"grid-{junctions}x{cells}.yaml");
        if (!File.Exists(file))
        {
            Finished.Run(Tool, "generate", "grid", "--junctions", $"{junctions}", "--cells", $"{cells}", "--out", file);
        }

        return file;
    }

    /// <summary>Runs a scenario with options that are separated by spaces.</summary>
    public Run Run(string scenario, string options = "", string? tool = null)
    {
        var process = Finished.Run(
            tool ?? Tool, ["run", scenario, "--out", Results, "--force", "--quiet", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        return new(JsonElement.Parse(File.ReadAllText(Path.Combine(Results, "summary.json"))), process);
    }

    /// <summary>The cell updates per second of <c>dambreak.c</c>.</summary>
    public double BaselineRate()
    {
        var program = Scratch("dambreak");
        if (!File.Exists(program))
        {
            Finished.Run("cc", "-O3", "-march=native", "-ffast-math", InRepository("benchmarks/dambreak.c"), "-lm", "-o", program);
        }

        return double.Parse(Finished.Run(program).Output.Split(' ')[0], provider: null);
    }

    /// <summary>The median of each side, measured in turns so that a machine's changing speed falls on all alike.</summary>
    public double[] InTurns(params Func<double>[] sides)
    {
        var measured = Enumerable.Range(0, rounds).Select(_ => sides.Select(side => side()).ToArray()).ToList();
        return [.. sides.Select((_, side) => measured.Select(round => round[side]).Order().ElementAt(rounds / 2))];
    }

    public void Dispose() => scratch.Delete(recursive: true);
}
