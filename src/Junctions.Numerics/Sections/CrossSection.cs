using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>A section filled to some depth: its area, the first moment of that area about the surface, and the surface width.</summary>
internal readonly record struct Wetted(double Area, double Moment, double Width);

/// <summary>From this height up to the next band, the width and the wetted perimeter grow linearly.</summary>
internal readonly record struct Band(double Height, double Width, double Widening, double Perimeter, double PerimeterGrowth)
{
    public Band MovedTo(double height) => this with
    {
        Height = height,
        Width = Width + Widening * (height - Height),
        Perimeter = Perimeter + PerimeterGrowth * (height - Height),
    };
}

/// <summary>Any cross-section, as bands of height. The last band has no end.</summary>
internal sealed class CrossSection
{
    // Signals speed up as a closed section's last fifth fills, which damps the shock of reaching the slot.
    private const double NearlyFull = 0.8;

    private readonly Band[] bands;
    private readonly Wetted[] below;
    private readonly RisingKeys bandHeights;
    private readonly RisingKeys bandAreas;
    private readonly double fullArea;

    /// <summary>Each band starts above the last, and the first at zero.</summary>
    public CrossSection(Band[] bands, double top = double.PositiveInfinity, bool closed = false)
    {
        (this.bands, Top, IsClosed) = (bands, top, closed);
        below = new Wetted[bands.Length];
        for (var band = 1; band < bands.Length; band++)
        {
            below[band] = Fill(band - 1, bands[band].Height);
        }

        bandHeights = new(Array.ConvertAll(bands, band => band.Height));
        bandAreas = new(Array.ConvertAll(below, wetted => wetted.Area));
        RectangleWidth = bands is [{ Widening: 0 } only] ? only.Width : 0;
        fullArea = closed ? At(top).Area : double.PositiveInfinity;
    }

    public ReadOnlySpan<Band> Bands => bands;

    /// <summary>The height of the banks or the crown; infinite if none was given.</summary>
    public double Top { get; }

    public bool IsClosed { get; }

    /// <summary>Its width if that never changes, else zero.</summary>
    public double RectangleWidth { get; }

    [MethodImpl(Hot.Inline)]
    public Wetted At(double depth) => RectangleWidth > 0
        ? new(RectangleWidth * depth, 0.5 * RectangleWidth * depth * depth, RectangleWidth)
        : Fill(BandAt(depth), depth);

    [MethodImpl(Hot.Inline)]
    public double Depth(double area) => RectangleWidth > 0 ? area / RectangleWidth : SearchDepth(area);

    public double Perimeter(double depth) => bands[BandAt(depth)].MovedTo(depth).Perimeter;

    /// <summary>The speed of small waves, which is also the critical velocity.</summary>
    public double Celerity(double depth, double gravity)
    {
        var wetted = At(depth);
        var width = IsClosed && depth > NearlyFull * Top ? Math.Max(wetted.Width, bands[^1].Width) : wetted.Width;
        return Math.Sqrt(gravity * wetted.Area / (width + Hll.Tiny));
    }

    /// <summary>The depth at which this discharge is critical.</summary>
    public double CriticalDepth(double discharge, double gravity) => RectangleWidth > 0
        ? Roots.CubeRoot(discharge * discharge / (RectangleWidth * RectangleWidth * gravity))
        : Roots.Rising(new CriticalExcess(this, Math.Abs(discharge), gravity), 0, IsClosed ? Top / 2 : 1);

    /// <summary>Area over surface width, but rising to the slot's value as a closed section fills. It sets wave speeds and steps.</summary>
    [MethodImpl(Hot.Inline)]
    public double SignalDepth(double depth, in Wetted wetted)
    {
        if (RectangleWidth > 0)
        {
            return depth;
        }

        var width = wetted.Width;
        if (IsClosed && depth > NearlyFull * Top)
        {
            var filled = Math.Min((depth / Top - NearlyFull) / (1 - NearlyFull), 1);
            width = Math.Max(width + filled * (bands[^1].Width - width), bands[^1].Width);
        }

        return wetted.Area / (width + Hll.Tiny);
    }

    [MethodImpl(Hot.Inline)]
    public Side<Scalar> Side(double depth, double velocity, double gravity)
    {
        var wetted = At(depth);
        return new(wetted.Area, velocity, gravity * wetted.Moment, Math.Sqrt(gravity * SignalDepth(depth, wetted)));
    }

    /// <summary>Manning's drag for the roughness g n², and that of point losses. Water in the slot of a full conduit lessens neither.</summary>
    public double Drag(double roughness, double depth, double area, bool banks, double loss = 0)
    {
        var carrying = Math.Min(area, fullArea) + Hll.Tiny;
        var inverseRadius = banks ? Perimeter(depth) / carrying : 1 / Math.Min(depth, IsClosed ? Top : depth);
        var crowding = area / carrying;
        return (Manning.Drag<Scalar>(roughness, Math.Clamp(inverseRadius, Hll.Tiny, 1 / Scheme.DryDepth)).Value + loss) * crowding * crowding;
    }

    /// <summary>The section part of the way to another, with widths and perimeters blended at each height.</summary>
    public CrossSection Towards(CrossSection other, double share)
    {
        if (ReferenceEquals(this, other) || share <= 0 || share >= 1)
        {
            return share >= 1 ? other : this;
        }

        double Mix(double own, double others) => own == others ? own : (1 - share) * own + share * others;
        var heights = bands.Concat(other.bands).Select(band => band.Height).Distinct().Order();
        Band[] blended = [.. heights.Select(height =>
        {
            var (a, b) = (bands[BandAt(height)].MovedTo(height), other.bands[other.BandAt(height)].MovedTo(height));
            return new Band(
                height, Mix(a.Width, b.Width), Mix(a.Widening, b.Widening), Mix(a.Perimeter, b.Perimeter),
                Mix(a.PerimeterGrowth, b.PerimeterGrowth));
        })];
        var closed = IsClosed && other.IsClosed;
        return new(blended, closed ? Math.Max(Top, other.Top) : Mix(Top, other.Top), closed);
    }

    [MethodImpl(Hot.Inline)]
    private Wetted Fill(int band, double depth)
    {
        ref readonly var start = ref bands[band];
        ref readonly var under = ref below[band];
        var rise = depth - start.Height;
        return new(
            under.Area + rise * (start.Width + start.Widening * rise / 2),
            under.Moment + rise * (under.Area + rise * (start.Width / 2 + start.Widening * rise * (1.0 / 6))),
            start.Width + start.Widening * rise);
    }

    [MethodImpl(Hot.Inline)]
    private int BandAt(double depth) => bandHeights.Find(depth);

    private double SearchDepth(double area)
    {
        var band = bandAreas.Find(area);
        ref readonly var start = ref bands[band];
        var extra = area - below[band].Area;
        var surface = Math.Sqrt(Math.Max(start.Width * start.Width + 2 * start.Widening * extra, 0));
        return start.Height + 2 * extra / (start.Width + surface + Hll.Tiny);
    }

    private readonly struct CriticalExcess(CrossSection section, double discharge, double gravity) : IFunction
    {
        public double At(double x) => section.At(x).Area * section.Celerity(x, gravity) - discharge;
    }
}
