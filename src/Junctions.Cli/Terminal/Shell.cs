using System.Globalization;
using Junctions.Networks;
using Junctions.Networks.Checks;

namespace Junctions.Cli;

/// <summary>What a command has of the outside world. Text goes out through it, so that a name cannot steer the terminal.</summary>
/// <param name="Output">Standard output, for what was asked for.</param>
/// <param name="Messages">Standard error, for messages and progress.</param>
/// <param name="CatchInterrupts">Gives the token that Ctrl-C cancels. Until it is called, Ctrl-C ends the process.</param>
/// <param name="IsTerminal">Whether messages go to a terminal that can redraw a line.</param>
internal sealed record Shell(TextWriter Output, TextWriter Messages, Func<CancellationToken> CatchInterrupts, bool IsTerminal = false)
{
    private const int MostWarnings = 20;

    public static Shell OfThisProcess(Interrupts interrupts) =>
        new(Console.Out, Console.Error, interrupts.Catch, !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb");

    public static string Printable(string text) => string.Concat(text.Select(letter =>
        letter != '\n' && (char.IsControl(letter) || letter is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
            ? string.Create(CultureInfo.InvariantCulture, $"\\u{(int)letter:x4}")
            : letter.ToString()));

    public void Print(string line) => Output.WriteLine(Printable(line));

    public void Say(string line) => Messages.WriteLine(Printable(line));

    public void Error(string message) => Say($"error: {message}");

    /// <summary>Shows the first few, and says where the rest are.</summary>
    public void Warnings(IReadOnlyList<string> warnings, string? rest = null)
    {
        foreach (var warning in warnings.Take(rest is null ? int.MaxValue : MostWarnings))
        {
            Say($"warning: {warning}");
        }

        if (rest is not null && warnings.Count > MostWarnings)
        {
            Say($"warning: {Wording.Count(warnings.Count - MostWarnings)} more are in {rest}.");
        }
    }

    public void Problems(IReadOnlyList<Problem> problems)
    {
        foreach (var problem in problems)
        {
            Error(problem.ToString().Replace("\n", "\\n"));
        }

        if (problems.Count > 1)
        {
            Say(problems.Count < Limits.Problems ? $"{problems.Count} problems." : $"Stopped after {problems.Count} problems.");
        }
    }
}
