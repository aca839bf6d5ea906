namespace Junctions.Numerics;

/// <summary>Tables as functions: linear between rows, and holding their end values.</summary>
internal static class Tables
{
    public static double At(this IReadOnlyList<TableRow> rows, double key) => rows.Between(rows.RowAfter(key), key);

    /// <summary>The first row whose key is greater, or the count.</summary>
    public static int RowAfter(this IReadOnlyList<TableRow> rows, double key)
    {
        var (low, high) = (0, rows.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = rows[middle].Key > key ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    public static double Integral(this IReadOnlyList<TableRow> rows, double from, double to)
    {
        var sum = 0.0;
        for (var row = rows.RowAfter(from); from < to; row++)
        {
            var stop = row < rows.Count ? Math.Min(rows[row].Key, to) : to;
            sum += stop > from ? (stop - from) * rows.Between(row, (from + stop) / 2) : 0;
            from = stop;
        }

        return sum;
    }

    public static (double Min, double Max) Range(this IReadOnlyList<TableRow> rows, double from, double to)
    {
        var (first, last) = (rows.At(from), rows.At(to));
        var (min, max) = (Math.Min(first, last), Math.Max(first, last));
        for (var row = rows.RowAfter(from); row < rows.Count && rows[row].Key <= to; row++)
        {
            (min, max) = (Math.Min(min, rows[row].Value), Math.Max(max, rows[row].Value));
        }

        return (min, max);
    }

    private static double Between(this IReadOnlyList<TableRow> rows, int rowAfter, double key)
    {
        if (rowAfter == 0 || rowAfter == rows.Count)
        {
            return rows[Math.Max(rowAfter - 1, 0)].Value;
        }

        var (before, after) = (rows[rowAfter - 1], rows[rowAfter]);
        return before.Value + (after.Value - before.Value) * ((key - before.Key) / (after.Key - before.Key));
    }
}
