namespace Junctions.Formats.Results;

internal static class CsvText
{
    /// <summary>A name as one cell that a spreadsheet will not run as a formula, whichever separator its locale expects.</summary>
    public static string Cell(string name)
    {
        var text = name.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{name}" : name;
        return text.Any(",;\"\t\r\n".Contains) || text != text.Trim() ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }
}
