using Junctions.Numerics;

namespace Junctions.Networks;

internal enum ElementKind
{
    Channel,
    Junction,
    Mesh,
    Basin,
    Pool,
}

/// <summary>All that is known of an element without holding its cells, and the means to build it.</summary>
internal abstract class ElementPlan
{
    /// <summary>The scenario's name for it. The parts of a split channel or basin share one.</summary>
    public abstract string Name { get; }

    public abstract ElementKind Kind { get; }

    public abstract int Cells { get; }

    /// <summary>The cost of one step, in updates of a channel cell.</summary>
    public abstract double Work { get; }

    /// <summary>A channel's; infinite for the rest, which divide a step themselves.</summary>
    public virtual double CellLength => double.PositiveInfinity;

    /// <summary>A new element with the water of the start.</summary>
    public abstract Element Build();

    /// <summary>Where its cells lie. Made on each call.</summary>
    public abstract Shape Shape();

    /// <summary>The place of a cell in words, such as "channel 'main' at 120 m".</summary>
    public abstract string Describe(int cell);

    /// <summary>What the user should know about how the run went here, given the final cells.</summary>
    public virtual IEnumerable<string> Review(ReadOnlySpan<CellState> cells) => [];
}
