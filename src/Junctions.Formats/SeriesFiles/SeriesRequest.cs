using Junctions.Formats.Text;

namespace Junctions.Formats.SeriesFiles;

/// <summary>What a scenario asks of a CSV file. Whatever is null is worked out from the file, if that can be done safely.</summary>
internal sealed record SeriesRequest(string File)
{
    /// <summary>A heading, or a number from 1.</summary>
    public string? Column { get; init; }

    public string? TimeColumn { get; init; }

    public DateOrder? DateOrder { get; init; }

    public DecimalMark? Decimal { get; init; }

    /// <summary>The date that dates count from.</summary>
    public Moment? Start { get; init; }

    /// <summary>How long the run is, in seconds.</summary>
    public double? End { get; init; }

    /// <summary>Whether these are observations, which may have gaps and come in any order.</summary>
    public bool Measured { get; init; }
}

/// <summary>A column's heading, and its values by time in seconds.</summary>
internal sealed record SeriesColumn(string Name, IReadOnlyList<TableRow> Rows, List<Problem> Warnings);
