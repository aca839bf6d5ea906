using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>How the compiler is to treat the code of the inner loops.</summary>
internal static class Hot
{
    /// <summary>For a formula, which must dissolve into the loop that calls it.</summary>
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>For a loop: optimised from its first call, and with the inlining budget to itself.</summary>
    public const MethodImplOptions Loop = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;
}
