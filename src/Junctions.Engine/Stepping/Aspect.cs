using System.Runtime.InteropServices;
using Junctions.Networks;

namespace Junctions.Engine;

/// <summary>What can be read from a paused network: a table with a row for each element, or for each part of a sensor.</summary>
internal enum Aspect
{
    State,
    Cells,
    Tally,
    Activity,
    LimitingCell,
    Gauges,
    Stations,

    /// <summary>The cells in single precision, which is all that frames keep, and half as much to send.</summary>
    Frame,
}

/// <summary>One row of an <see cref="Aspect"/>. Rows are plain numbers, so one path carries them all between members.</summary>
internal readonly ref struct Row(int index, ReadOnlySpan<double> numbers)
{
    public int Index { get; } = index;

    public ReadOnlySpan<double> Numbers { get; } = numbers;

    public ReadOnlySpan<T> As<T>()
        where T : struct => MemoryMarshal.Cast<double, T>(Numbers);
}

/// <summary>The work done for an element, and by the actor that owns it.</summary>
internal readonly record struct Activity(double SecondsPerStep, long Actor, long Messages, long Step);

/// <summary>Which element each row of an aspect comes from.</summary>
internal sealed class RowIndex(NetworkPlan plan)
{
    private readonly SensorPart[] gauges = [.. plan.Gauges.SelectMany(gauge => gauge.Parts)];
    private readonly SensorPart[] stations = [.. plan.Stations.SelectMany(station => station.Sensor.Parts)];

    public Range All(Aspect aspect) => ..(Parts(aspect)?.Length ?? plan.Elements.Count);

    public int ElementOf(Aspect aspect, int row) => Parts(aspect)?[row].Element ?? row;

    public SensorPart[]? Parts(Aspect aspect) => aspect switch
    {
        Aspect.Gauges => gauges,
        Aspect.Stations => stations,
        _ => null,
    };
}
