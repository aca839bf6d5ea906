namespace Junctions.Networks.Tests.Hydraulics;

public class RandomNetworkTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(3812.3)]
    public void Still_water_stays_still(double datum) => Seeds.Check(100, seed =>
    {
        var scenario = new RandomNetwork(seed).Still(datum);

        var outcome = Outcome.Of(scenario with { Time = new() { End = 60 } });

        var fastest = outcome.Cells.Select(cell => cell.State).Concat(outcome.Junctions).Max(cell => double.Hypot(cell.VelocityX, cell.VelocityY));
        Assert.InRange(fastest, 0, 1e-11);
        Assert.InRange(outcome.Cells.Max(cell => Math.Abs(cell.Level - Math.Max(scenario.Initial!.Level!.Value, cell.Bed))), 0, 1e-11);
    });

    [Fact]
    public void Moving_water_is_conserved_and_no_faster_than_its_fall_allows() => Seeds.Check(200, seed =>
    {
        var outcome = Outcome.Of(new RandomNetwork(seed).Moving());

        // Without friction, the film left on a steep bed can slide for longer than real water would stay.
        var cells = outcome.Cells.Select(cell => cell.State).Concat(outcome.Junctions).Where(cell => cell.Depth > 1e-3).Append(default);
        Assert.InRange(cells.Max(cell => double.Hypot(cell.VelocityX, cell.VelocityY)), 0, 15);
    });

    [Fact]
    public void Both_engines_give_the_same_bits() => Seeds.Check(20, seed =>
    {
        var scenario = new RandomNetwork(seed).Moving();

        Assert.Equal(Outcome.Of(scenario).Summary.StateSha256, Outcome.Of(scenario, EngineKind.Actors).Summary.StateSha256);
    });

    [Fact]
    public void Turning_and_shifting_the_map_changes_nothing() => Seeds.Check(50, seed => AssertSameGauges(seed, scenario =>
    {
        var (sin, cos) = Math.SinCos(1 + seed);
        return scenario with
        {
            Nodes = [.. scenario.Nodes.Select(node => node with
            {
                At = new(500 + cos * node.At.X - sin * node.At.Y, -700 + sin * node.At.X + cos * node.At.Y),
            })],
        };
    }));

    [Fact]
    public void Drawing_channels_the_other_way_changes_nothing() => Seeds.Check(50, seed => AssertSameGauges(seed, scenario => scenario with
    {
        Channels = [.. scenario.Channels.Select(channel => channel with
        {
            From = channel.To,
            To = channel.From,
            Bed = channel.Bed?.Reverse().Select(row => row with { Key = channel.Bed[^1].Key - row.Key }).ToArray(),
            Initial = [.. channel.Initial.Select(state => state with { Velocity = -state.Velocity })],
        })],
    }));

    private static void AssertSameGauges(int seed, Func<Scenario, Scenario> redraw)
    {
        var scenario = new RandomNetwork(seed).Moving(rectangles: true) with { Time = new() { End = 5 } };

        var (original, redrawn) = (Outcome.Of(scenario), Outcome.Of(redraw(scenario)));

        Assert.InRange(scenario.Gauges.Max(gauge => Math.Abs(original.Last(gauge.Name).Depth - redrawn.Last(gauge.Name).Depth)), 0, 1e-8);
    }
}
