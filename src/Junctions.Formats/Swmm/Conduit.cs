namespace Junctions.Formats.Swmm;

/// <summary>A row of <c>[CONDUITS]</c> with its cross-section and losses, in SI units.</summary>
internal sealed class Conduit
{
    public Conduit(Row row, Row? losses, Model model)
    {
        var section = model.CrossSection(row);
        Row = row;
        (From, To) = model.Ends(row);
        Shape = ConduitShape.Read(section, model);
        Length = row.Positive(3, "The length") * model.Options.Length / Shape.Meander;
        Manning = Shape.Manning ?? row.Positive(4, "The roughness");
        FromBed = model.OffsetLevel(row, 5, "InOffset", From) + Shape.Fill;
        ToBed = model.OffsetLevel(row, 6, "OutOffset", To) + Shape.Fill;
        InitialFlow = row.Number(7, "InitFlow", 0) * model.Options.Flow;
        Barrels = ReadBarrels(section, model.Findings);
        if (row.Number(8, "MaxFlow", 0) > 0)
        {
            model.Findings.Unsupported(row.Problem("A limit on a conduit's flow (MaxFlow) is not simulated"), "the flow has no limit");
        }

        if (section.Number(7, "The culvert code", 0) > 0)
        {
            model.Findings.Unsupported(section.Problem("Culvert inlet control is not simulated"), "it is a plain conduit");
        }

        if (losses is not null)
        {
            Losses = (losses.NotNegative(1, "Kentry"), losses.NotNegative(3, "Kavg"), losses.NotNegative(2, "Kexit"));
            Flap = losses.Yes(4, "The flap gate flag");
            if (losses.Number(5, "The seepage rate", 0) > 0)
            {
                model.Findings.Unsupported(losses.Problem("Seepage from conduits is not simulated"), "they are watertight");
            }
        }

        From.ReachUpTo(FromBed + Shape.Height);
        To.ReachUpTo(ToBed + Shape.Height);
        From.Conduits.Add(this);
        To.Conduits.Add(this);
    }

    public Row Row { get; }

    public ModelNode From { get; }

    public ModelNode To { get; }

    public ConduitShape Shape { get; }

    public double Length { get; }

    public double Manning { get; }

    public double FromBed { get; }

    public double ToBed { get; }

    public double InitialFlow { get; }

    public int Barrels { get; }

    public (double Entry, double Middle, double Exit) Losses { get; }

    public bool Flap { get; }

    /// <summary>Of its bed, whichever way it falls. SWMM gives a flat conduit a drop of a thousandth of a foot.</summary>
    public double Slope => Math.Max(Math.Abs(FromBed - ToBed), 0.001 * ModelOptions.Foot) / Length;

    public double TopWidth => Barrels * Shape.Geometry.At(Shape.Height).Width;

    public double BedAt(ModelNode node) => node == From ? FromBed : ToBed;

    private static int ReadBarrels(Row section, Findings findings)
    {
        var barrels = section.Number(6, "The number of barrels", 1);
        if (section.Is(1, "IRREGULAR"))
        {
            if (barrels > 1)
            {
                findings.Note(section.Problem("As in SWMM, a transect has one barrel, whatever this row says."));
            }

            return 1;
        }

        return barrels is >= 1 and <= 127 && double.IsInteger(barrels)
            ? (int)barrels
            : throw section.Fault($"The number of barrels is {section.Fields[6]}. Give a whole number from 1 to 127.");
    }
}
