using System.Buffers;
using System.Runtime.InteropServices;
using Google.Protobuf;

namespace Junctions.Engine.Wire;

/// <summary>Collects runs of numbers for a letter, in a buffer that it keeps for the next.</summary>
internal sealed class RowWriter
{
    private readonly ArrayBufferWriter<byte> bytes = new();
    private readonly List<int> lengths = [];

    public bool HasRows => lengths.Count > 0;

    public void Add(ReadOnlySpan<double> numbers)
    {
        lengths.Add(numbers.Length);
        bytes.Write(MemoryMarshal.AsBytes(numbers));
    }

    /// <summary>The rows borrow the buffer, so they must be sent before any more are added.</summary>
    public Rows Take()
    {
        var rows = new Rows { Lengths = { lengths }, Numbers = UnsafeByteOperations.UnsafeWrap(bytes.WrittenMemory) };
        lengths.Clear();
        bytes.ResetWrittenCount();
        return rows;
    }
}

internal sealed class RowReader(Rows rows)
{
    private int row;
    private int offset;

    public bool HasMore => row < rows.Lengths.Count;

    public ReadOnlySpan<double> Next()
    {
        var numbers = MemoryMarshal.Cast<byte, double>(rows.Numbers.Span).Slice(offset, rows.Lengths[row++]);
        offset += numbers.Length;
        return numbers;
    }
}
