using System.CommandLine;
using Junctions.Monitor;
using Junctions.Networks.Checks;

namespace Junctions.Cli;

/// <summary>The options by which a command is told to serve a monitor.</summary>
internal sealed class MonitorOptions(string serves)
{
    private readonly Option<string> address = new("--monitor")
    {
        Description = $"Serves {serves} on this port of loopback, or at ADDRESS:PORT. Port 0 takes any free one.",
        HelpName = "PORT",
    };

    private readonly Option<string[]> names = new("--monitor-name")
    {
        Description = "Another host name that the monitor answers to. May be repeated.",
        HelpName = "NAME",
    };

    public Option[] Options => [address, names];

    /// <summary>Null if no monitor is wanted.</summary>
    /// <exception cref="UsageException">The options make no sense.</exception>
    public MonitorAddress? Read(ParseResult parsed)
    {
        var hosts = parsed.GetValue(names) ?? [];
        if (parsed.GetValue(address) is not { } text)
        {
            return hosts.Length == 0 ? null : throw new UsageException("--monitor-name needs --monitor.");
        }

        if (Array.Find(hosts, host => Uri.CheckHostName(host) == UriHostNameType.Unknown) is { } wrong)
        {
            throw new UsageException($"--monitor-name cannot be {Wording.Quote(wrong)}. Give a host name with no port, such as models.example.org.");
        }

        return MonitorAddress.Parse(text) is { } found
            ? found with { Names = hosts }
            : throw new UsageException(
                $"--monitor cannot be {Wording.Quote(text)}. Give a port from 0 to 65535, or an IP address and a port, such as 0.0.0.0:8080.");
    }
}
