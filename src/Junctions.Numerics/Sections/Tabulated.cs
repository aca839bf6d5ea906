namespace Junctions.Numerics;

/// <summary>Sections of any shape, looked up one cell at a time.</summary>
internal readonly struct Tabulated : ISections<Scalar>
{
    private const int Margin = RowSet.Widest;

    private readonly CrossSection[] faces;
    private readonly (CrossSection Section, double Roughness, double Loss)[] sections;
    private readonly bool bankFriction;

    public Tabulated(IChannelGeometry geometry, int count, Scheme scheme)
    {
        var indices = Enumerable.Range(-Margin, count + 2 * Margin + 1);
        faces = [.. indices.Select(geometry.Face)];
        sections = [.. indices.Select(cell => (geometry.Cell(cell), geometry.Roughness(cell), geometry.Loss(cell)))];
        bankFriction = scheme.BankFriction;
    }

    public static bool AreaIsDepth => false;

    public WetFace<Scalar> Face(Scalar depth, nint face)
    {
        var section = faces[face + Margin];
        var wetted = section.At(depth);
        return new(wetted.Area, wetted.Moment, section.SignalDepth(depth, wetted));
    }

    // A face may be far wider than its cells: below a crown that they fill to, or above a berm that they do not reach.
    public Scalar SafeJump(Scalar areaJump, Scalar depthJump, ChannelCells cells, nint face)
    {
        var behind = sections[face + Margin - 1].Section.At(Math.Max(cells.Depth[face - 1] + depthJump.Value, 0)).Area - cells.Area[face - 1];
        var ahead = cells.Area[face] - sections[face + Margin].Section.At(Math.Max(cells.Depth[face] - depthJump.Value, 0)).Area;
        return Limiter.Minmod(areaJump, Limiter.Minmod<Scalar>(behind, ahead));
    }

    public Scalar Depth(Scalar area, nint cell) => sections[cell + Margin].Section.Depth(area);

    public Scalar SignalDepth(Scalar depth, Scalar area, nint cell)
    {
        var section = sections[cell + Margin].Section;
        return section.SignalDepth(depth, section.At(depth));
    }

    public Scalar AreaOffset(Scalar depth, Scalar depthOffset, nint cell) =>
        0.5 * (faces[cell + Margin + 1].At(depth + depthOffset).Area - faces[cell + Margin].At(depth - depthOffset).Area);

    public Scalar MeanArea(Scalar depth, Scalar area, Scalar depthOffset, nint cell)
    {
        var (section, spread) = (sections[cell + Margin].Section, Math.Min(Math.Abs(depthOffset), depth));

        // Over a smaller spread the difference would be mostly round-off, and the middle value is as good.
        return spread > 1e-4 * depth.Value
            ? (section.At(depth.Value + spread).Moment - section.At(depth.Value - spread).Moment) / (2 * spread)
            : area;
    }

    public Scalar Drag(Scalar depth, Scalar inverseArea, nint cell)
    {
        var (section, roughness, loss) = sections[cell + Margin];
        return section.Drag(roughness, depth, 1 / inverseArea.Value, bankFriction, loss);
    }
}
