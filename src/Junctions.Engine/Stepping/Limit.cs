namespace Junctions.Engine;

/// <summary>The longest stable step, and the element that sets it.</summary>
internal readonly record struct Limit(double Step, int Element)
{
    public static Limit None => new(double.PositiveInfinity, -1);

    public bool IsFault => Step < 0;

    /// <summary>Shorter than any step, so word of a fault reaches the coordinator by the path that every limit takes.</summary>
    public static Limit Fault(int element) => new(-1, element);

    /// <summary>Ties go to the first element, so the order of reduction does not matter.</summary>
    public static Limit Min(Limit a, Limit b) => b.Step < a.Step || (b.Step == a.Step && b.Element < a.Element) ? b : a;
}
