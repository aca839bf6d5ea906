using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Junctions.Numerics;

/// <summary>The runtime's own vector: two lanes with SSE or NEON, four with AVX2.</summary>
[method: MethodImpl(Hot.Inline)]
internal readonly struct NativeLanes(Vector<double> lanes) : ILanes<NativeLanes>
{
    public readonly Vector<double> Value = lanes;

    public static int Count => Vector<double>.Count;

    [MethodImpl(Hot.Inline)]
    public static implicit operator NativeLanes(double value) => new(Vector.Create(value));

    [MethodImpl(Hot.Inline)]
    public static NativeLanes operator +(NativeLanes a, NativeLanes b) => new(a.Value + b.Value);

    [MethodImpl(Hot.Inline)]
    public static NativeLanes operator -(NativeLanes a, NativeLanes b) => new(a.Value - b.Value);

    [MethodImpl(Hot.Inline)]
    public static NativeLanes operator *(NativeLanes a, NativeLanes b) => new(a.Value * b.Value);

    [MethodImpl(Hot.Inline)]
    public static NativeLanes operator /(NativeLanes a, NativeLanes b) => new(a.Value / b.Value);

    [MethodImpl(Hot.Inline)]
    public static NativeLanes operator -(NativeLanes a) => new(-a.Value);

    [MethodImpl(Hot.Inline)]
    public static NativeLanes Load(Row row, nint index) => new(Vector.LoadUnsafe(ref row[index]));

    [MethodImpl(Hot.Inline)]
    public static NativeLanes Gather(Row row, ref int index) =>
        new(Count == 2 ? row.Two(ref index).AsVector() : Count == 4 ? row.Four(ref index).AsVector() : row.Eight(ref index).AsVector());

    [MethodImpl(Hot.Inline)]
    public static void Store(Row row, nint index, NativeLanes value) => value.Value.StoreUnsafe(ref row[index]);

    [MethodImpl(Hot.Inline)]
    public static NativeLanes Min(NativeLanes a, NativeLanes b) => new(Vector.MinNative(a.Value, b.Value));

    [MethodImpl(Hot.Inline)]
    public static NativeLanes Max(NativeLanes a, NativeLanes b) => new(Vector.MaxNative(a.Value, b.Value));

    [MethodImpl(Hot.Inline)]
    public static NativeLanes Abs(NativeLanes a) => new(Vector.Abs(a.Value));

    [MethodImpl(Hot.Inline)]
    public static NativeLanes Sqrt(NativeLanes a) => new(Vector.SquareRoot(a.Value));

    [MethodImpl(Hot.Inline)]
    public static NativeLanes WhereAbove(NativeLanes a, NativeLanes b, NativeLanes value) =>
        new(Vector.GreaterThan<double>(a.Value, b.Value) & value.Value);

    [MethodImpl(Hot.Inline)]
    public static NativeLanes RoughInverseCubeRoot(NativeLanes x)
    {
        var third = Vector.AsVectorUInt64(x.Value) >> 2;
        third += third >> 2;
        third += third >> 4;
        third += third >> 8;
        third += third >> 16;
        return new(Vector.AsVectorDouble(Vector.Create(Roots.InverseCubeRootBits) - third));
    }

    [MethodImpl(Hot.Inline)]
    public static NativeLanes RoughInverseSquareRoot(NativeLanes x) =>
        new(Vector.AsVectorDouble(Vector.Create(Roots.InverseSquareRootBits) - (Vector.AsVectorUInt64(x.Value) >> 1)));

    [MethodImpl(Hot.Inline)]
    public static NativeLanes MultiplyAdd(NativeLanes a, NativeLanes b, NativeLanes c) => new(Vector.FusedMultiplyAdd(a.Value, b.Value, c.Value));

    [MethodImpl(Hot.Inline)]
    public static double Lane(NativeLanes value, int lane) => value.Value[lane];
}
