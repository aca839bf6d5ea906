namespace Junctions.Formats.Text;

/// <summary>Writes a file so that a failure leaves the old one, and no reader ever sees half of the new one.</summary>
internal static class WholeFile
{
    /// <exception cref="IOException">It cannot be written. The message names the file and the remedy.</exception>
    public static void Write(string path, Action<Stream> write) => Guard(path, () =>
    {
        var full = Path.GetFullPath(path);
        if (IsDevice(full))
        {
            using var device = new FileStream(full, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(device);
            return;
        }

        var draft = $"{full}.{Environment.ProcessId}.tmp";
        Directory.CreateDirectory(Path.GetDirectoryName(full) ?? full);
        try
        {
            using (var stream = File.Create(draft, 1 << 16))
            {
                write(stream);
            }

            File.Move(draft, full, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    });

    /// <summary>Runs a write, and rewords its failure for the user.</summary>
    public static void Guard(string path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (IsFailure(error))
        {
            throw Failure(path, error);
        }
    }

    // .NET reports a file that outgrows the system's size limit as an argument out of range.
    public static bool IsFailure(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value" };

    public static IOException Failure(string path, Exception error) => new(
        $"Cannot write '{path}': {error.Message.Split(" : '")[0].TrimEnd('.')}. Check that the folder can be written and the disk has room.", error);

    /// <summary>With every link followed, so that two names of one file are equal.</summary>
    public static string RealPath(string path)
    {
        var file = new FileInfo(path);
        return file.Directory is not { } folder ? file.FullName
            : file.LinkTarget is not null && file.ResolveLinkTarget(returnFinalTarget: true) is { } target ? RealPath(target.FullName)
            : Path.Combine(RealPath(folder.FullName), file.Name);
    }

    // Renaming a draft over /dev/null or /dev/stdout would replace the device.
    private static bool IsDevice(string path) => Path.GetDirectoryName(path) is "/dev" or "/dev/fd";
}
