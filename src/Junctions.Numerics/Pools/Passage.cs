namespace Junctions.Numerics;

/// <summary>A structure between two pools of an element, by their indices.</summary>
internal sealed class Passage(StructureLaw law, int from, int to)
{
    public StructureLaw Law => law;

    public int From => from;

    public int To => to;

    /// <summary>At the end of the last step.</summary>
    public double Discharge { get; set; }

    public double PeakDischarge { get; set; }

    /// <summary>Its law's discharge, as far as the pool that it draws from has water.</summary>
    public double DischargeAt(Pool[] pools, double fromLevel, double toLevel)
    {
        var discharge = law.Discharge(fromLevel, toLevel);
        return discharge * (discharge > 0 ? pools[from].Wetness(fromLevel) : pools[to].Wetness(toLevel));
    }
}
