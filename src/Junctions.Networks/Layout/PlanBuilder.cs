using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>Collects the elements and links of a plan. Hubs add theirs first, and the channels follow.</summary>
internal sealed class PlanBuilder(Scheme scheme)
{
    private readonly Dictionary<ArmSite, (int Element, int Port)> owners = [];

    public Scheme Scheme => scheme;

    public List<ElementPlan> Elements { get; } = [];

    public List<Link> Links { get; } = [];

    public List<Station> Stations { get; } = [];

    public Dictionary<string, BoundarySite> Ends { get; } = [];

    /// <summary>Returns the element's index.</summary>
    public int Add(ElementPlan element)
    {
        Elements.Add(element);
        return Elements.Count - 1;
    }

    /// <summary>Says that this port of this element is the <see cref="Mouth"/> of an arm.</summary>
    public void Own(ArmSite arm, int element, int port) => owners.Add(arm, (element, port));

    /// <summary>Links a channel's port to whatever owns that end.</summary>
    public void Feed(ArmSite arm, int element, int port) => Links.Add(new(element, port, owners[arm].Element, owners[arm].Port));
}
