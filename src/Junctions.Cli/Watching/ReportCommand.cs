using System.CommandLine;
using Junctions.Monitor;

namespace Junctions.Cli;

internal sealed class ReportCommand : Command
{
    public ReportCommand(Shell shell)
        : base("report", "Writes report.html again from a run's results.")
    {
        var folder = new Argument<string>("DIR") { Description = "The folder that run or compare wrote." };
        Arguments.Add(folder);
        SetAction(parsed =>
        {
            shell.Say($"Wrote {Report.Write(parsed.GetRequiredValue(folder))}.");
            return ExitCode.Done;
        });
    }
}
