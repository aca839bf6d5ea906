using System.Text.Json;

namespace Junctions.Benchmarks;

/// <summary>A finished run of the tool: its <c>summary.json</c>, and what the whole process took.</summary>
internal sealed record Run(JsonElement Summary, Finished Process)
{
    public double SolveSeconds => this["solve_seconds"];

    /// <summary>Cell updates per second.</summary>
    public double Rate => this["cell_updates"] / SolveSeconds;

    public double this[string key] => Summary.GetProperty(key).GetDouble();
}
