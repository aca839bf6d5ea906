using static Junctions.Networks.Tests.Hydraulics.Flume;

namespace Junctions.Networks.Tests.Hydraulics;

/// <summary>Pressure waves are fast, so any resistance that grows with the wave speed shows here as lost head.</summary>
public class FullPipeTests
{
    private const double Roughness = 0.013;
    private const double Area = Math.PI / 4;

    private static readonly Section Pipe = new CircleSection(1);
    private static readonly Section Canal = new RectangleSection(2);

    [Theory]
    [InlineData(2)]
    [InlineData(20)]
    public void A_point_loss_takes_the_same_head_however_deep_the_pipe_lies(double level)
    {
        var cells = new Flume(100, 20, 200)
        {
            Manning = Roughness,
            Head = new DischargeBoundary(1),
            Tail = new LevelBoundary(level),
            Initial = [new() { Level = level, Discharge = 1 }],
            Alter = channel => Shaped(Pipe)(channel) with { Losses = [new(52, 4)] },
        }.Run().Cells;

        var lost = cells[2].Level - cells[^3].Level - FrictionSlope(1) * (cells[^3].Distance - cells[2].Distance);
        Assert.Equal(4, lost / VelocityHead(1), 0.2);
    }

    [Fact]
    public void A_drowned_culvert_between_junctions_loses_one_to_two_velocity_heads_besides_friction()
    {
        var cells = Outcome.Of(Line(2, 2, [Canal, Pipe, Canal])).Cells;

        var lost = cells.Last(cell => cell.Channel == "0").Level - cells.First(cell => cell.Channel == "2").Level;
        Assert.InRange((lost - 50 * FrictionSlope(2)) / VelocityHead(2), 1, 2);
    }

    [Fact]
    public void Steady_flow_round_the_corners_of_a_full_pipe_settles()
    {
        var line = Line(1, 3, [Pipe, Pipe, Pipe]);
        Point[] places = [new(0, 0), new(50, 0), new(50, 50), new(100, 50)];

        var outcome = Outcome.Of(line with { Nodes = [.. line.Nodes.Zip(places, (node, at) => node with { At = at })] });

        Assert.All(outcome.Readings["head"].TakeLast(20), row => Assert.Equal(outcome.Last("head").Level, row.Value.Level, 1e-3));
    }

    [Fact]
    public void A_full_pipe_throws_its_jet_into_shallow_water_no_faster_than_it_flows()
    {
        var line = Line(1, 0.3, [Pipe, Canal]);
        var rising = line.Channels[0] with { Bed = [new(0, -5), new(30, -5), new(50, 0)], CellSize = 10 };

        var junction = Assert.Single(Outcome.Of(line with { Channels = [rising, line.Channels[1]] }).Junctions);

        // No faster than a fall from the crown would make it.
        Assert.InRange(junction.VelocityX, 0, Math.Sqrt(2 * G * (1 + VelocityHead(1))));
    }

    [Theory]
    [InlineData("end")]
    [InlineData("reach")]
    [InlineData("junction")]
    public void Beyond_a_flooding_rim_a_pipe_carries_what_the_level_of_the_rim_drives(string place)
    {
        var line = Line(1.5, 1.5, place == "junction" ? [Pipe, Pipe] : [Pipe], length: place == "reach" ? 800 : 400);
        line = place == "reach"
            ? line with { Channels = [line.Channels[0] with { Reaches = [new("upper", 402) { Rim = 2.5 }] }] }
            : line with { Nodes = [.. line.Nodes.SkipLast(2), line.Nodes[^2] with { Rim = 2.5 }, line.Nodes[^1]] };

        var outcome = Outcome.Of(line);

        // The flow that slows at the rim may regain its velocity head.
        var carried = outcome.Cells[^5].Discharge;
        Assert.InRange(400 * FrictionSlope(carried), 0.98, 1.02 + VelocityHead(1.5) - VelocityHead(carried));
    }

    private static double VelocityHead(double discharge) => discharge * discharge / (2 * G * Area * Area);

    private static double FrictionSlope(double discharge) => Math.Pow(Roughness * discharge / Area, 2) / Math.Pow(0.25, 4.0 / 3);

    /// <summary>Level channels end to end, between an inflow and a level.</summary>
    private static Scenario Line(double discharge, double level, Section[] sections, double length = 50) => new()
    {
        Time = new() { End = 900 },
        Numerics = new() { CellSize = 5 },
        Physics = new() { Manning = Roughness },
        Initial = new() { Level = level },
        Nodes =
        [
            new("0", default) { Boundary = new DischargeBoundary(discharge) },
            .. sections.Select((_, index) => new Node($"{index + 1}", new(length * (index + 1), 0))
            {
                Boundary = index == sections.Length - 1 ? new LevelBoundary(level) : null,
            }),
        ],
        Channels = [.. sections.Select((section, index) => new Channel($"{index}", $"{index}", $"{index + 1}") { Sections = [section] })],
        Gauges = [new("head") { Node = "0" }],
    };
}
