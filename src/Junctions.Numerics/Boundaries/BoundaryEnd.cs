namespace Junctions.Numerics;

/// <summary>A channel's end at the edge of the network. It answers the channel's offer itself.</summary>
internal sealed class BoundaryEnd : ChannelEnd
{
    private readonly Mouth mouth;
    private readonly BoundaryFace face;
    private readonly Series? nodeInflow;
    private Boundary boundary;

    public BoundaryEnd(int inward, MouthSpec spec, BoundaryFace face, Boundary boundary, Series? nodeInflow)
        : base(inward)
    {
        (mouth, this.face, this.nodeInflow) = (new Mouth(spec, face.Scheme), face, nodeInflow);
        this.boundary = boundary;
        SetBoundary(boundary);
    }

    public override IEnumerable<Port> Ports => [];

    public override double[] Reply => mouth.Port.Reply;

    /// <summary>The node's inflow where the boundary does not carry it, which the end cell must take instead.</summary>
    public Series? CellInflow { get; private set; }

    public void SetBoundary(Boundary replacement) => (boundary, CellInflow) = replacement is WallBoundary && nodeInflow is not null
        ? (new DischargeBoundary(nodeInflow), null)
        : (replacement, nodeInflow);

    public override void Offer(ChannelCells cells) => mouth.Port.Offer.As<EndOffer>() = OfferOf(cells);

    /// <summary>The longest step for what may come in between two times.</summary>
    public double StableStep(double from, double to)
    {
        var (offer, spec) = (mouth.Offer, mouth.Spec);
        var speed = face.FastestWave(boundary, offer.Depth, offer.Velocity, spec.Bed, from, to);
        if (spec.Section.RectangleWidth == 0)
        {
            // A tapering conduit can be full at its end while the end cell is not.
            var atFace = spec.Section.Side(offer.Depth + Math.Max(spec.Rise / 2, 0), 0, face.Scheme.Gravity);
            speed = Math.Max(speed, Math.Abs(offer.Velocity) + atFace.Celerity.Value);
        }

        if (CellInflow?.Range(from, to).Max is > 0 and var most)
        {
            var critical = spec.Cell.CriticalDepth(most, face.Scheme.Gravity);
            speed = Math.Max(speed, 2 * spec.Cell.Celerity(critical, face.Scheme.Gravity));
        }

        return mouth.StableStep(speed);
    }

    /// <summary>Writes the reply for this step.</summary>
    /// <returns>The volume that came in.</returns>
    public double Answer(in TimeStep step)
    {
        mouth.OpenAlone(step.Length, atWall: boundary is WallBoundary);
        var (depth, velocity, bed) = mouth.Face;
        var flux = face.Flux(boundary, depth, velocity, mouth.Spec.Bed + bed, step);
        if (mouth.Spec.Flap && flux.Discharge > 0)
        {
            flux = new EndWave(face.Section, depth, velocity, face.Scheme.Gravity).Wall;
        }

        return mouth.Pass(flux, step.Length);
    }
}
