using Junctions.Networks;
using Junctions.Numerics;
using Junctions.Tests;
using static Junctions.Formats.Tests.Swmm.Inp;

namespace Junctions.Formats.Tests.Swmm;

/// <summary>Shapes, storage and structures, against geometry and the formulas of SWMM's engine.</summary>
public class SwmmPartsTests
{
    [Theory]
    [InlineData("RECT_OPEN 2 3 0 0", 6, false)]
    [InlineData("TRAPEZOIDAL 2 3 1 2", 12, false)]
    [InlineData("TRIANGULAR 2 3 0 0", 3, false)]
    [InlineData("PARABOLIC 2 3 0 0", 4, false)]
    [InlineData("POWER 2 3 3 0", 4.5, false)]
    [InlineData("CIRCULAR 2 0 0 0", Math.PI, true)]
    [InlineData("FORCE_MAIN 2 120 0 0", Math.PI, true)]
    [InlineData("RECT_CLOSED 2 3 0 0", 6, true)]
    [InlineData("RECT_TRIANGULAR 2 3 1 0", 4.5, true)]
    [InlineData("RECT_ROUND 2 2 1 0", 2 + Math.PI / 2, true)]
    [InlineData("MODBASKETHANDLE 2 2 0 0", 2 + Math.PI / 2, true)]
    [InlineData("HORIZ_ELLIPSE 2 3 0 0", 1.5 * Math.PI, true)]
    [InlineData("FILLED_CIRCULAR 2 1 0 0", Math.PI / 2, true)]
    [InlineData("EGG 2 0 0 0", 4 * 0.5105, true)]
    [InlineData("HORSESHOE 2 0 0 0", 4 * 0.8293, true)]
    [InlineData("GOTHIC 2 0 0 0", 4 * 0.6554, true)]
    [InlineData("CATENARY 2 0 0 0", 4 * 0.70277, true)]
    [InlineData("SEMIELLIPTICAL 2 0 0 0", 4 * 0.785, true)]
    [InlineData("BASKETHANDLE 2 0 0 0", 4 * 0.7862, true)]
    [InlineData("SEMICIRCULAR 2 0 0 0", 4 * 1.2697, true)]
    [InlineData("ARCH 2 3 0 0", 6 * 0.7879, true)]
    [InlineData("HORIZ_ELLIPSE 9 0 0 0", Math.PI / 4 * 38 * 60 * 0.0254 * 0.0254, true)]
    [InlineData("ARCH 0.9 1.5 8 0", 0.7879 * 36 * 58.5 * 0.0254 * 0.0254, true)]
    [InlineData("CUSTOM 2 kite 0 0\n[CURVES]\nkite SHAPE 0.25 1", 2, true)]
    [InlineData("IRREGULAR t\n[TRANSECTS]\nNC 0 0 0.04\nX1 t 3 0 0 0 0 0 2 77\nGR 52 0 50 1 51 2", 5, false)]
    public void Each_shape_has_its_full_area(string shape, double area, bool closed)
    {
        var section = new SectionLibrary().Forms(Read($"{Pipe}pipe {shape}").Channels[0].Sections[0], 1).Table;

        Trial.Near(area, section.At(section.Top).Area, 0.015);
        Assert.Equal(closed, section.IsClosed);
    }

    [Fact]
    public void A_transects_roughness_wins_and_a_zero_keeps_the_last_value()
    {
        var channel = Read(Pipe + """
            pipe IRREGULAR t
            [TRANSECTS]
            NC 0.08 0.06 0.02
            NC 0 0 0.04
            X1 t 4 1 3 0 0 0 0 0
            GR 2 0 0 1
            GR 0 3 2 4
            """).Channels[0];

        Assert.Equal(0.04, channel.Manning);
        Assert.Equal([new(0, 2), new(1, 1), new(3, 1.5)], ((TableSection)channel.Sections[0]).Roughness);
    }

    [Theory]
    [InlineData("FUNCTIONAL 30 2 10", 100)]
    [InlineData("TABULAR c\n[CURVES]\nc STORAGE 0.5 20 1 30", 57.5)]
    [InlineData("CYLINDRICAL 10 8 0", 40 * Math.PI)]
    [InlineData("CONICAL 6 6 1.5", 42 * Math.PI)]
    [InlineData("PARABOLIC 10 10 2", 25 * Math.PI)]
    [InlineData("PYRAMIDAL 4 4 1", 224 / 3.0)]
    public void Each_storage_shape_has_its_volume(string shape, double volume)
    {
        var tank = Read(Pipe.Replace("[JUNCTIONS]\ntop 10", $"[STORAGE]\ntop 10 2 0 {shape}")).Nodes[0];

        Trial.Near(volume, new StorageCurve(tank.Storage!).Volume(12), 0.01);
        Assert.Equal(12, tank.Rim);
    }

