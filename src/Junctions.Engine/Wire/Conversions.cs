using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Google.Protobuf;
using Junctions.Networks;

namespace Junctions.Engine.Wire;

/// <summary>Between the engine's own types and their twins on the wire.</summary>
internal static class Conversions
{
    public static StepAnnouncement ToWire(this Tick tick, long round) => new()
    {
        Round = round,
        Tick = new() { Number = tick.Step.Number, Start = tick.Step.Start, Length = tick.Step.Length, End = tick.End },
    };

    public static Tick ToTick(this StepTick tick) => new(new(tick.Number, tick.Start, tick.Length), tick.End);

    public static StepReport ToWire(this Limit limit, long round) => new() { Round = round, Step = limit.Step, Element = limit.Element };

    public static Limit ToLimit(this StepReport report) => new(report.Step, report.Element);

    public static ElementFault ToWire(this Fault fault) =>
        new() { Phase = (int)fault.Phase, Element = fault.Element, Cell = fault.Cell, Time = fault.Time, Reason = fault.Reason };

    public static Fault ToFault(this ElementFault fault) => new((Phase)fault.Phase, fault.Element, fault.Cell, fault.Time, fault.Reason);

    public static Pulse ToWire(this MemberStatus status) => new()
    {
        Threads = status.Threads,
        Actors = status.Actors,
        Cells = status.Cells,
        Step = status.Step,
        ComputingSeconds = status.ComputingSeconds,
        WaitingSeconds = status.WaitingSeconds,
        MemoryBytes = status.MemoryBytes,
        BytesSent = status.BytesSent,
        BytesReceived = status.BytesReceived,
        Busy = { status.Busy },
    };

    public static MemberStatus ToStatus(this Pulse pulse) => new()
    {
        Threads = pulse.Threads,
        Actors = pulse.Actors,
        Cells = pulse.Cells,
        Step = pulse.Step,
        ComputingSeconds = pulse.ComputingSeconds,
        WaitingSeconds = pulse.WaitingSeconds,
        MemoryBytes = pulse.MemoryBytes,
        BytesSent = pulse.BytesSent,
        BytesReceived = pulse.BytesReceived,
        Busy = pulse.Busy,
    };

    /// <summary>Of its elements' sizes and links, by which members know that they laid a scenario out alike.</summary>
    public static ByteString Sha256(this NetworkPlan plan)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(MemoryMarshal.AsBytes<int>([.. plan.Elements.Select(element => element.Cells)]));
        hash.AppendData(MemoryMarshal.AsBytes<Link>([.. plan.Links]));
        return ByteString.CopyFrom(hash.GetHashAndReset());
    }
}
