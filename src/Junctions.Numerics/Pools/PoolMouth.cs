namespace Junctions.Numerics;

/// <summary>A channel's end in a pool, which to the channel is a level boundary. A step asks for its flux at many levels.</summary>
internal sealed class PoolMouth(MouthSpec spec, BoundaryFace face)
{
    private readonly double gravity = face.Scheme.Gravity;
    private EndWave wave;
    private double faceBed;

    /// <summary>The answer to the last question, which is often asked again.</summary>
    private (double Depth, MouthFlux Flux) last;

    public Mouth Mouth { get; } = new(spec, face.Scheme);

    /// <summary>What the channel is bringing, in m³/s.</summary>
    public double Arriving => Mouth.Offer.Area * Math.Max(-Mouth.Offer.Velocity, 0);

    public void Open(double step)
    {
        Mouth.OpenAlone(step);
        wave = new(spec.Section, Mouth.Face.Depth, Mouth.Face.Velocity, gravity);
        (faceBed, last.Depth) = (spec.Bed + Mouth.Face.Bed, double.NaN);
    }

    public MouthFlux Flux(double level)
    {
        var depth = Math.Max(level - faceBed, 0);
        if (depth != last.Depth)
        {
            var flux = wave.HeldAt(depth);
            last = (depth, spec.Flap && flux.Discharge > 0 ? wave.Wall : flux);
        }

        return last.Flux;
    }

    /// <summary>What the channel would carry in uniform flow, with the pool at this level over this bed.</summary>
    public double UniformDischarge(double level, double bed, double? slope) =>
        face.UniformDischarge(Math.Max(level - Math.Max(spec.Bed - spec.Rise / 2, bed), 0), slope ?? face.Slope);

    /// <summary>The longest step for the wave that the pool sends in, now or once a surge has raised it as far as it can.</summary>
    public double StableStep(double level, double surge, double highest)
    {
        var depth = level - spec.Bed;
        if (surge > 0 && !spec.Flap && highest > spec.Bed)
        {
            depth = Math.Max(depth, Math.Min(highest - spec.Bed, spec.Section.CriticalDepth(surge, gravity)));
        }

        ref readonly var offer = ref Mouth.Offer;
        return depth > offer.Depth
            ? Mouth.StableStep(new EndWave(spec.Section, offer.Depth, offer.Velocity, gravity).HeldAt(depth).Speed)
            : double.PositiveInfinity;
    }
}
