using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>
/// Where triangles meet a 1D channel. Each border solves the Riemann problem against the channel's one face, for its share of
/// the width, and the channel gets the sum.
/// </summary>
internal sealed class MouthOpening(TriangleCells cells, Border[] borders, MouthSpec spec, Scheme scheme) : Opening(cells, borders)
{
    private readonly Mouth mouth = new(spec, scheme);
    private MouthFlux total;

    public override IEnumerable<Port> Ports => [mouth.Port];

    /// <summary>
    /// The channel's velocity over the triangles' for one discharge. It is not one where the section is no rectangle, and is
    /// kept near one where the section is nearly empty or surcharged.
    /// </summary>
    private double Gearing => spec.Section.RectangleWidth > 0 || mouth.Offer.Depth <= Scheme.DryDepth
        ? 1
        : Math.Clamp(Width * mouth.Offer.Depth / spec.Section.At(mouth.Offer.Depth).Area, 0.5, 2);

    public override double StableStep(double from, double to)
    {
        ref readonly var offer = ref mouth.Offer;
        var wave = Math.Abs(offer.Velocity) + spec.Section.Side(offer.Depth, 0, scheme.Gravity).Celerity.Value;
        if (spec.Section.RectangleWidth == 0)
        {
            // A section's waves and width may exceed those of the triangles filled as deep.
            var depth = Math.Max(offer.Depth, Mean().Depth);
            wave = Math.Max(wave, spec.Section.Side(depth, 0, scheme.Gravity).Celerity.Value);
            wave *= Math.Max(spec.Section.At(depth).Width / Width, 1);
        }

        return scheme.Cfl * Radius / wave;
    }

    public override double StepBeyond(double wave) => mouth.StableStep(
        spec.Section.RectangleWidth > 0 ? wave : Math.Max(wave, spec.Section.Side(Mean().Depth, 0, scheme.Gravity).Celerity.Value));

    public override void Open(double step)
    {
        if (Rises(out _) is var (rises, distance))
        {
            mouth.OpenTowards(step, rises, distance);
        }
        else
        {
            mouth.OpenAlone(step);
        }
    }

    /// <summary>Every ghost follows the mean slope into the channel, which leaves the differences across the mouth as they are.</summary>
    [MethodImpl(Hot.Loop)]
    public override void FillGhosts()
    {
        var (rises, distance) = Rises(out var gearing) ?? (default, 1);
        foreach (ref readonly var border in Borders.AsSpan())
        {
            var share = Math.Min(ToGhost(border) / distance, 1);
            var deepening = Math.Max(share * rises.Depth, -Cells.Depth[border.Cell]);
            var velocity = Cells.Velocity(border.Cell) + share * rises.Velocity / gearing * border.Normal;
            Cells.SetGhost(border, deepening, share * rises.Level - deepening, velocity);
        }
    }

    [MethodImpl(Hot.Loop)]
    public override void FindFluxes(in TimeStep step)
    {
        var (gearing, drawn) = (Gearing, 0.0);
        total = default;
        foreach (ref readonly var border in Borders.AsSpan())
        {
            var (depth, outward) = (Cells.FaceDepth[border.Face], Cells.FaceVelocity(border).Dot(border.Normal));
            var flux = mouth.FluxFrom(depth, gearing * outward, Cells.FaceLevel[border.Face] - depth - (spec.Bed - Cells.Datum));
            var share = border.Length / Width;
            SetFlux(border, share * flux.Discharge, share * (flux.OutsidePush + (1 - gearing) * outward * flux.Discharge));
            Cells.SpeedLimit[border.Cell] = Math.Max(Cells.SpeedLimit[border.Cell], flux.Speed);
            total = new(0, total.Push + share * flux.Push, Math.Max(total.Speed, flux.Speed));
            drawn -= share * Math.Min(flux.Discharge, 0) * step.Length;
        }

        if (drawn > mouth.Spare)
        {
            foreach (ref readonly var border in Borders.AsSpan())
            {
                Cells.Mass[border.Edge] *= Cells.Mass[border.Edge] < 0 ? mouth.Spare / drawn : 1;
            }
        }
    }

    [MethodImpl(Hot.Loop)]
    public override void Settle(in TimeStep step, ref Ledger ledger)
    {
        double outflow = 0, leaving = Hll.Tiny, sideways = 0;
        foreach (ref readonly var border in Borders.AsSpan())
        {
            var mass = Cells.Mass[border.Edge];
            (outflow, leaving) = (outflow + mass, leaving + Math.Max(mass, 0));
            sideways += Math.Max(mass, 0) * border.Normal.Cross(Cells.FaceVelocity(border));
        }

        mouth.Pass(total with { Discharge = outflow }, step.Length, sideways / leaving);
    }

    /// <summary>The channel's end cell less the row of triangles, and the distance between; null unless one sheet of water joins them.</summary>
    private (Offsets<double>, double)? Rises(out double gearing)
    {
        ref readonly var offer = ref mouth.Offer;
        var (mean, bed) = (Mean(), spec.Bed - Cells.Datum);
        gearing = Gearing;
        var deepening = offer.Depth - mean.Depth;
        var joined = Math.Min(mean.Shallowest, offer.Depth) > Math.Abs(bed - mean.Bed) + Scheme.DryDepth;
        return joined
            ? (new(deepening, deepening + (bed - mean.Bed), offer.Velocity - gearing * mean.Velocity), (mean.ToGhost + spec.CellLength) / 2)
            : null;
    }

    [MethodImpl(Hot.Loop)]
    private (double Depth, double Shallowest, double Bed, double Velocity, double ToGhost) Mean()
    {
        double depth = 0, shallowest = double.MaxValue, bed = 0, flow = 0, toGhost = 0;
        foreach (ref readonly var border in Borders.AsSpan())
        {
            var (share, own) = (border.Length / Width, Cells.Depth[border.Cell]);
            (depth, shallowest, bed) = (depth + share * own, Math.Min(shallowest, own), bed + share * Cells.Bed[border.Cell]);
            flow += share * own * Cells.Velocity(border.Cell).Dot(border.Normal);
            toGhost += share * ToGhost(border);
        }

        return (depth, shallowest, bed, flow / (depth + Hll.Tiny), toGhost);
    }
}
