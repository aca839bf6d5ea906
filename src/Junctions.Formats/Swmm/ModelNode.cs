namespace Junctions.Formats.Swmm;

/// <summary>A junction, divider, storage unit or outfall, in SI units, and the links that meet it.</summary>
internal sealed class ModelNode(Row row, double invert)
{
    public Row Row { get; } = row;

    public string Name => Row.Name;

    public double Invert { get; } = invert;

    public double MaxDepth { get; set; }

    public double InitialDepth { get; init; }

    public double SurchargeDepth { get; init; }

    /// <summary>Zero where flood water is lost.</summary>
    public double PondedArea { get; init; }

    public List<TableRow>? Storage { get; set; }

    /// <summary>What lies beyond an outfall. Null at other nodes.</summary>
    public Boundary? Outfall { get; init; }

    public Series? Inflow { get; set; }

    public List<Conduit> Conduits { get; } = [];

    public bool HasStructure { get; set; }

    /// <summary>The level above which water is lost, if it ever is.</summary>
    public double? Rim => Outfall is null && PondedArea == 0 && MaxDepth + SurchargeDepth > 0 ? Invert + MaxDepth + SurchargeDepth : null;

    /// <summary>Whether it only joins conduits: it has no storage, boundary or structure.</summary>
    public bool IsPlain => Storage is null && Outfall is null && PondedArea == 0 && !HasStructure;

    /// <summary>SWMM deepens a node to the crown of each link, unless it is an open storage unit.</summary>
    public void ReachUpTo(double crown)
    {
        if (Row.Section != "STORAGE" || SurchargeDepth > 0)
        {
            MaxDepth = Math.Max(MaxDepth, crown - Invert);
        }
    }
}
