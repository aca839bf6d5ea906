using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Google.Protobuf;
using Junctions.Engine.Wire;

namespace Junctions.Engine;

/// <summary>
/// One checkpoint. The file is a signature, the version, a Protobuf header, each element's state in the plan's order, and the
/// SHA-256 of all that. The header and each state follow their length in bytes. Numbers are little-endian.
/// </summary>
internal sealed record CheckpointFile(string Path, CheckpointHeader Header)
{
    private const int Version = 1;
    private const int BufferBytes = 1 << 18;

    private static ReadOnlySpan<byte> Signature => "JUNCTIONS CHECKPOINT"u8;

    /// <summary>Reads the whole file, to be sure of it before anything is changed.</summary>
    /// <exception cref="InvalidDataException">It is damaged.</exception>
    /// <exception cref="IOException">It cannot be read, or is from a later release.</exception>
    public static CheckpointFile Open(string path)
    {
        using var file = OpenToRead(path);
        if (!IsWhole(file))
        {
            throw new InvalidDataException($"The checkpoint '{path}' is damaged.");
        }

        return new(path, ReadHeader(file, path));
    }

    /// <summary>Under a draft's name until it is whole and on the disk, so a crash or a full disk leaves no half of one.</summary>
    public void Write(Action<Action<Row>> states)
    {
        var draft = Path + ".tmp";
        try
        {
            using (var file = new FileStream(draft, FileMode.Create, FileAccess.Write, FileShare.None, BufferBytes))
            {
                using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
                Put(Signature);
                PutNumber(Version);
                PutBlock(Header.ToByteArray());
                states(row => PutBlock(MemoryMarshal.AsBytes(row.Numbers)));
                file.Write(hash.GetHashAndReset());
                file.Flush(flushToDisk: true);

                void Put(ReadOnlySpan<byte> bytes)
                {
                    hash.AppendData(bytes);
                    file.Write(bytes);
                }

                void PutNumber(int number) => Put(MemoryMarshal.AsBytes(new ReadOnlySpan<int>(in number)));

                void PutBlock(ReadOnlySpan<byte> bytes)
                {
                    PutNumber(bytes.Length);
                    Put(bytes);
                }
            }

            File.Move(draft, Path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    public void ReadStates(Action<Row> visit)
    {
        using var file = OpenToRead(Path);
        ReadHeader(file, Path);
        var buffer = Array.Empty<byte>();
        for (var element = 0; element < Header.Elements; element++)
        {
            visit(new(element, MemoryMarshal.Cast<byte, double>(ReadBlock(file, ref buffer))));
        }
    }

    private static FileStream OpenToRead(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.Read, BufferBytes);

    private static bool IsWhole(FileStream file)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var (buffer, body) = (new byte[BufferBytes], file.Length - hash.HashLengthInBytes);
        if (body <= Signature.Length)
        {
            return false;
        }

        while (file.Position < body)
        {
            hash.AppendData(buffer, 0, file.Read(buffer, 0, (int)Math.Min(buffer.Length, body - file.Position)));
        }

        file.ReadExactly(buffer, 0, hash.HashLengthInBytes);
        return buffer.AsSpan().StartsWith(hash.GetHashAndReset());
    }

    private static CheckpointHeader ReadHeader(FileStream file, string path)
    {
        file.Position = Signature.Length;
        var (version, buffer) = (ReadNumber(file), Array.Empty<byte>());
        return version == Version
            ? CheckpointHeader.Parser.ParseFrom(ReadBlock(file, ref buffer))
            : throw new IOException($"'{path}' is a checkpoint of version {version}, and this release reads version {Version}. Use a later release.");
    }

    private static int ReadNumber(FileStream file)
    {
        Span<byte> bytes = stackalloc byte[sizeof(int)];
        file.ReadExactly(bytes);
        return BinaryPrimitives.ReadInt32LittleEndian(bytes);
    }

    private static Span<byte> ReadBlock(FileStream file, ref byte[] buffer)
    {
        var length = ReadNumber(file);
        if (length < 0 || length > Math.Max(buffer.Length, BufferBytes) && length > file.Length)
        {
            throw new InvalidDataException($"The checkpoint '{file.Name}' is damaged.");
        }

        buffer = buffer.Length < length ? new byte[length] : buffer;
        file.ReadExactly(buffer, 0, length);
        return buffer.AsSpan(0, length);
    }
}
