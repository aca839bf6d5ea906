using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Junctions.Numerics;

namespace Junctions.Engine;

/// <summary>Packs cells as single-precision numbers for <see cref="Aspect.Frame"/>, and unpacks them.</summary>
internal static class Precision
{
    /// <summary>Leaves the singles in the first half.</summary>
    [MethodImpl(Hot.Loop)]
    public static void Halve(Span<double> numbers)
    {
        var doubles = MemoryMarshal.Cast<double, Vector128<double>>(numbers);
        var singles = MemoryMarshal.Cast<double, Vector128<float>>(numbers);
        for (var i = 0; i < doubles.Length / 2; i++)
        {
            singles[i] = Vector128.Narrow(doubles[2 * i], doubles[2 * i + 1]);
        }
    }

    /// <summary>Into a buffer that grows as needed.</summary>
    [MethodImpl(Hot.Loop)]
    public static Row Restore(Row halved, ref double[] buffer)
    {
        var length = 2 * halved.Numbers.Length;
        buffer = buffer.Length < length ? new double[2 * length] : buffer;
        var singles = halved.As<Vector128<float>>();
        var doubles = MemoryMarshal.Cast<double, Vector128<double>>(buffer.AsSpan(0, length));
        for (var i = 0; i < singles.Length; i++)
        {
            (doubles[2 * i], doubles[2 * i + 1]) = Vector128.Widen(singles[i]);
        }

        return new(halved.Index, buffer.AsSpan(0, length));
    }
}
