using System.Globalization;
using System.Net;

namespace Junctions.Monitor;

/// <summary>Where a monitor listens, and the names by which it may be asked for.</summary>
internal sealed record MonitorAddress(IPEndPoint EndPoint)
{
    /// <summary>Host names to answer to, besides the usual ones.</summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>From <c>PORT</c>, which is on loopback, or <c>ADDRESS:PORT</c>. Null if it is neither.</summary>
    public static MonitorAddress? Parse(string text)
    {
        var colon = text.LastIndexOf(':');
        var host = colon < 0 ? "localhost" : text[..colon];
        var address = host.Equals("localhost", StringComparison.OrdinalIgnoreCase) ? IPAddress.Loopback : Literal(host);
        return address is not null && ushort.TryParse(text.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out var port)
            ? new(new IPEndPoint(address, port))
            : null;
    }

    /// <summary>
    /// Whether to answer a request for this host. Another site can point its own name at this machine, and so read the monitor
    /// through a visitor's browser, but it cannot make the browser ask for a name that is not that site's.
    /// </summary>
    public bool Answers(string host)
    {
        bool Is(string name) => host.TrimEnd('.').Equals(name, StringComparison.OrdinalIgnoreCase);
        if (Is("localhost") || Names.Any(Is))
        {
            return true;
        }

        return IPAddress.IsLoopback(EndPoint.Address)
            ? Literal(host) is { } address && IPAddress.IsLoopback(address)
            : Literal(host) is not null || Is(Environment.MachineName) || Is(Dns.GetHostName());
    }

    // The parser alone would take "0" for 0.0.0.0.
    private static IPAddress? Literal(string host) =>
        (host is ['[', .., ']'] || host.Count('.') == 3) && IPAddress.TryParse(host, out var address) ? address : null;
}
