using Junctions.Formats.Swmm;
using Junctions.Tests;

namespace Junctions.Formats.Tests.Swmm;

public class SharedModelTests
{
    private const double CubicFoot = 0.3048 * 0.3048 * 0.3048;

    /// <summary>
    /// The inflows are the areas under the files' hydrographs. The peaks are SWMM 5.2.4's, but for the first model's: SWMM's
    /// comes from its start-up, so this is the steady flow at which it settles.
    /// </summary>
    [SkippableTheory]
    [InlineData("y_super_to_sub", 2 * 0.9396 * 21600, 1.879, null)]
    [InlineData("junction_4in_3out", 4 * 0.66 * 7500, 3.32, null)]
    [InlineData("extran1_rect_open", 135 * 3 * 3600 * CubicFoot, 3.177, 40395.0)]
    [InlineData("trapezoid_network", 692.5 * 3600, 220.0, null)]
    [InlineData("user5_flowpath", 3_846_750 * CubicFoot, 8.564, null)]
    public void A_real_model_runs_unedited_and_agrees_with_SWMM(string name, double inflow, double peak, double? outflow)
    {
        var scenario = SwmmReader.Read(Repository.Shared($"data/swmm/{name}.inp"));

        var trial = new Trial(scenario);

        Trial.Near(inflow, trial.Summary.Volume.Inflow, 1e-9);
        Trial.Near(peak, scenario.Gauges.Sum(outfall => trial.Peak("node", outfall.Name).Discharge!.Value), 0.1);
        if (outflow is { } volume)
        {
            Trial.Near(volume, trial.Summary.Volume.Outflow, 0.03);
        }
    }

    [SkippableFact]
    public void Junctions_a_foot_across_do_not_set_the_step_between_long_channels()
    {
        var pools = SwmmReader.Read(Repository.Shared("data/swmm/extran1_rect_open.inp"));
        var cells = pools with { Nodes = [.. pools.Nodes.Select(node => node.Name is "80408" or "81009" ? node : node with { Storage = null })] };

        var trial = new Trial(cells);

        Assert.Contains(trial.Plan.Elements, element => element.Kind == Networks.ElementKind.Junction);
        Assert.InRange(trial.Summary.SimulatedSeconds / trial.Summary.Steps, 2, 60);
        Trial.Near(40395, trial.Summary.Volume.Outflow, 0.03);
    }
}
