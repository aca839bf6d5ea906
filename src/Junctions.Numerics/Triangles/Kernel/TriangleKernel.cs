using System.Numerics;
using System.Runtime.Intrinsics;

namespace Junctions.Numerics;

/// <summary>The passes over a mesh's rows, bound once to the widest lanes that the processor has.</summary>
internal abstract class TriangleKernel
{
    public static TriangleKernel For(TriangleCells cells, Scheme scheme, int? lanes = null) =>
        (lanes ?? (Vector512.IsHardwareAccelerated ? 8 : Vector.IsHardwareAccelerated ? Vector<double>.Count : 1)) switch
        {
            1 => new Bound<Scalar>(cells, scheme),
            8 => new Bound<WideLanes>(cells, scheme),
            _ => new Bound<NativeLanes>(cells, scheme),
        };

    /// <summary>From the cells and their ghosts, finds every face and the flux across every inner edge.</summary>
    public abstract void FindFluxes(double step);

    /// <summary>With the borders' fluxes too, rations them all and updates the cells.</summary>
    public abstract void Update(double step);

    public abstract MeshExtremes Survey();

    private sealed class Bound<T>(TriangleCells cells, Scheme scheme) : TriangleKernel
        where T : struct, ILanes<T>
    {
        public override void FindFluxes(double step)
        {
            Reconstruction<T>.Differences(cells, scheme.Gravity);
            if (scheme.Order == 1)
            {
                Reconstruction<T>.Flatten(cells);
            }
            else
            {
                Reconstruction<T>.Limit(cells, cells.FaceDepth, withinDepth: true);
                Reconstruction<T>.Limit(cells, cells.FaceLevel, withinDepth: true);
                Reconstruction<T>.Limit(cells, cells.FaceVelocityX, withinDepth: false);
                Reconstruction<T>.Limit(cells, cells.FaceVelocityY, withinDepth: false);
            }

            Reconstruction<T>.HalfStep(cells, scheme.Gravity, step);
            Balance<T>.Fluxes(cells, scheme.Gravity);
        }

        public override void Update(double step)
        {
            Balance<T>.Ration(cells, step);
            Balance<T>.Update(cells, step);
        }

        public override MeshExtremes Survey() => Balance<T>.Survey(cells, scheme.Gravity);
    }
}

/// <summary>The extremes of a mesh's own cells.</summary>
/// <param name="Rate">The most inscribed radii that a wave crosses in a second. NaN if the state is not finite.</param>
/// <param name="Wave">The speed of the fastest wave.</param>
/// <param name="Shallowest">The least depth.</param>
internal readonly record struct MeshExtremes(double Rate, double Wave, double Shallowest);
