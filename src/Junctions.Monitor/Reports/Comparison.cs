using System.Globalization;
using System.Text.Json;
using Junctions.Formats.Results;

namespace Junctions.Monitor;

/// <summary>The data of the page that sets methods side by side, from <c>compare.csv</c> and the folder of each method in it.</summary>
internal static class Comparison
{
    private const int MostMethods = 8;

    /// <exception cref="IOException">The results cannot be read.</exception>
    public static byte[] Data(string folder)
    {
        var rows = ReadTable(Path.Combine(folder, ResultFolder.Comparison));
        string? name = null;
        return JsonWriting.Object(json =>
        {
            json.Objects("methods", rows, row =>
            {
                WriteRow(json, row);

                // A method that refused the scenario has no folder.
                var own = Path.Combine(folder, row["method"]);
                if (File.Exists(Path.Combine(own, ResultFolder.Frames)))
                {
                    using var results = ResultReader.Open(own);
                    Report.WriteGauges(json, results, StoredSummary.Read(own), rows.Length);
                    name ??= results.Title;
                }
            });
            json.WriteString("name", name);
        });
    }

    private static void WriteRow(Utf8JsonWriter json, Dictionary<string, string> row)
    {
        foreach (var (column, cell) in row)
        {
            if (double.TryParse(cell, CultureInfo.InvariantCulture, out var number))
            {
                json.Number(column, number);
            }
            else
            {
                json.WriteString(column, cell is ['"', .. var quoted, '"'] ? quoted.Replace("\"\"", "\"") : cell is "" ? null : cell);
            }
        }
    }

    // Only the last column, the reason for a failure, can hold a comma.
    private static Dictionary<string, string>[] ReadTable(string path)
    {
        string[] lines = [.. File.ReadLines(path).Where(line => line.Length > 0).Take(1 + MostMethods)];
        var heads = lines.FirstOrDefault()?.Split(',') ?? [];
        string[][] rows = [.. lines.Skip(1).Select(line => line.Split(',', heads.Length))];
        return heads is ["method", "status", ..] && heads.Distinct().Count() == heads.Length && rows.All(cells => cells.Length == heads.Length)
            ? [.. rows.Select(cells => heads.Zip(cells).ToDictionary())]
            : throw new IOException($"'{path}' is not as 'junctions compare' wrote it. Compare the methods again.");
    }
}
