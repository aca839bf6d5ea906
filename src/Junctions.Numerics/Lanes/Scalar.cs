using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>One lane: for single cells, and for processors without vectors.</summary>
[method: MethodImpl(Hot.Inline)]
internal readonly struct Scalar(double lanes) : ILanes<Scalar>
{
    public readonly double Value = lanes;

    public static int Count => 1;

    [MethodImpl(Hot.Inline)]
    public static implicit operator Scalar(double value) => new(value);

    [MethodImpl(Hot.Inline)]
    public static Scalar operator +(Scalar a, Scalar b) => new(a.Value + b.Value);

    [MethodImpl(Hot.Inline)]
    public static Scalar operator -(Scalar a, Scalar b) => new(a.Value - b.Value);

    [MethodImpl(Hot.Inline)]
    public static Scalar operator *(Scalar a, Scalar b) => new(a.Value * b.Value);

    [MethodImpl(Hot.Inline)]
    public static Scalar operator /(Scalar a, Scalar b) => new(a.Value / b.Value);

    [MethodImpl(Hot.Inline)]
    public static Scalar operator -(Scalar a) => new(-a.Value);

    [MethodImpl(Hot.Inline)]
    public static Scalar Load(Row row, nint index) => new(row[index]);

    [MethodImpl(Hot.Inline)]
    public static Scalar Gather(Row row, ref int index) => new(row[index]);

    [MethodImpl(Hot.Inline)]
    public static void Store(Row row, nint index, Scalar value) => row[index] = value.Value;

    [MethodImpl(Hot.Inline)]
    public static Scalar Min(Scalar a, Scalar b) => new(double.MinNative(a.Value, b.Value));

    [MethodImpl(Hot.Inline)]
    public static Scalar Max(Scalar a, Scalar b) => new(double.MaxNative(a.Value, b.Value));

    [MethodImpl(Hot.Inline)]
    public static Scalar Abs(Scalar a) => new(double.Abs(a.Value));

    [MethodImpl(Hot.Inline)]
    public static Scalar Sqrt(Scalar a) => new(double.Sqrt(a.Value));

    [MethodImpl(Hot.Inline)]
    public static Scalar WhereAbove(Scalar a, Scalar b, Scalar value) =>
        new(a.Value > b.Value ? value.Value : 0);

    [MethodImpl(Hot.Inline)]
    public static Scalar RoughInverseCubeRoot(Scalar x)
    {
        var third = BitConverter.DoubleToUInt64Bits(x.Value) >> 2;
        third += third >> 2;
        third += third >> 4;
        third += third >> 8;
        third += third >> 16;
        return new(BitConverter.UInt64BitsToDouble(Roots.InverseCubeRootBits - third));
    }

    [MethodImpl(Hot.Inline)]
    public static Scalar RoughInverseSquareRoot(Scalar x) =>
        new(BitConverter.UInt64BitsToDouble(Roots.InverseSquareRootBits - (BitConverter.DoubleToUInt64Bits(x.Value) >> 1)));

    [MethodImpl(Hot.Inline)]
    public static Scalar MultiplyAdd(Scalar a, Scalar b, Scalar c) => new(double.FusedMultiplyAdd(a.Value, b.Value, c.Value));

    [MethodImpl(Hot.Inline)]
    public static double Lane(Scalar value, int lane) => value.Value;

    [MethodImpl(Hot.Inline)]
    public static implicit operator double(Scalar value) => value.Value;
}
