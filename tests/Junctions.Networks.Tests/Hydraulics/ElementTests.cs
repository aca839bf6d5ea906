namespace Junctions.Networks.Tests.Hydraulics;

/// <summary>What engines rely on in channels and single-cell junctions.</summary>
public class ElementTests
{
    [Fact]
    public void Every_vector_width_gives_the_same_bits() => Seeds.Check(30, seed =>
    {
        long[] With(int lanes) => new Stepped(new RandomNetwork(seed).Moving(), lanes).Take(80).Bits;
        var scalar = With(1);
        Assert.Equal(scalar, With(4));
        Assert.Equal(scalar, With(8));
    });

    [Theory]
    [InlineData(Stepping.Global)]
    [InlineData(Stepping.Local)]
    public void A_restored_twin_goes_on_with_the_same_bits(Stepping stepping) => Seeds.Check(30, seed =>
    {
        var scenario = seed % 3 == 0 ? new RandomNetwork(seed).Still(7) : new RandomNetwork(seed).Moving();
        scenario = scenario with { Time = scenario.Time with { Stepping = stepping } };
        var original = new Stepped(scenario).Take(40);

        var twin = new Stepped(scenario).RestoredFrom(original);

        Assert.Equal(original.Take(40).Bits, twin.Take(40).Bits);
    });

    [Fact]
    public void Stepping_allocates_nothing() => Seeds.Check(20, seed =>
    {
        var network = new Stepped(new RandomNetwork(seed).Moving()).Take(20);
        var before = GC.GetAllocatedBytesForCurrentThread();

        network.Take(50);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    });

    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 0)]
    [InlineData(3, 0)]
    [InlineData(2, 1.5)]
    public void A_dam_break_at_a_seam_is_that_of_a_whole_channel(int order, double sideSlope)
    {
        IEnumerable<double> DepthsAroundTheDam(int cells) => new Flume(cells, cells, 10)
        {
            Order = order,
            Manning = 0.02,
            Initial = [new() { Until = cells / 2, Depth = 2 }, new() { Depth = 0.5 }],
            Alter = sideSlope > 0 ? Flume.Shaped(new TrapezoidSection(1, sideSlope, sideSlope)) : channel => channel,
        }.Run().Cells.Skip(cells / 2 - 100).Take(200).Select(cell => cell.Depth);

        Assert.Equal(2, NetworkPlanner.Plan(new Flume(40_000, 40_000, 10).Scenario).Elements.Count);
        Assert.Equal(DepthsAroundTheDam(1000), DepthsAroundTheDam(40_000));
    }
}
