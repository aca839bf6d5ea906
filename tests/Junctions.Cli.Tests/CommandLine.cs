using System.Diagnostics;
using System.Text;
using System.Text.Json;
using Junctions.Cli;

namespace Junctions.Tests;

/// <summary>What a command gave back.</summary>
internal sealed record Reply(int Code, string Output, string Messages)
{
    /// <summary>Asserts the exit code, and that the messages hold each phrase and no stack trace.</summary>
    public Reply Is(int code, params string[] phrases)
    {
        Assert.True(Code == code, $"Exit code {Code}, not {code}:\n{Messages}");
        Assert.All(phrases, phrase => Assert.True(Messages.Contains(phrase, StringComparison.Ordinal), $"No \"{phrase}\" in:\n{Messages}"));
        Assert.DoesNotContain("   at ", Messages, StringComparison.Ordinal);
        return this;
    }
}

/// <summary>Runs <c>junctions</c> as a user would.</summary>
internal static class CommandLine
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    /// <summary>The words that start the built program.</summary>
    public static string[] Executable { get; } = ["dotnet", Path.Combine(AppContext.BaseDirectory, "junctions.dll")];

    public static string Example(string name) => Path.Combine(Repository.Root, "examples", name);

    public static JsonElement Summary(string folder) => JsonElement.Parse(File.ReadAllText(Path.Combine(folder, "summary.json")));

    public static string StateSha256(string folder) => Summary(folder).GetProperty("state_sha256").GetString()!;

    /// <summary>In this process, which is far quicker than starting another.</summary>
    public static Reply Invoke(params string[] arguments)
    {
        using StringWriter output = new(), messages = new();
        var code = Commands.Invoke(arguments, new Shell(output, TextWriter.Synchronized(messages), () => CancellationToken.None));
        return new(code, output.ToString(), messages.ToString());
    }
}

/// <summary>A process that a test has started, and that does not outlive it.</summary>
internal sealed class Child : IDisposable
{
    private readonly Process process;
    private readonly Task<string> output;
    private readonly Task<string> messages;
    private readonly StringBuilder said = new();

    public Child(string[] command, string? folder = null, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true, RedirectStandardError = true, WorkingDirectory = folder };
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        process = Process.Start(start)!;
        (output, messages) = (ReadAll(process.StandardOutput, new()), ReadAll(process.StandardError, said));
    }

    public int Id => process.Id;

    /// <summary>Its messages so far.</summary>
    public string Said
    {
        get
        {
            lock (said)
            {
                return said.ToString();
            }
        }
    }

    public void AwaitMessage(string phrase, int times = 1) => Await(() => Said.AsSpan().Count(phrase) >= times);

    public void Signal(string name)
    {
        using var kill = new Child(["sh", "-c", $"kill -s {name} {process.Id}"]);
        kill.Finish().Is(0);
    }

    /// <summary>Waits for something that this process is to bring about.</summary>
    public void Await(Func<bool> condition)
    {
        for (var waiting = Stopwatch.StartNew(); !condition(); Thread.Sleep(20))
        {
            if (process.HasExited || waiting.Elapsed > CommandLine.Patience)
            {
                process.Kill(entireProcessTree: true);
                Assert.True(condition(), $"What was awaited never came:\n{Finish().Messages}");
            }
        }
    }

    public Reply Finish()
    {
        if (!process.WaitForExit(CommandLine.Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"The process did not end:\n{messages.Result}");
        }

        return new(process.ExitCode, output.Result, messages.Result);
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }

    private static Task<string> ReadAll(StreamReader reader, StringBuilder text) => Task.Factory.StartNew(
        () =>
        {
            var block = new char[4096];
            for (int length; (length = reader.Read(block)) > 0;)
            {
                lock (text)
                {
                    text.Append(block, 0, length);
                }
            }

            return text.ToString();
        },
        TaskCreationOptions.LongRunning);
}
