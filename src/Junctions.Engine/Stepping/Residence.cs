using System.Globalization;
using System.Runtime.InteropServices;

namespace Junctions.Engine;

/// <summary>
/// Arranges memory for stepping. Each step visits every element once, so a large network waits on memory more than it computes.
/// </summary>
internal static class Residence
{
    // Fewer stay in the caches anyway.
    private const int ManyElements = 2000;

    private const long HugePage = 2 << 20;

    // MADV_COLLAPSE, since Linux 6.1. Older kernels refuse it, which does no harm.
    private const int CollapseIntoHugePages = 25;

    /// <summary>Tidying acts on the whole process, so it is off where the engine is a guest in another program.</summary>
    public static bool OwnsProcess { get; set; }

    /// <summary>Closes the gaps that building the elements left between them, and asks Linux to map them with huge pages.</summary>
    public static void Tidy(int elements)
    {
        if (!OwnsProcess || elements < ManyElements)
        {
            return;
        }

        GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: true, compacting: true);
        foreach (var (start, end) in OperatingSystem.IsLinux() ? AnonymousMemory() : [])
        {
            for (var page = (start + HugePage - 1) / HugePage * HugePage; page + HugePage <= end; page += HugePage)
            {
                _ = Advise((nint)page, (nuint)HugePage, CollapseIntoHugePages);
            }
        }
    }

    private static IEnumerable<(long Start, long End)> AnonymousMemory() => File.ReadAllLines("/proc/self/maps")
        .Select(line => line.Split([' ', '-'], StringSplitOptions.RemoveEmptyEntries))
        .Where(fields => fields is [_, _, "rw", "p", _, _, "0"])
        .Select(fields => (long.Parse(fields[0], NumberStyles.HexNumber, null), long.Parse(fields[1], NumberStyles.HexNumber, null)));

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nuint length, int advice);
}
