namespace Junctions.Networks.Checks;

internal static class SettingsChecks
{
    public static void Check(Scenario scenario, Place root)
    {
        var (time, numerics, physics) = (root["time"], root["numerics"], root["physics"]);
        var timed = time["end"].Number(scenario.Time.End, Bounds.Duration);
        time["cfl"].Number(scenario.Time.Cfl, Bounds.Courant);
        time["stepping"].Choice<Stepping>(scenario.Time.Stepping);

        numerics["cell_size"].Number(scenario.Numerics.CellSize, Bounds.Length);
        numerics["mesh_size"].Number(scenario.Numerics.MeshSize, Bounds.Length);
        numerics["order"].RefuseIf(scenario.Numerics.Order is < 1 or > 3, "There is no such order. Use 1, 2 or 3.");
        numerics["method"].Choice<JunctionMethod>(scenario.Numerics.Method);
        numerics["transverse"].Choice<Transverse>(scenario.Numerics.Transverse);

        physics["gravity"].Number(scenario.Physics.Gravity, Bounds.Gravity);
        physics["manning"].Number(scenario.Physics.Manning, Bounds.Manning);
        physics["friction"].Choice<FrictionRadius>(scenario.Physics.Friction);
        root["crs"].RefuseIf(
            scenario.Crs?.ToUpperInvariant() is "EPSG:4326" or "EPSG:4269" or "EPSG:4258",
            "This system is in degrees, and positions must be in metres. Project them, as 'junctions import' does, and name that system.");
        root["initial"].Initial(scenario.Initial);

        var end = timed ? scenario.Time.End : 0;
        CheckInterval(scenario.Output.Every, end * Math.Max(1, scenario.Gauges.Count), Limits.GaugeRows, "gauge rows", root["output"]["every"]);
        CheckInterval(scenario.Output.FieldsEvery, end, Limits.Frames, "frames", root["output"]["fields_every"]);
    }

    /// <summary>Counts the cells whose size is given. The planner counts those whose size it chooses.</summary>
    public static void CheckCells(Network network, Place root)
    {
        var (total, most, blamed) = (0.0, 0.0, root);
        foreach (var channel in network.Scenario.Channels)
        {
            var length = network.Length(channel);
            if ((channel.CellSize ?? network.Scenario.Numerics.CellSize) is { } size && Bounds.Length.Hold(size) && Bounds.Length.Hold(length))
            {
                total += length / size;
                if (length / size > most)
                {
                    (most, blamed) = (length / size, channel.CellSize is null ? root["numerics"] : root["channels"][channel.Name]);
                }
            }
        }

        blamed["cell_size"].RefuseIf(
            total > Limits.Cells, $"This makes {Wording.Count(total)} cells, and the limit is {Wording.Count(Limits.Cells)}. Use longer cells.");
    }

    private static void CheckInterval(double? interval, double seconds, long limit, string what, Place place)
    {
        if (interval is { } every && place.Number(every, Bounds.Duration) && seconds / every > limit)
        {
            place.Refuse(
                $"This makes {Wording.Count(seconds / every)} {what}, and the limit is {Wording.Count(limit)}. Use a longer interval or a shorter run.");
        }
    }
}
