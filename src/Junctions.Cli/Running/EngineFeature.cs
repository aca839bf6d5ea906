using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Junctions.Engine;
using Junctions.Formats.Yaml;
using Junctions.Networks.Checks;

namespace Junctions.Cli;

internal sealed class EngineFeature : IRunFeature
{
    private const int AutoPack = 0;

    private readonly Option<string> engine =
        new Option<string>("--engine") { Description = "Actors (the default), or a plain loop on one thread. Both give the same result." }
            .OneOf(Keywords.All<EngineKind>());

    private readonly Option<int?> threads = ThreadsOption();

    private readonly Option<int> pack = new("--pack")
    {
        Description = "Lets one actor own up to N neighbouring elements, or auto to choose. Same result, fewer messages.",
        HelpName = "N|auto",
        DefaultValueFactory = _ => 1,
        CustomParser = ParsePack,
    };

    public IEnumerable<Option> Options => [engine, threads, pack];

    public static Option<int?> ThreadsOption() =>
        new Option<int?>("--threads") { Description = "Threads in each process. By default, as many as the cores and the network can use." }
            .Between(1, 1024);

    public void Begin(ParseResult parsed)
    {
        if (Kind(parsed) == EngineKind.Actors)
        {
            Runner.WarmUp();
        }
    }

    public void Prepare(ParseResult parsed, RunSetup run) => run.Options = run.Options with
    {
        Engine = Kind(parsed),
        Threads = parsed.GetValue(threads),
        Pack = parsed.GetValue(pack) is not AutoPack and var most ? most : null,
    };

    private static int ParsePack(ArgumentResult result)
    {
        var text = result.Tokens[^1].Value;
        if (int.TryParse(text, CultureInfo.InvariantCulture, out var most) && most >= 1)
        {
            return most;
        }

        if (text != "auto")
        {
            result.AddError($"--pack cannot be {Wording.Quote(text)}. Give a whole number from 1, or auto.");
        }

        return AutoPack;
    }

    private EngineKind Kind(ParseResult parsed) =>
        parsed.GetValue(engine) is { } kind ? Keywords.Parse<EngineKind>(kind) : EngineKind.Actors;
}
