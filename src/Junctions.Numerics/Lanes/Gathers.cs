using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Junctions.Numerics;

/// <summary>Scattered entries of a row as one vector. Plain loads beat the gather instruction on most processors.</summary>
internal static class Gathers
{
    [MethodImpl(Hot.Inline)]
    public static Vector128<double> Two(this Row row, ref int index) => Vector128.Create(row[index], row[Unsafe.Add(ref index, 1)]);

    [MethodImpl(Hot.Inline)]
    public static Vector256<double> Four(this Row row, ref int index) => Vector256.Create(row.Two(ref index), row.Two(ref Unsafe.Add(ref index, 2)));

    [MethodImpl(Hot.Inline)]
    public static Vector512<double> Eight(this Row row, ref int index) => Vector512.Create(row.Four(ref index), row.Four(ref Unsafe.Add(ref index, 4)));
}
