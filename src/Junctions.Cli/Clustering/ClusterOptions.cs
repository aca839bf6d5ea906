using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Junctions.Engine;
using Junctions.Networks.Checks;

namespace Junctions.Cli;

/// <summary>The options by which <c>run</c> and <c>node</c> find their place in a cluster.</summary>
internal sealed class ClusterOptions(string seedName, string seedDescription)
{
    private readonly Option<Endpoint[]> seeds = new(seedName)
    {
        Description = seedDescription + " May be repeated.",
        HelpName = "HOST:PORT",
        CustomParser = result => [.. result.Tokens.Select(token => Parse(result, token, leastPort: 1))],
    };

    private readonly Option<Endpoint?> bind = new("--bind")
    {
        Description = "The address to listen on. By default, a free port that only this machine can reach.",
        HelpName = "HOST:PORT",
        CustomParser = result => Parse(result, result.Tokens[^1], leastPort: 0),
    };

    private readonly Option<Endpoint?> advertise = new("--advertise")
    {
        Description = "The address by which the others reach this process, if it is not the one bound.",
        HelpName = "HOST[:PORT]",
        CustomParser = result => Parse(result, result.Tokens[^1], leastPort: -1),
    };

    private readonly Option<string> tls = new("--tls") { Description = "Uses mutual TLS, with a folder from 'junctions certs'.", HelpName = "DIR" };

    private readonly Option<bool> insecure = new("--insecure")
    {
        Description = "Allows an address beyond this machine without TLS, so that anyone who can reach it may use it.",
    };

    private readonly Option<TimeSpan?> lostAfter = new Option<TimeSpan?>("--lost-after")
    {
        Description = "About how long a member may be silent before it is given up. By default, 10s.",
    }.Duration(least: 2);

    public IEnumerable<Option> Options => [seeds, bind, advertise, tls, insecure, lostAfter];

    /// <exception cref="UsageException">They are unsafe, or cannot work together.</exception>
    /// <exception cref="IOException">The certificates cannot be used.</exception>
    public ClusterSettings Settings(ParseResult parsed)
    {
        var usual = new ClusterSettings();
        var settings = usual with
        {
            Bind = parsed.GetValue(bind) ?? usual.Bind,
            Advertise = parsed.GetValue(advertise),
            Seeds = parsed.GetValue(seeds) ?? [],
            LostAfter = parsed.GetValue(lostAfter) ?? usual.LostAfter,
        };
        var (folder, allowed) = (parsed.GetValue(tls), parsed.GetValue(insecure));
        Endpoint[] reached = [.. settings.Seeds, .. settings.Advertise is { } own ? new[] { own } : []];
        if (reached.Where(address => address.IsEveryInterface).ToArray() is [var vague, ..])
        {
            throw new UsageException($"{vague.Host} is no machine's address. Only --bind may take it.");
        }

        if (folder is not null && allowed)
        {
            throw new UsageException("Give --tls or --insecure, not both.");
        }

        if (folder is null && !allowed && reached.Prepend(settings.Bind).Where(address => !address.IsLoopback).ToArray() is [var open, ..])
        {
            throw new UsageException(
                $"{open.Host} is not a loopback address, so it needs mutual TLS. Make certificates with 'junctions certs --out DIR' and add "
                + "--tls DIR, or add --insecure if you trust everyone on that network.");
        }

        if (settings is { Bind.IsLoopback: true, Advertise: null } && settings.Seeds.Any(seed => seed.Address is not null && !seed.IsLoopback))
        {
            throw new UsageException($"Members on other machines cannot reach {settings.Bind.Host}. Add --bind with this machine's address, or --bind 0.0.0.0:0.");
        }

        return settings with { Tls = folder is null ? null : Credentials.Load(folder) };
    }

    /// <summary>The arguments that give another process on this machine the same security and patience.</summary>
    public string[] ToPassOn(ParseResult parsed) =>
    [
        .. parsed.GetValue(tls) is { } folder ? [tls.Name, Path.GetFullPath(folder)] : Array.Empty<string>(),
        .. parsed.GetValue(insecure) ? [insecure.Name] : Array.Empty<string>(),
        .. parsed.GetValue(lostAfter) is { } time ? [lostAfter.Name, time.TotalSeconds.ToString(CultureInfo.InvariantCulture)] : Array.Empty<string>(),
    ];

    private static Endpoint Parse(ArgumentResult result, Token token, int leastPort)
    {
        if (Endpoint.Parse(token.Value) is { } address && address.Port >= leastPort)
        {
            return address;
        }

        result.AddError($"{(result.Parent as OptionResult)?.Option.Name} cannot be {Wording.Quote(token.Value)}. Give a host and a port, such as 127.0.0.1:4053.");
        return default;
    }
}
