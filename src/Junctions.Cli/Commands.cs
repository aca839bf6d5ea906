using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using Junctions.Engine;
using Junctions.Networks.Checks;

namespace Junctions.Cli;

/// <summary>The commands, and what becomes of their errors.</summary>
internal static class Commands
{
    public static int Invoke(string[] arguments, Shell shell)
    {
        var root = new RootCommand("Simulates unsteady flow in networks of open channels.")
        {
            new RunCommand(shell),
            new CheckCommand(shell),
            new CompareCommand(shell),
            new GenerateCommand(shell),
            new NodeCommand(shell),
            new CertsCommand(shell),
            new ImportCommand(shell),
            new ReportCommand(shell),
        };

        foreach (var command in root.Subcommands)
        {
            command.Validators.Add(RefuseOptionsAsValues);
        }

        // A path may begin with @, and must not be taken for a file of arguments.
        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            return parsed.Errors.Count > 0 && parsed.Action is not HelpAction
                ? RefuseUsage(parsed, shell)
                : parsed.Invoke(new() { EnableDefaultExceptionHandler = false, Output = shell.Output, Error = shell.Messages });
        }
        catch (ScenarioException error)
        {
            shell.Problems(error.Problems);
            return ExitCode.BadInput;
        }
        catch (OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }
        catch (ClusterException error)
        {
            shell.Error(error.Message);
            return ExitCode.Failed;
        }
        catch (Exception error) when (error is UsageException or IOException or UnauthorizedAccessException)
        {
            shell.Error(error.Message);
            return ExitCode.BadInput;
        }
        catch (Exception error) when (Environment.GetEnvironmentVariable("JUNCTIONS_DEBUG") is null)
        {
            shell.Error(error is OutOfMemoryException
                ? "There is not enough memory. Use longer cells, or a machine with more."
                : $"Junctions has a fault: {error.Message} Please report it, with what JUNCTIONS_DEBUG=1 prints.");
            return ExitCode.Failed;
        }
    }

    // The parser would take 'run a.yaml --out --force' to name a folder '--force'.
    private static void RefuseOptionsAsValues(CommandResult command)
    {
        foreach (var given in command.Children.OfType<OptionResult>())
        {
            if (given.Tokens.FirstOrDefault(token => command.Command.Options.Any(option => option.Name == token.Value)) is { } next)
            {
                command.AddError($"{given.Option.Name} has no value. Give one before {next.Value}.");
            }
        }
    }

    private static int RefuseUsage(ParseResult parsed, Shell shell)
    {
        var command = parsed.CommandResult.Command;
        var known = command.Subcommands.Select(sub => sub.Name).Concat(command.Options.Select(option => option.Name)).ToList();
        var errors = command is RootCommand && parsed.UnmatchedTokens is [var first, ..]
            ? [$"There is no command {Wording.Quote(first)}."]
            : parsed.Errors.Select(error => error.Message.ReplaceLineEndings(" ").Replace("\t", "")).ToList();
        errors.ForEach(shell.Error);

        if (parsed.UnmatchedTokens.Select(token => Wording.Nearest(token, known)).FirstOrDefault(word => word is not null) is { } nearest)
        {
            shell.Say($"Did you mean '{nearest}'?");
        }

        shell.Say(command is RootCommand
            ? $"Use {Wording.OneOf([.. command.Subcommands.Select(sub => sub.Name)])}. See 'junctions --help'."
            : $"See 'junctions {command.Name} --help'.");
        return ExitCode.BadInput;
    }
}

internal static class ExitCode
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadInput = 2;
    public const int Interrupted = 130;
}

/// <summary>The command line asks for something that cannot be done. The message says why, and what to do.</summary>
internal sealed class UsageException(string message) : Exception(message);
