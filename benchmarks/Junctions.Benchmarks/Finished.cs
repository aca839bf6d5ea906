using System.Diagnostics;

namespace Junctions.Benchmarks;

/// <summary>A process that ended well, with its standard output, wall time and peak resident memory.</summary>
internal sealed record Finished(string Output, double Seconds, long PeakBytes)
{
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(250);

    /// <exception cref="InvalidOperationException">It ended with an error.</exception>
    public static Finished Run(string program, params IEnumerable<string> arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        long peak = 0;
        while (!process.WaitForExit(BetweenLooks))
        {
            peak = Math.Max(peak, PeakSoFar(process));
        }

        var seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0
            ? new(output.Result, seconds, peak)
            : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} failed:\n{errors.Result}{output.Result}");
    }

    private static long PeakSoFar(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}
