namespace Junctions.Networks.Checks;

internal static class StructureChecks
{
    public static void Check(Structure structure, Place place)
    {
        place["to"].RefuseIf(structure.From == structure.To, "The structure ends where it starts. Name another node.");
        switch (structure)
        {
            case Weir weir:
                place["crest"].Series(weir.Crest, Bounds.Level);
                place["width"].Number(weir.Width, weir.SideSlope == 0 ? Bounds.Size : Bounds.SizeOrZero);
                place["side_slope"].Number(weir.SideSlope, Bounds.SideSlope);
                place["contractions"].Number(weir.Contractions, Bounds.Loss);
                place["height"].Number(weir.Height, Bounds.Size);
                place["coefficient"].Number(weir.Coefficient, Bounds.Coefficient);
                break;
            case Gate gate:
                place["sill"].Number(gate.Sill, Bounds.Level);
                place["width"].Number(gate.Width, Bounds.Size);
                place["opening"].Series(gate.Opening, Bounds.Depth);
                place["coefficient"].Number(gate.Coefficient, Bounds.Coefficient);
                break;
            case Orifice orifice:
                Check(orifice, place);
                break;
            case Pump pump:
                Check(pump, place);
                break;
        }
    }

    private static void Check(Orifice orifice, Place place)
    {
        place["diameter"].RefuseIf(
            orifice is not ({ Diameter: not null, Width: null, Height: null } or { Diameter: null, Width: not null, Height: not null }),
            "Give either a 'diameter', or a 'width' and a 'height'.");
        place["sill"].Number(orifice.Sill, Bounds.Level);
        place["diameter"].Number(orifice.Diameter, Bounds.Size);
        place["width"].Number(orifice.Width, Bounds.Size);
        place["height"].Number(orifice.Height, Bounds.Size);
        place["opening"].Series(orifice.Opening, Bounds.Share);
        place["coefficient"].Number(orifice.Coefficient, Bounds.Coefficient);
    }

    private static void Check(Pump pump, Place place)
    {
        place["rate"].RefuseIf(
            new object?[] { pump.Rate, pump.LevelCurve, pump.HeadCurve }.Count(given => given is not null) != 1,
            "Give exactly one of 'rate', 'level_curve' and 'head_curve'.");
        place["rate"].Series(pump.Rate, Bounds.Outflow);
        place["level_curve"].Table(pump.LevelCurve, Bounds.Level, Bounds.Outflow);
        place["head_curve"].Table(pump.HeadCurve, Bounds.Level, Bounds.Outflow);
        place["start_level"].Number(pump.StartLevel, Bounds.Level);
        place["stop_level"].Number(pump.StopLevel, Bounds.Level);
        place["stop_level"].RefuseIf(pump.StopLevel > pump.StartLevel, "The pump would stop above the level at which it starts. Swap the two.");
    }
}
