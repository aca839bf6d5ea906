using System.Globalization;
using System.Security.Cryptography;
using Google.Protobuf;
using Junctions.Engine.Wire;
using Junctions.Networks;

namespace Junctions.Engine;

/// <summary>The checkpoints of one run. It keeps the latest two, in case the newer is damaged.</summary>
internal sealed class CheckpointFolder(string path)
{
    private const string Extension = ".checkpoint";

    private readonly List<string> warnings = [];
    private ByteString? scenarioSha256;

    /// <summary>The one that the run goes on from, or goes back to.</summary>
    public CheckpointFile? Latest { get; private set; }

    /// <summary>About damaged checkpoints that were passed over.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>Takes the newest sound checkpoint in the folder as the latest. Changes no file.</summary>
    /// <returns>False if the folder has no checkpoint at all.</returns>
    /// <exception cref="IOException">None of those that it has can be used.</exception>
    public bool Open()
    {
        foreach (var file in Files("step-*" + Extension).OrderDescending(StringComparer.Ordinal))
        {
            try
            {
                Latest = CheckpointFile.Open(file);
                return true;
            }
            catch (InvalidDataException damage)
            {
                warnings.Add($"{damage.Message} The run went on from the one before.");
            }
        }

        return warnings.Count == 0
            ? false
            : throw new IOException($"Every checkpoint in '{path}' is damaged. Start again with --force and without --resume.");
    }

    /// <summary>The scenario that goes on from the latest checkpoint. Its output keeps the old intervals, even if the end is later.</summary>
    /// <exception cref="IOException">It is not the scenario that the checkpoint was taken from.</exception>
    public Scenario Continuing(Scenario scenario)
    {
        var header = Latest!.Header;
        var output = scenario.Output with
        {
            Every = scenario.Output.Every ?? header.GaugeInterval,
            FieldsEvery = scenario.Output.FieldsEvery ?? header.FrameInterval,
        };
        var change = Sha256Of(scenario) != header.ScenarioSha256 ? "The scenario, or a file or --set that it uses, has changed"
            : (output.Every, output.FieldsEvery) != (header.GaugeInterval, header.FrameInterval) ? "The output intervals have changed"
            : scenario.Time.End < header.End ? string.Create(CultureInfo.InvariantCulture, $"time.end has come forward from {header.End} s")
            : null;
        return change is null
            ? scenario with { Output = output }
            : throw new IOException(
                $"{change} since the checkpoint in '{path}'. A run can be resumed with a later time.end and no other change. "
                + "Undo the change, or start again with --force and without --resume.");
    }

    /// <exception cref="IOException">It cannot be written. The one before is as it was.</exception>
    public void Save(NetworkPlan plan, IEngine engine, Clock clock, double initialVolume)
    {
        var name = string.Create(CultureInfo.InvariantCulture, $"step-{clock.Steps:D12}{Extension}");
        var next = new CheckpointFile(Path.Combine(path, name), new()
        {
            Time = clock.Time,
            Steps = clock.Steps,
            InitialVolume = initialVolume,
            Elements = plan.Elements.Count,
            ScenarioSha256 = Sha256Of(plan.Scenario),
            End = clock.End,
            GaugeInterval = plan.GaugeInterval,
            FrameInterval = plan.FrameInterval,
            Release = Release.Number,
        });
        try
        {
            Directory.CreateDirectory(path);
            next.Write(visit => engine.GatherAll(Aspect.State, visit));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value" })
        {
            // The last is how .NET reports a file that outgrows the system's limit.
            var remedy = Latest is null ? "" : " The checkpoint before is sound, and --resume goes on from it.";
            throw new IOException(
                $"cannot write the checkpoint '{next.Path}': {error.Message.Split(" : '")[0].TrimEnd('.')}. "
                + $"Check that the folder can be written and the disk has room.{remedy}",
                error);
        }

        foreach (var old in Files($"step-*{Extension}*").Where(file => file != next.Path && file != Latest?.Path))
        {
            File.Delete(old);
        }

        Latest = next;
    }

    private string[] Files(string pattern) => Directory.Exists(path) ? Directory.GetFiles(path, pattern) : [];

    private ByteString Sha256Of(Scenario scenario) => scenarioSha256 ??= ByteString.CopyFrom(SHA256.HashData(ScenarioCodec.Encode(scenario with
    {
        Time = scenario.Time with { End = 0 },
        Output = scenario.Output with { Every = null, FieldsEvery = null },
    })));
}
