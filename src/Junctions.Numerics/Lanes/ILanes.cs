namespace Junctions.Numerics;

/// <summary>
/// One or more doubles worked on at once. A kernel written against this gives the same bits at every width, because each
/// operation is a single IEEE one, applied lane by lane.
/// </summary>
internal interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator -(T a);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T Load(Row row, nint index);

    /// <summary>The entries at this index and at those that follow it in its array.</summary>
    static abstract T Gather(Row row, ref int index);

    static abstract void Store(Row row, nint index, T value);

    /// <summary>The processor's own minimum, which may drop a NaN or the sign of a zero.</summary>
    static abstract T Min(T a, T b);

    static abstract T Max(T a, T b);

    static abstract T Abs(T a);

    static abstract T Sqrt(T a);

    /// <summary><paramref name="value"/> where a &gt; b, and zero elsewhere.</summary>
    static abstract T WhereAbove(T a, T b, T value);

    /// <summary>x^(-1/3) to 4 %, by dividing the exponent's bits by three.</summary>
    static abstract T RoughInverseCubeRoot(T x);

    /// <summary>x^(-1/2) times 0.87 to 0.92, by halving the exponent's bits.</summary>
    static abstract T RoughInverseSquareRoot(T x);

    /// <summary>a b + c, rounded once. Without the instruction it is slow, but gives the same bits.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    static abstract double Lane(T value, int lane);
}
