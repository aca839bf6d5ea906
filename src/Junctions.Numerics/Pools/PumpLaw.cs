namespace Junctions.Numerics;

/// <summary>A pump that follows a rate, a curve of the level at its intake, or a curve of the lift. It never runs backwards.</summary>
internal sealed class PumpLaw : StructureLaw
{
    private double rateNow;

    public Series? Rate { get; init; }

    public IReadOnlyList<TableRow>? LevelCurve { get; init; }

    public IReadOnlyList<TableRow>? HeadCurve { get; init; }

    public double? StartLevel { get; init; }

    public double? StopLevel { get; init; }

    public override void Set(double from, double to) => rateNow = Rate?.Mean(from, to) ?? 0;

    public override void SetWidest(double from, double to) => rateNow = Rate?.Range(from, to).Max ?? 0;

    public override bool RunsAt(double level) => Running ? !(level < StopLevel) : level > StartLevel;

    public override double Discharge(double first, double second) =>
        Running ? Math.Max(LevelCurve?.At(first) ?? HeadCurve?.At(Math.Max(second - first, 0)) ?? rateNow, 0) : 0;
}
