using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>
/// The low-Froude correction. A Riemann solver resists a jump in velocity with a force of order c·u, where a real bend loses
/// of order u². So in slow flow it is shown only the share Fr / 2 of a jump, and any more that belongs to a passing wave.
/// Without the wave's part, the junction would feed ripples until they grew into currents.
/// </summary>
internal static class LowFroude
{
    /// <summary>As much of a jump in velocity as the solver is shown, given the water's velocity in the passing wave.</summary>
    [MethodImpl(Hot.Inline)]
    public static Four Shown(Four jump, Four froude, Four wave)
    {
        var most = Four.Max(0.5 * froude * Four.Abs(jump), wave);
        return Limiter.Clamp(jump, -most, most);
    }

    /// <summary>
    /// The velocity of the wave that a jump in level stands for, where it runs with the jump in velocity. Hiding less than
    /// this is what would create energy at a mouth.
    /// </summary>
    [MethodImpl(Hot.Inline)]
    public static Four WaveAtMouth(Four jump, Four levelJump, double gravityOverCelerity) =>
        (Four.WhereAbove(jump, 0.0, 2 * gravityOverCelerity) - gravityOverCelerity) * levelJump;
}
