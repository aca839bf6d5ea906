using System.Diagnostics;

namespace Junctions.Numerics;

/// <summary>A face at the edge of the network, and what each kind of boundary does there.</summary>
/// <param name="Section">Of the face.</param>
/// <param name="Scheme">For gravity and the hydraulic radius.</param>
/// <param name="Roughness">g n², for uniform flow.</param>
/// <param name="Slope">The fall of the bed towards the face, for uniform flow.</param>
internal sealed record BoundaryFace(CrossSection Section, Scheme Scheme, double Roughness, double Slope)
{
    private double Gravity => Scheme.Gravity;

    /// <summary>The mean flux into the channel over a step, given the water at the face and the level of its bed.</summary>
    public MouthFlux Flux(Boundary boundary, double depth, double velocity, double bed, in TimeStep step)
    {
        var wave = new EndWave(Section, depth, velocity, Gravity);
        var time = step.Middle;
        switch (boundary)
        {
            case WallBoundary:
                return wave.Wall;
            case OpenBoundary:
                return wave.Unchanged;
            case FreeBoundary:
                return wave.Overfall;
            case StateBoundary state:
                return wave.Against(state.Depth.At(time), state.Velocity.At(time));
            case WaveBoundary simple:
                var speed = simple.Velocity.At(time);
                return wave.Against(SimpleWaveDepth(simple.Depth.At(time), speed), speed);
            case DischargeBoundary given:
                var discharge = given.Value.Mean(step.Start, step.End);
                return discharge > 0 ? wave.Fed(discharge, given.Depth?.At(time)) : discharge < 0 ? wave.Drawn(-discharge) : wave.Wall;
            case LevelBoundary level:
                var flux = wave.HeldAt(level.Value.At(time) - bed);
                return level.Flap && flux.Discharge > 0 ? wave.Wall : flux;
            case NormalBoundary normal:
                return wave.Drained(new UniformFlow(this, normal.Slope ?? Slope));
            case RatingBoundary rating:
                return wave.Drained(new Rating(rating.Table, bed));
            default:
                throw new UnreachableException();
        }
    }

    /// <summary>A bound on the waves that a boundary may send in between two times, so that a step into a dry channel is not too long.</summary>
    public double FastestWave(Boundary boundary, double depth, double velocity, double bed, double from, double to)
    {
        double Speed(double outsideDepth, double outsideVelocity) =>
            Math.Abs(outsideVelocity) + Section.Side(Math.Max(outsideDepth, 0), 0, Gravity).Celerity.Value;

        switch (boundary)
        {
            case StateBoundary state:
                var (slowest, fastest) = state.Velocity.Range(from, to);
                return Speed(state.Depth.Range(from, to).Max, Math.MaxMagnitude(slowest, fastest));
            case WaveBoundary simple:
                var peak = Math.Max(simple.Velocity.Range(from, to).Max, 0);
                return Speed(SimpleWaveDepth(simple.Depth.Range(from, to).Max, peak), peak);
            case DischargeBoundary given when given.Value.Range(from, to).Max is > 0 and var most:
                return new EndWave(Section, depth, velocity, Gravity).Fed(most, given.Depth?.Range(from, to).Min).Speed;
            case LevelBoundary { Flap: false } level when level.Value.Range(from, to).Max - bed is var highest && highest > depth:
                return new EndWave(Section, depth, velocity, Gravity).HeldAt(highest).Speed;
            default:
                return 0;
        }
    }

    public double UniformDischarge(double depth, double slope) => new UniformFlow(this, slope).At(depth);

    // Along a simple wave the invariant that runs against it keeps the still water's value.
    private double SimpleWaveDepth(double stillDepth, double velocity)
    {
        stillDepth = Math.Max(stillDepth, 0);
        if (Section.RectangleWidth > 0)
        {
            var celerity = Math.Max(Math.Sqrt(Gravity * stillDepth) + velocity / 2, 0);
            return velocity == 0 ? stillDepth : celerity * celerity / Gravity;
        }

        return Roots.Rising(new SimpleWave(new(Section, stillDepth, 0, Gravity), velocity), 0, stillDepth);
    }

    private readonly struct SimpleWave(EndWave still, double velocity) : IFunction
    {
        public double At(double x) => still.VelocityAt(x) - velocity;
    }

    private readonly struct UniformFlow(BoundaryFace face, double slope) : IOutflowLaw
    {
        /// <summary>What a full conduit cannot carry uniformly leaves at its crown, at this speed for each height of surcharge.</summary>
        private const double Release = 1000;

        public double At(double depth)
        {
            var area = face.Section.At(depth).Area;
            var surcharge = face.Section.IsClosed ? Math.Max(depth / face.Section.Top - 1, 0) : 0;
            var drag = face.Section.Drag(face.Roughness, depth, area, face.Scheme.BankFriction);
            return area * (Math.Sqrt(face.Gravity * Math.Max(slope, 0) / (drag + Hll.Tiny)) + Release * surcharge);
        }
    }

    private readonly struct Rating(IReadOnlyList<TableRow> table, double bed) : IOutflowLaw
    {
        public double At(double depth) => table.At(bed + depth);
    }
}
