using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>A run of doubles in a <see cref="RowSet"/>. Indices are unchecked, and may reach into the margins.</summary>
internal readonly unsafe struct Row(double* origin)
{
    public ref double this[nint index]
    {
        [MethodImpl(Hot.Inline)]
        get => ref origin[index];
    }

    [MethodImpl(Hot.Inline)]
    public static Row operator +(Row row, nint shift) => row.Shifted(shift);

    public Span<double> Span(int length) => new(origin, length);

    [MethodImpl(Hot.Inline)]
    private Row Shifted(nint shift) => new(origin + shift);
}

/// <summary>
/// Rows of one length in a single pinned array. Each starts on a cache line and has margins, so a kernel needs no scalar
/// tail. Whoever keeps a row must keep its set.
/// </summary>
internal sealed unsafe class RowSet
{
    /// <summary>The most lanes of any width.</summary>
    public const int Widest = 8;

    /// <summary>How far outside a row, rounded up to whole vectors, an index may stray.</summary>
    public const int Margin = 2 * Widest;

    private readonly double[] storage;
    private readonly int first;
    private readonly int stride;

    public RowSet(int rows, int length)
    {
        stride = Margin + Padded(length) + Margin;
        storage = GC.AllocateArray<double>(rows * stride + Widest, pinned: true);
        var misalignment = (int)((nuint)Unsafe.AsPointer(ref storage[0]) / sizeof(double) % Widest);
        first = Widest - misalignment + Margin;
    }

    /// <summary>How far on the same row of the next set lies, if that is as large and was made next. An array's header is three numbers long.</summary>
    public int Spacing => storage.Length + 3;

    public Row this[int row] => new((double*)Unsafe.AsPointer(ref storage[first + row * stride]));

    public static int Padded(int length) => (length + Widest - 1) / Widest * Widest;
}
