using System.Globalization;
using Junctions.Engine;
using Junctions.Networks;

namespace Junctions;

/// <summary>A simulation cannot go on. The message names the element, the place and the time.</summary>
public sealed class SimulationException : Exception
{
    internal SimulationException(RunFailure failure)
        : base(failure.Message) => Failure = failure;

    /// <summary>The simulated time of the failure, in seconds.</summary>
    public double Time => Failure.Time;

    internal RunFailure Failure { get; }

    internal static SimulationException Of(NetworkPlan plan, Fault fault)
    {
        var place = plan.Elements[fault.Element].Describe(fault.Cell);
        var message = string.Create(
            CultureInfo.InvariantCulture, $"The run failed at t = {fault.Time:G9} s in {place}: {fault.Reason.TrimEnd('.')}.");
        return new(new RunFailure(message, fault.Time, fault.Element, fault.Cell));
    }

    /// <summary>A failure that no element is to blame for.</summary>
    internal static RunFailure FailureOf(Exception error, double time) => (error as SimulationException)?.Failure ?? new RunFailure(
        string.Create(CultureInfo.InvariantCulture, $"The run failed at t = {time:G9} s: {ReasonOf(error).TrimEnd('.')}."), time);

    internal static string ReasonOf(Exception error) => error switch
    {
        IOException or UnauthorizedAccessException or InvalidDataException or SimulationException or MemberLostException => error.Message,
        OutOfMemoryException => "there is not enough memory. Use larger cells, or more machines",
        _ => Unexpected(error),
    };

    internal static string Unexpected(Exception error) => $"unexpected {error.GetType().Name}: {error.Message}";
}
