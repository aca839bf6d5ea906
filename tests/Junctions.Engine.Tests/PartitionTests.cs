using Junctions.Networks;

namespace Junctions.Engine.Tests;

public sealed class PartitionTests
{
    [Theory]
    [InlineData(1.0, 1.0)]
    [InlineData(1.0, 1.0, 1.0)]
    [InlineData(2.0, 8.0, 4.0, 1.0, 3.0)]
    public void A_grid_falls_into_connected_parts_in_proportion_with_short_borders(params double[] shares)
    {
        var plan = FakeNetwork.Grid(40);
        var graph = new ElementGraph(plan);
        var parts = Partitioner.Split(graph, All(graph), shares);

        Assert.Equal(All(graph), parts.SelectMany(part => part).Order());
        Assert.All(parts, part => Assert.True(IsConnected(graph, part)));
        Assert.All(parts.Zip(shares), pair => Assert.InRange(Share(graph, pair.First) * shares.Sum() / pair.Second, 0.97, 1.03));
        Assert.InRange(Cut(plan, parts), 1, 80 * (shares.Length - 1));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(7)]
    public void A_tree_is_balanced_with_few_cuts(int count)
    {
        var plan = FakeNetwork.Of(4095, Enumerable.Range(1, 4094).Select(child => (child, (child - 1) / 2, true)));
        var graph = new ElementGraph(plan);
        var parts = Partitioner.Split(graph, All(graph), [.. Enumerable.Repeat(1.0, count)]);

        Assert.All(parts, part => Assert.InRange(Share(graph, part) * count, 0.8, 1.17));
        Assert.InRange(Cut(plan, parts), count - 1, 12 * count);
    }

    [Fact]
    public void Every_element_gets_one_part_and_no_part_is_empty_without_need()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var graph = new ElementGraph(FakeNetwork.Random(seed, 1 + seed % 23));
            var parts = Partitioner.Split(graph, All(graph), [.. Enumerable.Range(0, 1 + seed % 7).Select(part => 1.0 + part * part)]);

            Assert.Equal(All(graph), parts.SelectMany(part => part).Order());
            Assert.True(graph.Count < parts.Length || parts.All(part => part.Length > 0));
        }
    }

    [Fact]
    public void Packs_are_neighbours_within_the_limit()
    {
        var graph = new ElementGraph(FakeNetwork.Grid(20));
        var packs = Partitioner.Pack(graph, All(graph), 25, double.PositiveInfinity);

        Assert.Equal(All(graph), packs.SelectMany(pack => pack).Order());
        Assert.All(packs, pack => Assert.True(pack.Length <= 25 && IsConnected(graph, pack)));
    }

    private static int[] All(ElementGraph graph) => [.. Enumerable.Range(0, graph.Count)];

    private static double Share(ElementGraph graph, int[] part) => part.Sum(graph.Weight) / All(graph).Sum(graph.Weight);

    private static int Cut(NetworkPlan plan, int[][] parts)
    {
        var partOf = parts.SelectMany((part, index) => part.Select(element => (element, index))).ToDictionary();
        return plan.Links.Count(link => partOf[link.Feeder] != partOf[link.Owner]);
    }

    private static bool IsConnected(ElementGraph graph, int[] part)
    {
        var reached = new List<int>();
        new Subgraph(graph, part).Flood(0, new bool[part.Length], reached, _ => true);
        return reached.Count == part.Length;
    }
}
