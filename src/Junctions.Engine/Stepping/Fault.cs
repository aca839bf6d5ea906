namespace Junctions.Engine;

/// <summary>The calls that make up a step, in their order.</summary>
internal enum Phase
{
    Advance,
    Publish,
    Prepare,
}

/// <summary>An element threw. Its neighbours may then throw too, so only the earliest fault of a step is told.</summary>
internal sealed record Fault(Phase Phase, int Element, int Cell, double Time, string Reason)
{
    public static Fault? Earliest(Fault? a, Fault? b) =>
        a is null || (b is not null && (b.Phase, b.Element).CompareTo((a.Phase, a.Element)) < 0) ? b : a;
}
