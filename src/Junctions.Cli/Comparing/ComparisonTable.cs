using System.Globalization;
using System.Text;
using Junctions.Formats.Results;
using Junctions.Formats.Text;
using Junctions.Networks;
using Junctions.Networks.Checks;
using static System.FormattableString;

namespace Junctions.Cli;

/// <summary>How one method did. It has no summary if it refused the scenario.</summary>
internal sealed record ComparisonRow(string Method, long Cells, RunSummary? Summary, string? Reason)
{
    public GaugeError? Error { get; init; }

    public bool Completed => Summary?.Outcome == RunOutcome.Completed;

    public string Status => Summary?.Outcome.ToString().ToLowerInvariant() ?? "refused";
}

/// <summary>The methods side by side, for the terminal and as CSV.</summary>
internal sealed class ComparisonTable
{
    public List<ComparisonRow> Rows { get; } = [];

    /// <summary>The first method that completed, which the rest are measured against.</summary>
    public ComparisonRow? Reference => Rows.Find(row => row.Completed);

    public void Save(string path) => WholeFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(string.Concat(Rows
        .Select(CsvLine)
        .Prepend("method,status,reference,depth_error,largest_depth_difference,discharge_error,cells,steps,setup_seconds,solve_seconds,speed_up,reason")
        .Select(line => line + "\n")))));

    public IEnumerable<string> Lines()
    {
        string[] heads = ["method", "depth error", "at worst", "discharge error", "cells", "time", "speed-up"];
        string[][] cells = [heads, .. Rows.Select(Cells)];
        var widths = heads.Select((_, column) => cells.Max(line => line.ElementAtOrDefault(column)?.Length ?? 0)).ToArray();
        return cells.Select((line, index) =>
            string.Join("  ", line.Select((text, column) => column == 0 ? text.PadRight(widths[0]) : text.PadLeft(widths[column])))
            + (line.Length == 1 ? $"  {Rows[index - 1].Status}{(Rows[index - 1].Reason is { } reason ? $": {reason}" : "")}" : ""));
    }

    private static string Percent(double? share) => share is null ? "-" : Invariant($"{100 * share:0.0} %");

    private double? SpeedUp(ComparisonRow row) => row.Completed ? Reference!.Summary!.SolveSeconds / row.Summary!.SolveSeconds : null;

    private string[] Cells(ComparisonRow row) => !row.Completed ? [row.Method] :
    [
        row.Method,
        row == Reference ? "reference" : Percent(row.Error?.Depth),
        row.Error is { } error ? Invariant($"{error.LargestDepth:0.0000} m") : "-",
        Percent(row.Error?.Discharge),
        Wording.Count(row.Cells),
        Invariant($"{row.Summary!.SolveSeconds:0.00} s"),
        SpeedUp(row)!.Value.ToString(SpeedUp(row) < 10 ? "0.0" : "0", CultureInfo.InvariantCulture),
    ];

    private string CsvLine(ComparisonRow row)
    {
        var (error, summary) = (row == Reference ? new(0, 0, 0) : row.Error, row.Summary);
        return Invariant($"{row.Method},{row.Status},{Reference?.Method},{error?.Depth:G6},{error?.LargestDepth:G6},{error?.Discharge:G6},")
            + Invariant($"{(summary is null ? null : (long?)row.Cells)},{summary?.Steps},{summary?.SetupSeconds:G4},{summary?.SolveSeconds:G4},")
            + Invariant($"{SpeedUp(row):G4},{CsvText.Cell(row.Reason ?? "")}");
    }
}
