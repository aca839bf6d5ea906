using Junctions.Numerics;
using static System.FormattableString;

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
    public virtual IEnumerable<string> Review(ReadOnlySpan<CellState> cells)
    {
        var floods = new List<string>();
        for (var cell = 0; cell < cells.Length; cell++)
        {
            if (cells[cell].Flooded > 0)
            {
                floods.Add(Invariant($"{cells[cell].Flooded:G4} m³ flooded over the rim of {Describe(cell)} and was lost."));
            }
        }

        return floods;
    }

    /// <summary>A warning if the water at a node rose above the last row of its rating.</summary>
    public static IEnumerable<string> ReviewRating(Node node, double peakLevel) =>
        node.Boundary is RatingBoundary { Table: [.., var last] } && peakLevel - last.Key > 1e-6
            ? [Invariant($"Water rose {peakLevel - last.Key:G3} m above the rating of node '{node.Name}', ")
                + Invariant($"whose outflow was held at {last.Value:G4} m³/s. Add higher rows to its table.")]
            : [];
}
