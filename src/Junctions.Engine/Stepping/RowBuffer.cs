using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Junctions.Engine;

/// <summary>Holds one row at a time, so that reading a network allocates nothing. Each row overwrites the last.</summary>
internal sealed class RowBuffer
{
    private double[] numbers = [];

    public Span<T> Room<T>(int count)
        where T : struct
    {
        if (numbers.Length < Length<T>(count))
        {
            numbers = new double[Math.Max(Length<T>(count), 2 * numbers.Length)];
        }

        return MemoryMarshal.Cast<double, T>(numbers.AsSpan(0, Length<T>(count)));
    }

    public Row Filled<T>(int row, int count) => new(row, numbers.AsSpan(0, Length<T>(count)));

    public Row One<T>(int row, T value)
        where T : struct
    {
        Room<T>(1)[0] = value;
        return Filled<T>(row, 1);
    }

    private static int Length<T>(int count) => count * (Unsafe.SizeOf<T>() / sizeof(double));
}
