using System.Net;
using System.Net.Sockets;

namespace Junctions.Tests;

/// <summary>Ports of this machine that the system chooses, so that tests never meet anything else.</summary>
internal static class Loopback
{
    public static TcpListener Listen(out int port)
    {
        var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        port = ((IPEndPoint)listener.LocalEndpoint).Port;
        return listener;
    }

    public static int FreePort()
    {
        using var listener = Listen(out var port);
        return port;
    }
}
