using System.Text;
using System.Text.Unicode;

namespace Junctions.Formats.Text;

/// <summary>The one place that turns a user's file into text, however it was saved.</summary>
internal static class TextFile
{
    public const int LargestMegabytes = 256;

    /// <summary>The file's text, with no byte-order mark and with every line ending in a line feed alone.</summary>
    /// <exception cref="ScenarioException">It is missing, unreadable, too large, or not text.</exception>
    public static string Read(string path, int largestMegabytes = LargestMegabytes)
    {
        try
        {
            return Decode(ReadBytes(path, largestMegabytes));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException or InvalidDataException)
        {
            var message = error switch
            {
                InvalidDataException => error.Message,
                FileNotFoundException or DirectoryNotFoundException => "There is no such file. Check its name and folder.",
                ArgumentException => "This is not the name of a file. Check the path.",
                _ when Directory.Exists(path) => "This is a folder. Give the path of a file.",
                UnauthorizedAccessException => "The file may not be read. Check its permissions.",
                _ => $"The file cannot be read: {error.Message}",
            };
            throw new ScenarioException([new Problem("", message) { File = path }]);
        }
    }

    /// <exception cref="InvalidDataException">The bytes are not text.</exception>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        string text;
        try
        {
            text = Clean(EncodingOf(bytes)?.GetString(bytes) ?? Western(bytes));
        }
        catch (DecoderFallbackException)
        {
            throw new InvalidDataException("The file is cut short or mixes text encodings. Save it again as UTF-8.");
        }

        return text.Contains('\0')
            ? throw new InvalidDataException("This is not a text file. If it is a workbook or an archive, export it as plain text.")
            : text;
    }

    /// <summary>Drops byte-order marks and the end-of-file mark of DOS, and makes all line ends alike.</summary>
    public static string Clean(string text) =>
        text.TrimStart('\uFEFF').TrimEnd('\u001A').Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n');

    /// <summary>Joins accents to their letters, so that names match however they were typed. What is no character becomes U+FFFD.</summary>
    public static string Composed(string text) =>
        Ascii.IsValid(text) ? text : Accents.Join(Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)).Replace('\uFFFE', '\uFFFD'));

    /// <summary>A warning at the first line with a whole word of accented letters, which is how other alphabets look in Windows-1252.</summary>
    public static Problem? Garbled(string text, string file)
    {
        const string Message = "This text seems to be in a code page other than Windows-1252, and will be garbled. Save the file as UTF-8.";
        var run = 0;
        for (var i = 0; i < text.Length; i++)
        {
            run = text[i] is > '\u00A0' and <= '\u00FF' ? run + 1 : 0;
            if (run == 4)
            {
                return new Problem("", Message) { File = file, Line = 1 + text.AsSpan(0, i).Count('\n') };
            }
        }

        return null;
    }

    private static Encoding? EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => new UTF8Encoding(false, throwOnInvalidBytes: true),
        [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(bigEndian: false, false, throwOnInvalidCharacters: true),
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, false, throwOnInvalidCharacters: true),
        [0xFF, 0xFE, ..] => Utf16(bigEndian: false),
        [0xFE, 0xFF, ..] => Utf16(bigEndian: true),
        _ when MostlyZero(bytes, from: 1) => Utf16(bigEndian: false),
        _ when MostlyZero(bytes, from: 0) => Utf16(bigEndian: true),
        _ when Utf8.IsValid(bytes) => Encoding.UTF8,
        _ => null,
    };

    // A UTF-8 file may have picked up a few bytes of Windows-1252 in an edit, and its other letters must not suffer for them.
    private static string Western(ReadOnlySpan<byte> bytes)
    {
        var western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        var (mixed, length, strays) = (new char[bytes.Length], 0, 0);
        for (var rest = bytes; !rest.IsEmpty;)
        {
            Utf8.ToUtf16(rest, mixed.AsSpan(length), out var read, out var written, replaceInvalidSequences: false);
            var stray = rest[read..Math.Min(read + 1, rest.Length)];
            length += written + western.GetChars(stray, mixed.AsSpan(length + written));
            strays += stray.Length;
            rest = rest[(read + stray.Length)..];
        }

        return bytes.Length - length >= strays ? new string(mixed, 0, length) : western.GetString(bytes);
    }

    private static UnicodeEncoding Utf16(bool bigEndian) => new(bigEndian, false, throwOnInvalidBytes: true);

    // Digits, keys and spaces in UTF-16 have a zero in every other byte, which no 8-bit text has at all.
    private static bool MostlyZero(ReadOnlySpan<byte> bytes, int from)
    {
        var length = Math.Min(bytes.Length, 4096);
        var zeros = 0;
        for (var i = from; i < length; i += 2)
        {
            zeros += bytes[i] == 0 ? 1 : 0;
        }

        return zeros > length / 8;
    }

    // A pipe has no length to ask for, so the limit is also kept while reading.
    private static ReadOnlySpan<byte> ReadBytes(string path, int largestMegabytes)
    {
        var largest = (long)largestMegabytes << 20;
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0);
        var known = file.CanSeek ? file.Length : 0;
        RefusePast(known);
        using var bytes = new MemoryStream((int)known);
        var block = new byte[1 << 16];
        for (int count; (count = file.Read(block)) > 0;)
        {
            RefusePast(bytes.Length + count);
            bytes.Write(block, 0, count);
        }

        return bytes.GetBuffer().AsSpan(0, (int)bytes.Length);

        void RefusePast(long length)
        {
            if (length > largest)
            {
                throw new InvalidDataException($"The file is larger than the limit of {largestMegabytes} MB. Make it smaller.");
            }
        }
    }
}
