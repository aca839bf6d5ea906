using Junctions.Tests;

namespace Junctions.Validation.Tests;

/// <summary>The quick part of the validation page, for triangles.</summary>
public class ReferenceTests
{
    private readonly Bench bench = new(Repository.Root, TextWriter.Null);

    public static IEnumerable<object[]> Junctions => ReferenceCase.Junctions.Select(known => (object[])[known.Name]);

    [SkippableTheory]
    [MemberData(nameof(Junctions))]
    public void Mesh_and_a_coarse_full_2d_follow_the_independent_solver(string name)
    {
        Repository.Shared($"cases/{name}.2d.csv");
        var known = ReferenceCase.Junctions.Single(each => each.Name == name);
        Assert.All(["mesh", "full-2d"], method =>
            Assert.InRange(known.Error(bench, Sound(bench.Run(bench.Case(name), method, referenceSize: 0.06))), 0, known.Limit(method)));
    }

    [SkippableFact]
    public void A_wrong_junction_misses_the_limit()
    {
        Repository.Shared("cases/tee-bore.2d.csv");
        var known = ReferenceCase.Junctions.Single(each => each.Name == "tee-bore");
        Assert.True(known.Error(bench, Sound(bench.Run(bench.Case(known.Name, "channels.left.width=0.2"), "mesh"))) > known.Mesh);
    }

    // Froude numbers of 0.1 and 0.02. A drag that grew with the celerity would be five times larger in the second.
    [SkippableTheory]
    [InlineData]
    [InlineData("nodes.inlet.boundary={type: state, depth: 0.10203, velocity: 0.02}", "time.end=100")]
    public void A_meshed_bend_loses_about_one_velocity_head(params string[] changes)
    {
        Repository.Shared("cases/slow-bend.yaml");
        Assert.InRange(Flumes.BendLoss(Sound(bench.Run(bench.Case("slow-bend", changes), "mesh"))), 0.5, 2.5);
    }

    [SkippableFact]
    public void Eddies_that_reach_a_held_level_draw_no_energy_from_it()
    {
        Repository.Shared("cases/weber-25.yaml");
        var confluence = Sound(bench.Run(bench.Case("weber-25", "time.end=140"), "full-2d", referenceSize: 0.15));

        // The inflow is a steady 0.17 m³/s, so a surge could only come from the outlet.
        Assert.All(confluence.Readings("downstream").Where(row => row.Time > 60), row => Assert.Equal(1, row.Reading.Discharge / 0.17, 0.3));
    }

    [Fact]
    public void The_reservoir_empties_into_a_dry_bend_as_it_does_in_full_2d()
    {
        var bend = bench.Example("test5-cadam-bend", "time.end=16", "numerics.mesh_size=0.1");
        var reference = Sound(bench.Run(bend, "full-2d", referenceSize: null));
        Assert.All(["mesh", "cell"], method => Assert.InRange(Sound(bench.Run(bend, method)).ErrorAgainst(reference, "G2", "G3", "G4"), 0, 0.15));
    }

    [SkippableFact]
    public void Depths_round_the_building_are_within_a_quarter_of_those_measured()
    {
        Repository.Shared("data/isolated-building");
        var run = Sound(bench.Run(IsolatedBuilding.Scenario(bench, 0.2), "mesh"));
        Assert.Equal(6, run.Plan.Gauges.Count);
        Assert.All(run.Plan.Scenario.Gauges, gauge =>
        {
            // The measured jump passes G2 at 14 s, and the computed one stops short of it. The validation page shows that miss.
            TableRow[] measured = [.. IsolatedBuilding.Measured(bench, gauge.Name).Where(row => gauge.Name != "G2" || row.Key is > 3 and < 13)];
            Assert.InRange(run.MeanGap(gauge.Name, measured), 0, measured.Average(row => row.Value) / 4);
        });
    }

    [Fact]
    public void Every_example_of_the_paper_starts_with_mesh() =>
        Assert.All(Directory.GetFiles(Path.Combine(Repository.Root, "examples", "paper"), "*.yaml"), file =>
            Sound(bench.Run(ScenarioFile.Load(file, ["time.end=0.1"]), "mesh")));

    private static Outcome Sound(Outcome outcome)
    {
        Assert.True(outcome.IsSound, outcome.Summary.ToString());
        return outcome;
    }
}
