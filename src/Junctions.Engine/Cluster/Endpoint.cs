using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace Junctions.Engine;

/// <summary>A host and a port. Akka compares addresses letter by letter, so each host is given one spelling.</summary>
internal readonly record struct Endpoint(string Host, int Port)
{
    /// <summary>Any free port that only this machine can reach.</summary>
    public static Endpoint Private { get; } = new("127.0.0.1", 0);

    public IPAddress? Address => IPAddress.TryParse(Host, out var address) ? address : null;

    /// <summary>A name is never taken for loopback, since what it resolves to can change.</summary>
    public bool IsLoopback => Address is { } address && IPAddress.IsLoopback(address);

    public bool IsEveryInterface => IPAddress.Any.Equals(Address) || IPAddress.IPv6Any.Equals(Address);

    /// <summary>Reads <c>host:port</c> or <c>[::1]:port</c>. Without a port it gives -1, and for anything else, null.</summary>
    public static Endpoint? Parse(string text)
    {
        var colon = text.EndsWith(']') ? -1 : text.LastIndexOf(':');
        var (host, port) = (colon < 0 ? text : text[..colon], -1);
        if ((colon >= 0 && !int.TryParse(text[(colon + 1)..], NumberStyles.None, CultureInfo.InvariantCulture, out port))
            || port > IPEndPoint.MaxPort || host.Contains(':') != host.StartsWith('['))
        {
            return null;
        }

        return IPAddress.TryParse(host, out var address) ? new(Spell(address), port)
            : host.Equals("localhost", StringComparison.OrdinalIgnoreCase) ? Private with { Port = port }
            : Uri.CheckHostName(host) == UriHostNameType.Dns && host.All(char.IsAscii) ? new(host.ToLowerInvariant(), port)
            : null;
    }

    public static string Spell(IPAddress address) => address.AddressFamily == AddressFamily.InterNetworkV6 ? $"[{address}]" : address.ToString();

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Host}:{Port}");
}
