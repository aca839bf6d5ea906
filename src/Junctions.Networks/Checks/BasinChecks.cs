namespace Junctions.Networks.Checks;

internal static class BasinChecks
{
    public static void Check(Basin basin, Place place)
    {
        CheckRing(basin.Outline, place["outline"]);
        for (var i = 0; i < basin.Holes.Count; i++)
        {
            CheckRing(basin.Holes[i], place["holes"][i]);
        }

        place["bed"].Number(basin.Bed, Bounds.Level);
        for (var i = 0; i < basin.BedPoints.Count; i++)
        {
            var row = place["bed"][i];
            _ = row.Point(basin.BedPoints[i].At) && row.Number(basin.BedPoints[i].Level, Bounds.Level);
        }

        place["mesh_size"].Number(basin.MeshSize, Bounds.Length);
        place["manning"].Number(basin.Manning, Bounds.Manning);
        place["initial"].Initial(basin.Initial, Bounds.Coordinate, still: true);
    }

    private static void CheckRing(IReadOnlyList<Point> corners, Place place) =>
        place.RefuseIf(place.Points(corners) && corners.Distinct().Count() < 3, "This encloses nothing. Give at least three corners.");
}
