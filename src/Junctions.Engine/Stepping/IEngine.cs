namespace Junctions.Engine;

/// <summary>Carries out the ticks of a clock. Between legs the network is at rest, and may be read.</summary>
internal interface IEngine : IDisposable
{
    /// <summary>The elements in this process.</summary>
    Holdings Holdings { get; }

    int Actors { get; }

    /// <summary>How the user could make this run faster.</summary>
    string? Hint => null;

    /// <summary>Has every element publish afresh, as it must before the first step and after any change.</summary>
    Limit Publish(Clock clock);

    /// <summary>Steps to the end of the clock's leg, and returns the limit on the step after.</summary>
    Limit Advance(Clock clock, Limit limit);

    /// <summary>Visits each row in order.</summary>
    void Gather(Aspect aspect, Range rows, Action<Row> visit) => Holdings.Gather(aspect, rows, visit);

    /// <summary>Takes the state of every element, in order, from a source that visits them.</summary>
    void Restore(Action<Action<Row>> source) => source(Holdings.Restore);

    Fault? FindFault() => Holdings.Fault;

    /// <summary>An index into <see cref="Members"/>.</summary>
    int MemberOf(int element) => 0;

    /// <summary>May be called from any thread at any time.</summary>
    IReadOnlyList<MemberStatus> Members();
}
