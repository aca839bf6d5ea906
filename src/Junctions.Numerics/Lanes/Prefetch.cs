using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Junctions.Numerics;

/// <summary>
/// Hints that memory is about to be needed. Elements are built in the order in which they step, so what one needs lies just
/// after what the last one used. A hint reads nothing, so a wrong or stale address does no harm.
/// </summary>
internal static unsafe class Prefetch
{
    private const int Line = 64;
    private const int MostBytes = 4096;

    [MethodImpl(Hot.Inline)]
    public static void At(Row row, nint index)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch1(Unsafe.AsPointer(ref row[index]));
        }
    }

    /// <summary>A port's few numbers.</summary>
    [MethodImpl(Hot.Inline)]
    public static void Of(double[]? numbers)
    {
        if (Sse.IsSupported)
        {
            var start = (byte*)Unsafe.As<double[]?, nint>(ref numbers);
            Sse.Prefetch0(start);
            Sse.Prefetch0(start + Line);
        }
    }

    /// <summary>The objects that were made from one up to another.</summary>
    [MethodImpl(Hot.Inline)]
    public static void Between(object? first, object? last)
    {
        var start = Unsafe.As<object?, nint>(ref first);
        var bytes = (nuint)(Unsafe.As<object?, nint>(ref last) - start);
        for (nuint offset = 0; Sse.IsSupported && offset < bytes && bytes <= MostBytes; offset += Line)
        {
            Sse.Prefetch1((byte*)start + offset);
        }
    }
}