    /// <summary>In feet, from a level of 4 to a level of 1. The flows are in ft³/s.</summary>
    [Theory]
    [InlineData("[WEIRS]\ns a b TRANSVERSE 3 3.33 NO 2", "RECT_OPEN 5 10", 3.33 * 9.8)]
    [InlineData("[WEIRS]\ns a b V-NOTCH 3 2.5", "TRIANGULAR 5 20", 2.5 * 2)]
    [InlineData("[WEIRS]\ns a b TRAPEZOIDAL 3 3.33 NO 0 2.5", "TRAPEZOIDAL 5 10 1 3", 33.3 + 5)]
    [InlineData("[WEIRS]\ns a b SIDEFLOW 3 3.33", "RECT_OPEN 2 10", 3.33 * 6.7608)]
    [InlineData("[ORIFICES]\ns a b SIDE 2.5 0.65", "RECT_CLOSED 1 2", 0.65 * 2 * 8.0231)]
    [InlineData("[PUMPS]\ns a b c\n[CURVES]\nc PUMP2 1 5 4.5 7 9 11", "", 7)]
    [InlineData("[PUMPS]\ns a b c\n[CURVES]\nc PUMP3 0 9 5 0", "", 9)]
    [InlineData("[PUMPS]\ns a b c\n[CURVES]\nc PUMP4 0 0 8 10", "", 5)]
    [InlineData("[PUMPS]\ns a b c OFF 5 1\n[CURVES]\nc PUMP4 0 0 8 10", "", 0)]
    [InlineData("[OUTLETS]\ns a b 3 TABULAR/DEPTH c\n[CURVES]\nc RATING 0 0 2 6", "", 3)]
    public void Each_structure_passes_the_flow_of_SWMMs_formula(string rows, string shape, double flow)
    {
        var text = $"[OPTIONS]\nEND_TIME 0:01\n[OUTFALLS]\na 0 FIXED 4\nb 0 FIXED 1\n{rows}\n[XSECTIONS]\n{(shape == "" ? "" : "s")} {shape}";

        var trial = new Trial(Read(text, ignoreUnsupported: true));

        Trial.Near(flow, trial.Peak("structure", "s").Discharge!.Value / Math.Pow(0.3048, 3), 1e-4);
    }

    [Fact]
    public void A_normal_outfall_holds_an_overloaded_pipe_at_its_crown()
    {
        var text = Pipe.Replace("FREE", "NORMAL").Replace("top 10", "top 10 9").Replace("sea 9", "sea 9.9").Replace("2:00", "0:20");

        var trial = new Trial(Read(text + "[DWF]\ntop FLOW 1.5"));

        var friction = Math.Pow(0.013 * 1.5 / (Math.PI / 4), 2) / Math.Pow(0.25, 4 / 3.0) * 100;
        Assert.Equal(1.5, trial["sea"][^1].Discharge, 0.01);
        Assert.InRange(trial["sea"][^1].Level, 10.9, 10.9 + friction / 10);
    }

    [Fact]
    public void A_narrows_in_a_chain_is_never_shorter_than_a_cell()
    {
        var conduits = Enumerable.Range(0, 300).Select(i =>
            $"[JUNCTIONS]\nn{i} 10\n[CONDUITS]\nc{i} n{i} n{i + 1} {(i == 7 ? 12 : 100)} 0.03 0 0\n[XSECTIONS]\nc{i} RECT_OPEN 4 {(i == 7 ? 5 : 20)} 0 0");

        var scenario = Read($"[OPTIONS]\nFLOW_UNITS CMS\nEND_TIME 1\n[OUTFALLS]\nn300 10 FREE\n{string.Join('\n', conduits)}");

        Assert.Equal((100, 12), (scenario.Numerics.CellSize, Assert.Single(scenario.Channels).CellSize));
    }

    [Fact]
    public void A_dummy_conduit_passes_on_all_that_arrives()
    {
        var trial = new Trial(Read(Pipe + "pipe DUMMY 0 0 0 0\n[DWF]\ntop FLOW 2"));

        Assert.Equal(2, trial["sea"][^1].Discharge, 1e-6);
    }
}
