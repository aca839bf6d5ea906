using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.CompilerServices;
using Junctions.Formats.Text;
using Microsoft.Win32.SafeHandles;

namespace Junctions.Formats.Results;

/// <summary>
/// A buffered result file whose failures name it. Unlike a <see cref="FileStream"/> it writes nothing when it is disposed, so
/// a full disk cannot fail a second time there.
/// </summary>
internal sealed class ResultStream : IDisposable
{
    private readonly SafeFileHandle file;
    private readonly byte[] buffer = new byte[1 << 16];
    private long offset;
    private int used;

    /// <summary>Opens the file at its start, and keeps what it holds.</summary>
    public ResultStream(string path)
    {
        Path = path;
        try
        {
            file = File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception error) when (WholeFile.IsFailure(error))
        {
            throw WholeFile.Failure(path, error);
        }
    }

    private ResultStream(ResultStream owner, long offset) => (Path, file, this.offset) = (owner.Path, owner.file, offset);

    public string Path { get; }

    public long Length => RandomAccess.GetLength(file);

    public long Position => offset + used;

    /// <summary>A second place to write in the same file, with its own buffer. It needs no disposing.</summary>
    public ResultStream From(long position) => new(this, position);

    /// <summary>Drops what is unwritten, and goes on from this position.</summary>
    public void Restart(long position) => (offset, used) = (position, 0);

    public int Read(Span<byte> bytes, long position) => RandomAccess.Read(file, bytes, position);

    public void Write(ReadOnlySpan<byte> bytes)
    {
        while (bytes.Length > 0)
        {
            var part = bytes[..Math.Min(bytes.Length, buffer.Length)];
            part.CopyTo(Take(part.Length));
            bytes = bytes[part.Length..];
        }
    }

    /// <summary>A comma and a number with every digit.</summary>
    public void WriteCell(double value)
    {
        Write(","u8);
        WriteNumber(value);
    }

    public void WriteNumber(double value)
    {
        Span<byte> digits = stackalloc byte[32];
        (value == 0 ? 0 : value).TryFormat(digits, out var length, provider: CultureInfo.InvariantCulture);
        Write(digits[..length]);
    }

    public void WriteBinary(int value) => BinaryPrimitives.WriteInt32BigEndian(Take(sizeof(int)), value);

    public void WriteBinary(float value) => BinaryPrimitives.WriteSingleBigEndian(Take(sizeof(float)), value);

    public void WriteBinary(double value) => BinaryPrimitives.WriteDoubleBigEndian(Take(sizeof(double)), value);

    /// <summary>The next few bytes of the file, for the caller to fill.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Take(int count)
    {
        if (used + count > buffer.Length)
        {
            Flush();
        }

        used += count;
        return buffer.AsSpan(used - count, count);
    }

    public void Flush() => WholeFile.Guard(Path, () =>
    {
        RandomAccess.Write(file, buffer.AsSpan(0, used), offset);
        (offset, used) = (offset + used, 0);
    });

    public void FlushToDisk()
    {
        Flush();
        WholeFile.Guard(Path, () => RandomAccess.FlushToDisk(file));
    }

    /// <summary>Drops what is unwritten and all that lies past this length, and goes on from there.</summary>
    public void Cut(long length)
    {
        Restart(length);
        WholeFile.Guard(Path, () => RandomAccess.SetLength(file, length));
    }

    public void Dispose() => file.Dispose();
}
