using Junctions.Numerics;

namespace Junctions.Validation;

/// <summary>The quantities that handbooks and experiments give for the steady cases.</summary>
internal static class Flumes
{
    /// <summary>The head lost between the gauges of slow-bend at its end, in velocity heads.</summary>
    public static double BendLoss(Outcome outcome)
    {
        var (before, after) = (outcome.Readings("before").Last().Reading, outcome.Readings("after").Last().Reading);
        double VelocityHead(Reading at) => at.Velocity * at.Velocity / (2 * outcome.Plan.Scheme.Gravity);
        return (before.Level + VelocityHead(before) - after.Level - VelocityHead(after)) / VelocityHead(after);
    }

    /// <summary>How much deeper the water is above a confluence than below it, as a share, over the last 100 s.</summary>
    public static double DepthRise(Outcome outcome)
    {
        double Mean(string gauge) => outcome.Depths(gauge).Where(row => row.Key >= outcome.Plan.Scenario.Time.End - 100).Average(row => row.Value);
        return Mean("upstream") / Mean("downstream") - 1;
    }
}
