using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>Reflecting walls: beyond each is the mirror image of the cell inside.</summary>
internal static class Walls
{
    [MethodImpl(Hot.Loop)]
    public static void FillGhosts(TriangleCells cells)
    {
        foreach (ref readonly var wall in cells.Walls.AsSpan())
        {
            var velocity = cells.Velocity(wall.Cell);
            cells.SetGhost(wall, 0, 0, velocity - 2 * velocity.Dot(wall.Normal) * wall.Normal);
        }
    }

    [MethodImpl(Hot.Loop)]
    public static void FindFluxes(TriangleCells cells, double gravity)
    {
        foreach (ref readonly var wall in cells.Walls.AsSpan())
        {
            var depth = cells.FaceDepth[wall.Face];
            double push = Hll.WallPush<Scalar>(depth, cells.FaceVelocity(wall).Dot(wall.Normal), Math.Sqrt(gravity * depth));
            (cells.ForceX[wall.Edge], cells.ForceY[wall.Edge]) = wall.Length * push * wall.Normal;
        }
    }
}
