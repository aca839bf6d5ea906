using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Junctions.Numerics;

/// <summary>Views runs of doubles, on ports and in saved states, as structs made only of doubles.</summary>
internal static class Packing
{
    public static int Length<T>()
        where T : unmanaged => Unsafe.SizeOf<T>() / sizeof(double);

    [MethodImpl(Hot.Inline)]
    public static ref T As<T>(this double[] numbers)
        where T : unmanaged => ref MemoryMarshal.Cast<double, T>(numbers.AsSpan())[0];

    public static void Put<T>(ref Span<double> state, T value)
        where T : unmanaged
    {
        MemoryMarshal.Cast<double, T>(state)[0] = value;
        state = state[Length<T>()..];
    }

    public static void PutAll(ref Span<double> state, scoped ReadOnlySpan<double> values)
    {
        values.CopyTo(state);
        state = state[values.Length..];
    }

    public static T Take<T>(ref ReadOnlySpan<double> state)
        where T : unmanaged
    {
        var value = MemoryMarshal.Cast<double, T>(state)[0];
        state = state[Length<T>()..];
        return value;
    }

    public static void TakeAll(ref ReadOnlySpan<double> state, scoped Span<double> values)
    {
        state[..values.Length].CopyTo(values);
        state = state[values.Length..];
    }
}
