using System.Runtime.InteropServices;

namespace Junctions.Cli;

/// <summary>Ctrl-C and SIGTERM. They end the process at once, unless a command has asked to stop in its own time.</summary>
internal sealed class Interrupts : IDisposable
{
    // A terminal signals a whole process group, and a wrapper may pass the same signal on again.
    private const int EchoMilliseconds = 1000;

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;
    private volatile bool caught;
    private long first;

    public Interrupts() =>
        registrations = [PosixSignalRegistration.Create(PosixSignal.SIGINT, Hear), PosixSignalRegistration.Create(PosixSignal.SIGTERM, Hear)];

    /// <summary>From now on the first signal cancels the token, and only a second ends the process.</summary>
    public CancellationToken Catch()
    {
        caught = true;
        return source.Token;
    }

    public void Dispose()
    {
        Array.ForEach(registrations, registration => registration.Dispose());
        source.Dispose();
    }

    private void Hear(PosixSignalContext signal)
    {
        signal.Cancel = true;
        Interlocked.CompareExchange(ref first, Environment.TickCount64, 0);
        if (!caught || Environment.TickCount64 - first > EchoMilliseconds)
        {
            Environment.Exit(ExitCode.Interrupted);
        }

        source.Cancel();
    }
}
