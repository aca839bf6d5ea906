using Junctions.Numerics;

namespace Junctions.Networks;

/// <summary>A channel from node to node, before it is cut into cells: its line, bed, sections and water by distance.</summary>
internal sealed class Course
{
    private readonly Scenario scenario;
    private readonly TableRow[] sectionPlaces;
    private readonly SectionForms[] sections;
    private readonly TableRow[] roughness;

    public Course(Scenario scenario, int index, NodeSite from, NodeSite to, SectionLibrary library)
    {
        (this.scenario, Index, Channel) = (scenario, index, scenario.Channels[index]);
        Line = new(from.Node.At, Channel.Via, to.Node.At, Channel.FromOffset, Channel.ToOffset);
        Length = Channel.Length ?? Line.Length;
        Bed = Channel.Bed ?? [new(0, from.Node.Bed), new(Length, to.Node.Bed)];

        var given = Channel.Width is { } width ? [new RectangleSection(width)] : Channel.Sections;
        sections = [.. given.Select(section => library.Forms(section, Channel.Barrels))];
        sectionPlaces = [.. given.Select((section, place) => new TableRow(section.At, place))];
        IsPrismatic = sections.All(forms => ReferenceEquals(forms, sections[0]));
        roughness = RoughnessSteps();

        var plain = IsPrismatic && roughness.All(row => row.Value == roughness[0].Value) && Channel.Losses.Count == 0;
        Family = sections.Any(forms => forms.Trapezoid is null) ? SectionFamily.Tabulated
            : plain && sections[0].Table.RectangleWidth > 0 ? SectionFamily.Rectangle
            : SectionFamily.Trapezoids;
        (From, To) = (new(this, from, isStart: true), new(this, to, isStart: false));
    }

    /// <summary>Among the scenario's channels.</summary>
    public int Index { get; }

    public Channel Channel { get; }

    public string Path => $"channels.{Channel.Name}";

    public CentreLine Line { get; }

    public double Length { get; }

    public IReadOnlyList<TableRow> Bed { get; }

    public SectionFamily Family { get; }

    public bool IsPrismatic { get; }

    public ArmSite From { get; }

    public ArmSite To { get; }

    /// <summary>The length that its cells should have.</summary>
    public double CellSize { get; set; }

    /// <summary>Its cells, once the hubs at its ends have taken their reaches; null if they have taken it all.</summary>
    public ChannelGrid? Grid { get; set; }

    /// <summary>A stated length stretches the line.</summary>
    public double OnLine(double distance) => Channel.Length is null ? distance : distance / Length * Line.Length;

    public Point PointAt(double distance) => Line.At(OnLine(distance));

    public CrossSection SectionAt(double distance)
    {
        var (before, after, share) = SectionsAround(distance);
        return before.Table.Towards(after.Table, share);
    }

    public Trapezoid TrapezoidAt(double distance)
    {
        var (before, after, share) = SectionsAround(distance);
        return before.Trapezoid.GetValueOrDefault().Towards(after.Trapezoid.GetValueOrDefault(), share);
    }

    public double WidthAt(double distance)
    {
        var (before, after, share) = SectionsAround(distance);
        return before.Width + share * (after.Width - before.Width);
    }

    /// <summary>The mean of g n² between two distances.</summary>
    public double Roughness(double from, double to) =>
        roughness.Length == 1 || to <= from ? roughness.At(from) : roughness.Integral(from, to) / (to - from);

    /// <summary>The water at the start at this distance; null is dry.</summary>
    public InitialState? InitialAt(double distance)
    {
        foreach (var state in Channel.Initial)
        {
            if (!(distance >= state.Until))
            {
                return state;
            }
        }

        return scenario.Initial;
    }

    private (SectionForms Before, SectionForms After, double Share) SectionsAround(double distance)
    {
        var place = IsPrismatic ? 0 : sectionPlaces.At(distance);
        var before = (int)place;
        return (sections[before], sections[Math.Min(before + 1, sections.Length - 1)], place - before);
    }

    private TableRow[] RoughnessSteps()
    {
        var usual = Channel.Manning ?? scenario.Physics.Manning;
        TableRow Row(double distance, double manning) => new(distance, scenario.Physics.Gravity * manning * manning);
        if (Channel.Reaches.All(reach => (reach.Manning ?? usual) == usual))
        {
            return [Row(0, usual)];
        }

        var (rows, start) = (new List<TableRow>(), 0.0);
        foreach (var reach in Channel.Reaches)
        {
            rows.AddRange(Row(start, reach.Manning ?? usual), Row(reach.Until, reach.Manning ?? usual));
            start = reach.Until;
        }

        return start < Length * (1 - 1e-9) ? [.. rows, Row(start, usual)] : [.. rows];
    }
}
