using System.CommandLine;
using Junctions.Engine;
using Junctions.Formats.Yaml;

namespace Junctions.Cli;

internal sealed class EngineFeature : IRunFeature
{
    private readonly Option<string> engine =
        new Option<string>("--engine") { Description = "Actors (the default), or a plain loop on one thread. Both give the same result." }
            .AcceptOnlyFromAmong(Keywords.All<EngineKind>());

    private readonly Option<int?> threads =
        new Option<int?>("--threads") { Description = "Threads in each process. By default, as many as the cores and the network can use." }
            .Between(1, 1024);

    public IEnumerable<Option> Options => [engine, threads];

    public void Begin(ParseResult parsed)
    {
        if (Kind(parsed) == EngineKind.Actors)
        {
            Runner.WarmUp();
        }
    }

    public void Prepare(ParseResult parsed, RunSetup run) =>
        run.Options = run.Options with { Engine = Kind(parsed), Threads = parsed.GetValue(threads) };

    private EngineKind Kind(ParseResult parsed) =>
        parsed.GetValue(engine) is { } kind ? Keywords.Parse<EngineKind>(kind) : EngineKind.Actors;
}
