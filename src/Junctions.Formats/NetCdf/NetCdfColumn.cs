using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Junctions.Formats.NetCdf;

/// <summary>A variable of four- or eight-byte numbers, read through a window, so that a huge one need not be held whole.</summary>
internal sealed class NetCdfColumn<T>(Stream file, long begin, int length)
    where T : struct
{
    private const int Window = 16_384;

    private T[] held = [];
    private (int First, int Count) window;

    public int Length => length;

    public T this[int index] => Slice(index, 1)[0];

    /// <summary>Good until the next call.</summary>
    /// <exception cref="InvalidDataException">The variable is not that long.</exception>
    public ReadOnlySpan<T> Slice(int first, int count)
    {
        if (first < 0 || count < 0 || first > length - count)
        {
            throw new InvalidDataException();
        }

        if (first < window.First || first + count > window.First + window.Count)
        {
            Load(first, Math.Clamp(length - first, count, Math.Max(count, Window)));
        }

        return held.AsSpan(first - window.First, count);
    }

    private void Load(int first, int count)
    {
        held = held.Length < count ? new T[count] : held;
        var bytes = MemoryMarshal.AsBytes(held.AsSpan(0, count));
        file.Position = begin + (long)first * Unsafe.SizeOf<T>();
        file.ReadExactly(bytes);
        window = (first, count);
        if (BitConverter.IsLittleEndian && Unsafe.SizeOf<T>() == sizeof(long))
        {
            BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, long>(bytes), MemoryMarshal.Cast<byte, long>(bytes));
        }
        else if (BitConverter.IsLittleEndian)
        {
            BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, int>(bytes), MemoryMarshal.Cast<byte, int>(bytes));
        }
    }
}
