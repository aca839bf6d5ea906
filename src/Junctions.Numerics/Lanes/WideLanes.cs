using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Junctions.Numerics;

/// <summary>Eight lanes, for AVX-512, which the runtime's own vector does not use.</summary>
[method: MethodImpl(Hot.Inline)]
internal readonly struct WideLanes(Vector512<double> lanes) : ILanes<WideLanes>
{
    public readonly Vector512<double> Value = lanes;

    public static int Count => Vector512<double>.Count;

    [MethodImpl(Hot.Inline)]
    public static implicit operator WideLanes(double value) => new(Vector512.Create(value));

    [MethodImpl(Hot.Inline)]
    public static WideLanes operator +(WideLanes a, WideLanes b) => new(a.Value + b.Value);

    [MethodImpl(Hot.Inline)]
    public static WideLanes operator -(WideLanes a, WideLanes b) => new(a.Value - b.Value);

    [MethodImpl(Hot.Inline)]
    public static WideLanes operator *(WideLanes a, WideLanes b) => new(a.Value * b.Value);

    [MethodImpl(Hot.Inline)]
    public static WideLanes operator /(WideLanes a, WideLanes b) => new(a.Value / b.Value);

    [MethodImpl(Hot.Inline)]
    public static WideLanes operator -(WideLanes a) => new(-a.Value);

    [MethodImpl(Hot.Inline)]
    public static WideLanes Load(Row row, nint index) => new(Vector512.LoadUnsafe(ref row[index]));

    [MethodImpl(Hot.Inline)]
    public static WideLanes Gather(Row row, ref int index) => new(row.Eight(ref index));

    [MethodImpl(Hot.Inline)]
    public static void Store(Row row, nint index, WideLanes value) => value.Value.StoreUnsafe(ref row[index]);

    [MethodImpl(Hot.Inline)]
    public static WideLanes Min(WideLanes a, WideLanes b) => new(Vector512.MinNative(a.Value, b.Value));

    [MethodImpl(Hot.Inline)]
    public static WideLanes Max(WideLanes a, WideLanes b) => new(Vector512.MaxNative(a.Value, b.Value));

    [MethodImpl(Hot.Inline)]
    public static WideLanes Abs(WideLanes a) => new(Vector512.Abs(a.Value));

    [MethodImpl(Hot.Inline)]
    public static WideLanes Sqrt(WideLanes a) => new(Vector512.Sqrt(a.Value));

    [MethodImpl(Hot.Inline)]
    public static WideLanes WhereAbove(WideLanes a, WideLanes b, WideLanes value) =>
        new(Vector512.GreaterThan(a.Value, b.Value) & value.Value);

    [MethodImpl(Hot.Inline)]
    public static WideLanes RoughInverseCubeRoot(WideLanes x)
    {
        var third = x.Value.AsUInt64() >> 2;
        third += third >> 2;
        third += third >> 4;
        third += third >> 8;
        third += third >> 16;
        return new((Vector512.Create(Roots.InverseCubeRootBits) - third).AsDouble());
    }

    [MethodImpl(Hot.Inline)]
    public static WideLanes RoughInverseSquareRoot(WideLanes x) =>
        new((Vector512.Create(Roots.InverseSquareRootBits) - (x.Value.AsUInt64() >> 1)).AsDouble());

    [MethodImpl(Hot.Inline)]
    public static WideLanes MultiplyAdd(WideLanes a, WideLanes b, WideLanes c) => new(Vector512.FusedMultiplyAdd(a.Value, b.Value, c.Value));

    [MethodImpl(Hot.Inline)]
    public static double Lane(WideLanes value, int lane) => value.Value[lane];
}
