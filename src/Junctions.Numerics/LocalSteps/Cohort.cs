using System.Numerics;

namespace Junctions.Numerics;

/// <summary>A channel of a cohort, with the length of its cells and the mouths at its ends.</summary>
internal readonly record struct FineChannel(Element Element, double CellLength, Mouth[] Mouths);

/// <summary>
/// Local time stepping: channels with short cells and the junctions at their ends, which halve the global step together
/// until each channel's own CFL condition holds. A junction steps as often as its finest arm, and holds the mouths of slower
/// arms open meanwhile, so every flux still has one owner and volume is conserved.
/// </summary>
internal sealed class Cohort : Steppable
{
    // Waves speed up a little within a step, which should not double the work of a cohort that only just fits it.
    private const double Leeway = 1.05;

    // The global step is shortened to no less than this share, where that halves the finest channel's work.
    private const double ShortestFit = 0.75;

    private const int MostHalvings = 20;

    private readonly (Element Element, double Share, Mouth[] Mouths)[] channels;
    private readonly (Element Element, int FinestArm)[] junctions;
    private readonly Mouth[] outside;
    private readonly double leeway;
    private readonly double fit;

    // The step that a channel with the cells outside could take, were its waves as fast as the fastest in the cohort. Any
    // of them may reach a dry or slow neighbour within the step.
    private double pace;

    /// <param name="fine">The channels.</param>
    /// <param name="owners">The owners of all their mouths. They feed no ports themselves.</param>
    /// <param name="cellLength">The shortest cell of the channels outside.</param>
    /// <param name="scheme">For its CFL number.</param>
    public Cohort(IEnumerable<FineChannel> fine, IReadOnlyList<Element> owners, double cellLength, Scheme scheme)
    {
        channels = [.. fine.OrderByDescending(channel => channel.CellLength)
            .Select(channel => (channel.Element, channel.CellLength / cellLength, channel.Mouths))];
        var placeOf = channels.Index().SelectMany(channel => channel.Item.Mouths.Select(mouth => (mouth, channel.Index))).ToDictionary();
        junctions = [.. owners.Select(owner => (owner, Finest: owner.Ports.Max(port => placeOf.GetValueOrDefault(port.Mouth!))))
            .OrderBy(junction => junction.Finest)];
        Mouth[] mouths = [.. owners.SelectMany(owner => owner.Ports).Select(port => port.Mouth!)];
        Array.ForEach(mouths, mouth => mouth.PaceBy(cellLength));
        outside = [.. mouths.Where(mouth => !placeOf.ContainsKey(mouth))];
        leeway = Math.Min(Leeway, 1 / scheme.Cfl);
        fit = Fit(channels[^1].Share);
        Busy = channels[0].Element;
    }

    /// <summary>The element that was called last, and so the one to blame for a failure.</summary>
    public Element Busy { get; private set; }

    /// <summary>How many sub-steps cells take whose length is this share of that outside.</summary>
    public static double Substeps(double share) => BitOperations.RoundUpToPowerOf2((uint)Math.Ceiling(Fit(share) / share / Leeway));

    public override double Publish(double time)
    {
        pace = double.PositiveInfinity;
        foreach (var (junction, _) in junctions)
        {
            Slow((Busy = junction).Publish(time));
        }

        foreach (var (channel, share, _) in channels)
        {
            Slow((Busy = channel).Publish(time) / share);
        }

        return fit * pace;
    }

    public override double Prepare(double time)
    {
        foreach (var mouth in outside)
        {
            Slow(mouth.StableStep(mouth.OfferedWave));
        }

        PrepareFrom(0, time);
        return fit * pace;
    }

    public override void Advance(in TimeStep step)
    {
        Lease(outside, step.Length);
        Take(step, 0, 0, 0);
    }

    /// <summary>The share of the pace at which cells of this share take a whole power of two of sub-steps, if that is near one.</summary>
    private static double Fit(double share) => Math.ScaleB(share, Math.ILogB(1 / share)) is >= ShortestFit and var whole ? whole : 1;

    private static void Lease(Mouth[] mouths, double term)
    {
        foreach (var mouth in mouths)
        {
            mouth.Lease(term);
        }
    }

    /// <summary>Takes the channels and junctions from these on through a step: at once those that can, and the rest in two halves.</summary>
    private void Take(in TimeStep step, int firstChannel, int firstJunction, int halvings)
    {
        var (channel, junction) = (firstChannel, firstJunction);
        for (; channel < channels.Length && step.Length <= leeway * pace * channels[channel].Share; channel++)
        {
            Lease(channels[channel].Mouths, step.Length);
        }

        for (; junction < junctions.Length && junctions[junction].FinestArm < channel; junction++)
        {
            (Busy = junctions[junction].Element).Advance(step);
            Slow(Busy.Publish(step.End));
        }

        if (channel < channels.Length)
        {
            if (halvings == MostHalvings)
            {
                Busy = channels[channel].Element;
                throw new ElementFailure(Busy.LimitingCell(), "its own time step has collapsed");
            }

            var half = new TimeStep(2 * step.Number, step.Start, step.Length / 2);
            Take(half, channel, junction, halvings + 1);
            PrepareFrom(junction, step.Middle);
            Take(half with { Number = half.Number + 1, Start = step.Middle }, channel, junction, halvings + 1);
        }

        foreach (var (element, share, _) in channels.AsSpan(firstChannel..channel))
        {
            (Busy = element).Advance(step);
            Slow(element.Publish(step.End) / share);
        }
    }

    private void PrepareFrom(int first, double time)
    {
        foreach (var (junction, _) in junctions.AsSpan(first))
        {
            Slow((Busy = junction).Prepare(time));
        }
    }

    private void Slow(double step) => pace = Math.Min(pace, step);
}
