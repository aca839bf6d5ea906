using Junctions.Formats.GeoJson;
using Junctions.Formats.Swmm;
using Junctions.Formats.Tests.GeoJson;
using Junctions.Formats.Tests.Swmm;
using Junctions.Networks;
using Junctions.Tests;

namespace Junctions.Formats.Tests;

/// <summary>A damaged model or layer gives a scenario that takes its first steps, or a problem that names the file.</summary>
public class ImportDamageTests
{
    private const int Seeds = 600;

    [Fact]
    public void A_damaged_SWMM_model_is_read_or_refused() => Damage(Inp.Town(), "a.inp", path => SwmmReader.Read(path, ignoreUnsupported: true));

    [Fact]
    public void A_damaged_layer_is_read_or_refused() =>
        Damage(GeoJsonTests.Rivers, "a.geojson", path => GeoJsonImporter.Read(path, new() { BedField = "bed" }).Scenario);

    private static void Damage(string text, string name, Func<string, Scenario> read)
    {
        using var folder = new ScratchFolder();
        var (accepted, crashes) = (0, new List<string>());
        for (var seed = 0; seed < Seeds; seed++)
        {
            var path = folder.Write(name, Mishaps.Apply(text, new(seed)));
            Scenario? scenario = null;
            try
            {
                var plan = NetworkPlanner.Plan(scenario = read(path));
                if (plan.Cells < 10_000)
                {
                    using var simulation = new Simulation(scenario);
                    while (simulation.Steps < 20 && simulation.Step())
                    {
                        Assert.InRange(simulation.ReadVolume().Error, -1e-9, 1e-9);
                    }
                }

                accepted++;
            }
            catch (ScenarioException refusal)
            {
                Assert.NotEmpty(refusal.Problems);
                Assert.All(refusal.Problems, problem => Assert.True(problem.File == path || scenario is { Source: null }));
            }
            catch (Exception crash)
            {
                crashes.Add($"seed {seed}: {crash}");
            }
        }

        Assert.True(crashes.Count == 0, string.Join('\n', crashes));
        Assert.InRange(accepted, Seeds / 20, Seeds - Seeds / 20);
    }
}
