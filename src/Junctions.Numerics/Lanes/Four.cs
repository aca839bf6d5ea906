using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Junctions.Numerics;

/// <summary>Four lanes on any processor, for a junction's edges, whose sums must not depend on the hardware's width.</summary>
[method: MethodImpl(Hot.Inline)]
internal readonly struct Four(Vector256<double> lanes) : ILanes<Four>
{
    public readonly Vector256<double> Value = lanes;

    public static int Count => Vector256<double>.Count;

    [MethodImpl(Hot.Inline)]
    public static implicit operator Four(double value) => new(Vector256.Create(value));

    [MethodImpl(Hot.Inline)]
    public static Four operator +(Four a, Four b) => new(a.Value + b.Value);

    [MethodImpl(Hot.Inline)]
    public static Four operator -(Four a, Four b) => new(a.Value - b.Value);

    [MethodImpl(Hot.Inline)]
    public static Four operator *(Four a, Four b) => new(a.Value * b.Value);

    [MethodImpl(Hot.Inline)]
    public static Four operator /(Four a, Four b) => new(a.Value / b.Value);

    [MethodImpl(Hot.Inline)]
    public static Four operator -(Four a) => new(-a.Value);

    [MethodImpl(Hot.Inline)]
    public static Four Load(Row row, nint index) => new(Vector256.LoadUnsafe(ref row[index]));

    [MethodImpl(Hot.Inline)]
    public static Four Gather(Row row, ref int index) => new(row.Four(ref index));

    [MethodImpl(Hot.Inline)]
    public static void Store(Row row, nint index, Four value) => value.Value.StoreUnsafe(ref row[index]);

    [MethodImpl(Hot.Inline)]
    public static Four Min(Four a, Four b) => new(Vector256.MinNative(a.Value, b.Value));

    [MethodImpl(Hot.Inline)]
    public static Four Max(Four a, Four b) => new(Vector256.MaxNative(a.Value, b.Value));

    [MethodImpl(Hot.Inline)]
    public static Four Abs(Four a) => new(Vector256.Abs(a.Value));

    [MethodImpl(Hot.Inline)]
    public static Four Sqrt(Four a) => new(Vector256.Sqrt(a.Value));

    [MethodImpl(Hot.Inline)]
    public static Four WhereAbove(Four a, Four b, Four value) =>
        new(Vector256.GreaterThan(a.Value, b.Value) & value.Value);

    [MethodImpl(Hot.Inline)]
    public static Four RoughInverseCubeRoot(Four x)
    {
        var third = x.Value.AsUInt64() >> 2;
        third += third >> 2;
        third += third >> 4;
        third += third >> 8;
        third += third >> 16;
        return new((Vector256.Create(Roots.InverseCubeRootBits) - third).AsDouble());
    }

    [MethodImpl(Hot.Inline)]
    public static Four RoughInverseSquareRoot(Four x) =>
        new((Vector256.Create(Roots.InverseSquareRootBits) - (x.Value.AsUInt64() >> 1)).AsDouble());

    [MethodImpl(Hot.Inline)]
    public static Four MultiplyAdd(Four a, Four b, Four c) => new(Vector256.FusedMultiplyAdd(a.Value, b.Value, c.Value));

    [MethodImpl(Hot.Inline)]
    public static double Lane(Four value, int lane) => value.Value[lane];

    [MethodImpl(Hot.Inline)]
    public static ref double At(ref Four value, int lane) => ref Unsafe.Add(ref Unsafe.As<Four, double>(ref value), lane);

    [MethodImpl(Hot.Inline)]
    public double Sum()
    {
        var pairs = Value.GetLower() + Value.GetUpper();
        return pairs[0] + pairs[1];
    }

    [MethodImpl(Hot.Inline)]
    public double Greatest()
    {
        var pairs = Vector128.MaxNative(Value.GetLower(), Value.GetUpper());
        return double.MaxNative(pairs[0], pairs[1]);
    }
}
