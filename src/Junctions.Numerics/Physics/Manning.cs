using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>Friction, as du/dt = -drag · u |u|.</summary>
internal static class Manning
{
    /// <summary>g n² / R^(4/3), given the roughness g n² and 1 / R.</summary>
    [MethodImpl(Hot.Inline)]
    public static T Drag<T>(T roughness, T inverseRadius)
        where T : struct, ILanes<T>
    {
        var root = inverseRadius * Roots.InverseCubeRoot(inverseRadius);
        return roughness * root * root;
    }

    /// <summary>The share of a velocity that is left after half a step, linearised about the speed at its start.</summary>
    [MethodImpl(Hot.Inline)]
    public static T HalfStepShare<T>(T drag, T speed, T step)
        where T : struct, ILanes<T> => 1.0 / T.MultiplyAdd(0.5 * step * drag, speed, 1.0);

    /// <summary>
    /// The share of the old momentum taken explicitly. With <see cref="ImplicitShare"/> this is the trapezoidal rule where
    /// friction is mild and backward Euler where it is stiff: second order, exact in steady flow, and never reversing it.
    /// </summary>
    [MethodImpl(Hot.Inline)]
    public static T ExplicitLoss<T>(T halfStepShare)
        where T : struct, ILanes<T> => halfStepShare * (1.0 - halfStepShare);

    /// <summary>The share of the new velocity left by the rest of the friction, solved exactly.</summary>
    [MethodImpl(Hot.Inline)]
    public static T ImplicitShare<T>(T drag, T speed, T step, T halfStepShare)
        where T : struct, ILanes<T> =>
        1.0 / (0.5 + T.Sqrt(T.MultiplyAdd(T.MultiplyAdd(halfStepShare * halfStepShare, -0.5 * step, step) * speed, drag, 0.25)));
}
