namespace Junctions;

/// <summary>One row of a two-column table, such as a time and a discharge.</summary>
/// <param name="Key">The first column, which rises down the table.</param>
/// <param name="Value">The second column.</param>
public readonly record struct TableRow(double Key, double Value);
