namespace Junctions.Networks.Tests.Hydraulics;

/// <summary>One straight channel, 1 m wide unless told otherwise, with a gauge at each end.</summary>
internal sealed record Flume(double Length, int Cells, double End)
{
    public const double G = 9.81;

    public Boundary? Head { get; init; }

    public Boundary? Tail { get; init; }

    /// <summary>The fall of the bed, which is zero at the tail.</summary>
    public double Slope { get; init; }

    public int Order { get; init; } = 2;

    public double Manning { get; init; }

    public InitialState[] Initial { get; init; } = [];

    public Func<Channel, Channel> Alter { get; init; } = channel => channel;

    public Scenario Scenario => new()
    {
        Time = new() { End = End },
        Numerics = new() { CellSize = Length / Cells, Order = Order },
        Physics = new() { Manning = Manning },
        Output = new() { Every = End / 4 },
        Nodes = [new("head", new(0, 0)) { Bed = Slope * Length, Boundary = Head }, new("tail", new(Length, 0)) { Boundary = Tail }],
        Channels = [Alter(new("flume", "head", "tail") { Width = 1, Initial = Initial })],
        Gauges = [new("head") { Node = "head" }, new("tail") { Node = "tail" }],
    };

    public static Func<Channel, Channel> Shaped(params Section[] sections) => channel => channel with { Width = null, Sections = sections };

    /// <summary>Where a function changes sign, by bisection.</summary>
    public static double Solve(Func<double, double> function, double low, double high)
    {
        var negativeAtLow = function(low) < 0;
        for (var round = 0; round < 100; round++)
        {
            var middle = (low + high) / 2;
            (low, high) = function(middle) < 0 == negativeAtLow ? (middle, high) : (low, middle);
        }

        return low;
    }

    public Outcome Run() => Outcome.Of(Scenario);
}
