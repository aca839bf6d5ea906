using Junctions.Tests;

namespace Junctions.Validation.Tests;

public class ExactTests
{
    private readonly Bench bench = new(Repository.Root, TextWriter.Null);

    // After half a period, water that had not moved would be wrong by a third or more.
    [Theory]
    [InlineData(true, 0.5)]
    [InlineData(true, 1)]
    [InlineData(false, 0.5)]
    [InlineData(false, 1)]
    public void Thackers_bowl_converges_with_its_moving_shore(bool planar, double periods)
    {
        var bowl = planar ? ThackerBowl.Planar : ThackerBowl.Curved;
        var (coarse, fine) = (bowl.Solve(0.16, periods * bowl.Period), bowl.Solve(0.08, periods * bowl.Period));
        Assert.InRange(fine.Error, 0, Math.Min(0.025, coarse.Error / 2));
        Assert.InRange(fine.VolumeError, -1e-13, 1e-13);
        Assert.Equal(0, fine.MinDepth);
    }

    [Theory]
    [InlineData("full-2d", 1, 0.7)]
    [InlineData("full-2d", 2, 1.7)]
    [InlineData("mesh", 2, 1.7)]
    [InlineData("mesh", 3, 1.7)]
    public void A_smooth_wave_converges_in_triangles_and_through_their_mouths(string method, int order, double least)
    {
        double Error(double size) => SmoothWave.Error(bench.Run(SmoothWave.Scenario(size, order, withJunction: true), method, size));
        Assert.InRange(Math.Log2(Error(0.1) / Error(0.05)), least, 3);
    }

    [Fact]
    public void Triangles_are_the_same_at_third_order_as_at_second()
    {
        string? Hash(int order) => bench.Run(SmoothWave.Scenario(0.2, order, withJunction: true), "full-2d", 0.2).Summary.StateSha256;
        Assert.Equal(Hash(2), Hash(3));
        Assert.NotEqual(Hash(2), Hash(1));
    }
}
