using Junctions.Formats.Peaks;
using Junctions.Formats.Text;
using Junctions.Networks;

namespace Junctions.Formats.Results;

/// <summary>What to do about results that a folder already holds.</summary>
internal enum EarlierResults
{
    Refuse,
    Replace,
    Continue,
}

/// <summary>The folder that a run writes, held against other runs until it is disposed.</summary>
internal sealed class ResultFolder : IDisposable
{
    /// <summary>Of the result files. It rises only with a change that would mislead an older reader; additions leave it.</summary>
    public const int Format = 1;

    public const string Gauges = "gauges.csv";
    public const string Profile = "profile.csv";
    public const string Summary = "summary.json";
    public const string Frames = "results.nc";
    public const string Report = "report.html";
    public const string Comparison = "compare.csv";
    public const string Checkpoints = "checkpoints";

    /// <summary>All that a run may write, and so all that may be replaced. A name may have a folder and a wildcard.</summary>
    private static readonly string[] OwnFiles =
        [Gauges, Profile, Summary, Frames, Report, Comparison, PeakFiles.Table, PeakFiles.Layer, Checkpoints + "/step-*.checkpoint*"];

    private readonly FileStream claim;
    private readonly List<IRunObserver> writers = [];

    private ResultFolder(string path, FileStream claim) => (Path, this.claim) = (path, claim);

    public string Path { get; }

    /// <summary>The observers that write the files. The summary's is last.</summary>
    public IReadOnlyList<IRunObserver> Writers => writers;

    /// <summary>Changes nothing, so that a run can be refused before the slow work of planning it.</summary>
    /// <exception cref="IOException">The folder cannot take a run.</exception>
    public static void Check(string path, EarlierResults earlier, IEnumerable<string> inputs)
    {
        if (File.Exists(path) || string.IsNullOrWhiteSpace(path))
        {
            throw new IOException($"'{path}' is not a folder. Give --out the name of a folder.");
        }

        var found = Existing(path);
        var realInputs = inputs.Select(WholeFile.RealPath).ToHashSet();
        if (found.Find(file => realInputs.Contains(WholeFile.RealPath(file))) is { } input)
        {
            throw new IOException($"'{input}' is an input of this scenario, and the results would replace it. Choose another folder.");
        }

        if (found.Count > 0 && earlier == EarlierResults.Refuse)
        {
            throw new IOException($"'{path}' already holds results. Choose another folder, or add --force to replace them or --resume to continue them.");
        }
    }

    /// <exception cref="IOException">The folder cannot take a run.</exception>
    public static ResultFolder Open(string path, NetworkPlan plan, EarlierResults earlier, IEnumerable<string> inputs)
    {
        Check(path, earlier, inputs);
        var folder = new ResultFolder(path, Claim(path));
        try
        {
            if (earlier == EarlierResults.Replace)
            {
                Clear(path);
            }

            folder.writers.Add(new GaugeWriter(folder.PathOf(Gauges), plan));
            folder.writers.Add(new ProfileWriter(folder.PathOf(Profile), plan));
            folder.writers.Add(new FrameWriter(folder.PathOf(Frames), plan));
            folder.writers.Add(PeakFiles.Writer(path, plan));
            folder.writers.Add(new SummaryWriter(folder.PathOf(Summary), plan));
            return folder;
        }
        catch
        {
            folder.Dispose();
            throw;
        }
    }

    /// <summary>Deletes the results that a folder holds, and nothing else.</summary>
    public static void Clear(string path) => Existing(path).ForEach(file => WholeFile.Guard(file, () => File.Delete(file)));

    public string PathOf(string name) => System.IO.Path.Combine(Path, name);

    public void Dispose()
    {
        foreach (var writer in writers.OfType<IDisposable>())
        {
            writer.Dispose();
        }

        claim.Dispose();
    }

    private static List<string> Existing(string path) =>
    [
        .. OwnFiles.Select(name => System.IO.Path.Combine(path, name))
            .Select(pattern => (Folder: System.IO.Path.GetDirectoryName(pattern), Name: System.IO.Path.GetFileName(pattern)))
            .Where(files => Directory.Exists(files.Folder))
            .SelectMany(files => Directory.EnumerateFiles(files.Folder!, files.Name)),
    ];

    // The system drops the lock when a process dies, so a file left by a killed run stops nothing.
    private static FileStream Claim(string path)
    {
        var file = System.IO.Path.Combine(path, ".junctions.lock");
        try
        {
            Directory.CreateDirectory(path);
            return new FileStream(file, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch (Exception error) when (WholeFile.IsFailure(error))
        {
            throw error is IOException && File.Exists(file)
                ? new IOException($"Another run is writing to '{path}'. Wait for it, or choose another folder.", error)
                : WholeFile.Failure(path, error);
        }
    }
}
