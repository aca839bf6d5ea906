using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>The water on one side of a face. Thrust is the hydrostatic force over the density.</summary>
[method: MethodImpl(Hot.Inline)]
internal readonly record struct Side<T>(T Area, T Velocity, T Thrust, T Celerity);

/// <summary>What crosses a face each second, and the speeds of the waves that leave it, of which one is at most zero.</summary>
[method: MethodImpl(Hot.Inline)]
internal readonly record struct Flux<T>(T Mass, T Momentum, T Leftward, T Rightward);

/// <summary>
/// The HLL Riemann solver with Davis's wave speeds. Carrying the velocity along the face upwind with its mass flux makes it
/// the paper's HLLC.
/// </summary>
internal static class Hll
{
    /// <summary>Keeps 0 / 0 out of dry places, and is lost in any real number.</summary>
    public const double Tiny = 1e-150;

    [MethodImpl(Hot.Inline)]
    public static Flux<T> Flux<T>(Side<T> left, Side<T> right)
        where T : struct, ILanes<T> => Flux(left, right, right.Area - left.Area);

    /// <summary>With this jump in area for the solver to smooth out, rather than the whole of it.</summary>
    [MethodImpl(Hot.Inline)]
    public static Flux<T> Flux<T>(Side<T> left, Side<T> right, T areaJump)
        where T : struct, ILanes<T>
    {
        var leftward = T.Min(T.Min(left.Velocity - left.Celerity, right.Velocity - right.Celerity), 0.0);
        var rightward = T.Max(T.Max(left.Velocity + left.Celerity, right.Velocity + right.Celerity), Tiny);
        var leftMass = left.Area * left.Velocity;
        var rightMass = right.Area * right.Velocity;
        var leftMomentum = T.MultiplyAdd(leftMass, left.Velocity, left.Thrust);
        var rightMomentum = T.MultiplyAdd(rightMass, right.Velocity, right.Thrust);

        // Written as the left flux plus a correction, which is exactly zero between equal states.
        var weight = leftward / (rightward - leftward);
        return new(
            T.MultiplyAdd(weight, T.MultiplyAdd(rightward, areaJump, leftMass - rightMass), leftMass),
            T.MultiplyAdd(weight, T.MultiplyAdd(rightward, rightMass - leftMass, leftMomentum - rightMomentum), leftMomentum),
            leftward,
            rightward);
    }

    /// <summary>The force of water on a wall beyond its thrust: the flux against its own mirror image.</summary>
    [MethodImpl(Hot.Inline)]
    public static T WallPush<T>(T area, T velocityTowards, T celerity)
        where T : struct, ILanes<T> => area * velocityTowards * (velocityTowards + T.Abs(velocityTowards) + celerity);
}
