using System.CommandLine;
using Junctions.Engine;
using Junctions.Formats.Results;
using Junctions.Networks;

namespace Junctions.Cli;

/// <summary>A group of options of <c>run</c>, and what they do. <see cref="RunCommand"/> lists the features.</summary>
internal interface IRunFeature
{
    IEnumerable<Option> Options => [];

    /// <summary>Called before the scenario is read, to refuse options early or start slow work in the background.</summary>
    void Begin(ParseResult parsed)
    {
    }

    /// <summary>Called once the scenario is read, to give the one that will be planned.</summary>
    Scenario Adjust(ParseResult parsed, Scenario scenario) => scenario;

    /// <summary>Called once the scenario is planned, and before the results folder is touched.</summary>
    /// <exception cref="UsageException">The options cannot be met.</exception>
    void Prepare(ParseResult parsed, RunSetup run);
}

/// <summary>A run that is about to start, for features to adjust.</summary>
internal sealed class RunSetup(Shell shell, NetworkPlan plan, string folder) : IDisposable
{
    private readonly Stack<IDisposable> owned = [];

    public Shell Shell => shell;

    public NetworkPlan Plan => plan;

    public string Folder => folder;

    public bool Quiet { get; init; }

    public RunWatch Watch { get; } = new(plan);

    public RunOptions Options { get; set; } = new();

    public EarlierResults Earlier { get; set; }

    /// <summary>They hear everything after the writers of the result files do, so at their finish those files are whole.</summary>
    public List<IRunObserver> Observers { get; } = [];

    /// <summary>Keeps something until the run has ended.</summary>
    public T Own<T>(T resource)
        where T : IDisposable
    {
        owned.Push(resource);
        return resource;
    }

    public void Dispose()
    {
        while (owned.TryPop(out var resource))
        {
            resource.Dispose();
        }
    }
}
