using System.Globalization;

namespace Junctions.Formats.Swmm;

/// <summary>A row cannot be understood. Reading goes on with the next one.</summary>
internal sealed class RowException(Problem problem) : Exception(problem.Message)
{
    public Problem Problem { get; } = problem;
}

/// <summary>One line of a model, as fields. Each getter names its field, so that a fault can be told in SWMM's words.</summary>
internal sealed record Row(string File, int Line, string Section, string[] Fields)
{
    private const double LargestNumber = 1e12;

    public string Name => Fields[0];

    public int Count => Fields.Length;

    /// <summary>Whether the field is there, and is neither <c>""</c> nor <c>*</c>.</summary>
    public bool Has(int field) => field < Count && Fields[field] is not ("" or "*");

    /// <summary>SWMM takes any field that begins with a keyword as that keyword.</summary>
    public bool Is(int field, string keyword) =>
        field < Count && Fields[field].StartsWith(keyword, StringComparison.OrdinalIgnoreCase);

    public string Text(int field, string what) =>
        field < Count && Fields[field] != "" ? Fields[field] : throw Fault($"{what} is missing. Give it as field {field + 1}.");

    public double Number(int field, string what)
    {
        var text = Text(field, what);
        if (!double.TryParse(text.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value))
        {
            throw Fault(text.Contains(',')
                ? $"{what} is '{Short(text)}'. Write it with a decimal point and no commas, and part the fields with spaces."
                : $"{what} is '{Short(text)}', which is not a number. Check that no field before it is missing or has a space in it.");
        }

        return Math.Abs(value) <= LargestNumber ? value : throw Fault($"{what} is '{Short(text)}'. Give a number within ±1e12.");
    }

    public double Number(int field, string what, double otherwise) => Has(field) ? Number(field, what) : otherwise;

    public double Positive(int field, string what) =>
        Number(field, what) is > 0 and var value ? value : throw Fault($"{what} is {Fields[field]}. It must be above zero.");

    /// <summary>An optional field that is zero when absent.</summary>
    public double NotNegative(int field, string what) =>
        Number(field, what, 0) is >= 0 and var value ? value : throw Fault($"{what} is {Fields[field]}. It must not be negative.");

    public string Keyword(int field, string what, params string[] keywords)
    {
        var text = Text(field, what);
        return Array.Find(keywords, keyword => Is(field, keyword))
            ?? throw Fault($"{what} is '{Short(text)}'. Use one of {string.Join(", ", keywords)}.");
    }

    public bool Yes(int field, string what) => Has(field) && Keyword(field, what, "YES", "NO") == "YES";

    public Problem Problem(string message) =>
        new($"[{Section}] {Short(Name)}".TrimEnd(), message) { File = File, Line = Line };

    public RowException Fault(string message) => new(Problem(message));

    /// <summary>Enough of a field to recognise it by, without control characters.</summary>
    public static string Short(string text) =>
        string.Concat(text.Take(60).Select(letter => char.IsControl(letter) ? '?' : letter)) + (text.Length > 60 ? "…" : "");
}
