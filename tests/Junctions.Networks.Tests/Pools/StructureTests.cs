using Junctions.Tests;
using static System.Math;

namespace Junctions.Networks.Tests.Pools;

/// <summary>Each structure between two held levels, against its textbook formula.</summary>
public class StructureTests
{
    private const double G = 9.81;

    private static readonly Weir Weir = new("s", "a", "b", Crest: 1, Width: 3);
    private static readonly Gate Gate = new("s", "a", "b", Sill: 1, Width: 2, Opening: 0.4);
    private static readonly Orifice Hole = new("s", "a", "b", Sill: 1) { Diameter = 0.5 };
    private static readonly Pump Pump = new("s", "a", "b");

    private static readonly Dictionary<string, (Structure Structure, double Up, double Down, double Discharge)> Cases = new()
    {
        ["free weir"] = (Weir, 1.6, 0.5, 1.7 * 3 * Pow(0.6, 1.5)),
        ["drowned weir"] = (Weir, 1.6, 1.45, 1.7 * 3 * Pow(0.6, 1.5) * Pow(1 - Pow(0.75, 1.5), 0.385)),
        ["weir below its crest"] = (Weir, 0.9, 0.5, 0),
        ["contracted weir"] = (Weir with { Contractions = 2, Coefficient = 1.84 }, 1.6, 0, 1.84 * (3 - 0.12) * Pow(0.6, 1.5)),
        ["right-angled notch"] = (Weir with { Width = 0, SideSlope = 1, Coefficient = 2 / 3.0 * 0.58 * Sqrt(2 * G) }, 1.3, 0,
            8 / 15.0 * 0.58 * Sqrt(2 * G) * Pow(0.3, 2.5)),
        ["drowned notch"] = (Weir with { Width = 0, SideSlope = 1 }, 1.4, 1.2, 1.36 * Pow(0.4, 2.5) * Pow(1 - Pow(0.5, 2.5), 0.385)),
        ["full weir"] = (Weir with { Height = 0.5 }, 3, 0, 1.7 * 3 * Pow(0.5, 1.5) * Sqrt(1.75 / 0.25)),
        ["full weir that cannot surcharge"] = (Weir with { Height = 0.5, Surcharge = false }, 3, 0, 1.7 * 3 * Pow(0.5, 1.5)),
        ["free gate"] = (Gate, 3, 1.1, 0.61 * 0.8 * Sqrt(2 * G * 1.8)),
        ["drowned gate"] = (Gate, 3, 2.5, 0.61 * 0.8 * Sqrt(2 * G * 0.5)),
        ["gate above the water"] = (Gate with { Opening = 5 }, 1.5, 0, 0.61 * 2 * Sqrt(G) * Pow(0.5, 1.5)),
        ["shut gate"] = (Gate with { Opening = 0 }, 3, 0, 0),
        ["free orifice"] = (Hole, 3, 0, 0.61 * PI / 16 * Sqrt(2 * G * 1.75)),
        ["drowned orifice"] = (Hole, 3, 2, 0.61 * PI / 16 * Sqrt(2 * G)),
        ["quarter-open orifice"] = (Hole with { Opening = 0.25 }, 3, 2, 0.61 * (2 * PI / 3 - Sqrt(3) / 2) / 32 * Sqrt(2 * G)),
        ["square orifice"] = (Hole with { Diameter = null, Width = 0.3, Height = 0.2 }, 3, 0, 0.61 * 0.06 * Sqrt(2 * G * 1.9)),
        ["orifice in the floor"] = (Hole with { Bottom = true }, 3, 0, 0.61 * PI / 16 * Sqrt(2 * G * 2)),
        ["shallow water over a hole"] = (Hole with { Bottom = true }, 1.05, 0, 0.414 * Sqrt(2 * G) * PI / 2 * Pow(0.05, 1.5)),
        ["pump at a rate"] = (Pump with { Rate = 0.3 }, 1, 8, 0.3),
        ["pump by level"] = (Pump with { LevelCurve = [new(1, 0), new(3, 1)] }, 1.5, 8, 0.25),
        ["pump by lift"] = (Pump with { HeadCurve = [new(0, 2), new(10, 0)] }, 1, 8, 0.6),
        ["pump with nothing to draw"] = (Pump with { Rate = 0.3 }, -1, 8, 0),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_structure_follows_its_formula(string name)
    {
        var (structure, up, down, discharge) = Cases[name];
        Trial.Near(discharge, Between(structure, up, down)["s"][^1].Discharge, 1e-4);
        if (structure is not Junctions.Pump)
        {
            Trial.Near(-discharge, Between(structure, down, up)["s"][^1].Discharge, 1e-4);
            Trial.Near(discharge, Between(structure with { Flap = true }, up, down)["s"][^1].Discharge, 1e-4);
            Assert.Equal(0, Between(structure with { Flap = true }, down, up)["s"][^1].Discharge);
        }
    }

    [Fact]
    public void Flow_is_continuous_and_rises_with_the_drop_through_every_regime()
    {
        var rising = new TableSeries([new(0, 1.3), new(10, 2.5)]);
        var falling = new TableSeries([new(0, 2), new(10, 0.5)]);
        foreach (var structure in new Structure[] { Weir, Weir with { Height = 0.5, SideSlope = 1 }, Gate, Hole, Hole with { Bottom = true } })
        {
            foreach (var trial in new[] { Between(structure, rising, 1.3, every: 0.005), Between(structure, 2, falling, every: 0.005) })
            {
                var flows = trial["s"].Select(reading => reading.Discharge).Skip(20).ToList();
                Assert.All(flows.Zip(flows.Skip(1), (one, next) => next - one), rise => Assert.InRange(rise, -1e-9, 0.01 * flows[^1]));
            }
        }
    }

    [Fact]
    public void Settings_that_follow_a_series_pass_its_exact_volume()
    {
        var ramp = new TableSeries([new(0, 0), new(2.5, 0), new(7.5, 0.4)]);
        const double integral = 0.4 * (2.5 + 2.5);
        Trial.Near(integral, Between(Pump with { Rate = ramp }, 1, 8).Summary.Volume.Outflow, 1e-9);
        Trial.Near(0.61 * 2 * Sqrt(2 * G * 0.5) * integral, Between(Gate with { Opening = ramp }, 3, 2.5).Summary.Volume.Outflow, 1e-9);
    }

    private static Trial Between(Structure structure, Series up, Series down, double every = 1) => new(new()
    {
        Time = new() { End = 10 },
        Output = new() { Every = every },
        Nodes = [new("a", new(0, 0)) { Boundary = new LevelBoundary(up) }, new("b", new(1, 0)) { Boundary = new LevelBoundary(down) }],
        Structures = [structure],
        Gauges = [new("s") { Structure = "s" }],
    });
}
