using System.CommandLine;
using Junctions.Monitor;
using Junctions.Networks;

namespace Junctions.Cli;

/// <summary>Writes the report of every run, once its other files are whole.</summary>
internal sealed class ReportFeature : IRunFeature
{
    public void Prepare(ParseResult parsed, RunSetup run) => run.Observers.Add(new Reporter(run));

    /// <summary>The results are good without their pictures, so a failure here is only a warning.</summary>
    public static void Write(string folder, Shell shell)
    {
        try
        {
            Report.Write(folder);
        }
        catch (Exception error)
        {
            shell.Warnings([$"There is no report. {error.Message} 'junctions report' tries again."]);
        }
    }

    private sealed class Reporter(RunSetup run) : IRunObserver
    {
        public void Finish(RunSummary summary) => Write(run.Folder, run.Shell);
    }
}
