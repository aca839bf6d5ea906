using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>Finds a value's place among keys that rise from zero. Equal bins leave a bisection little or nothing to do.</summary>
internal readonly struct RisingKeys
{
    private const int BinsPerKey = 4;

    private readonly double[] keys;
    private readonly double binsPerUnit;

    /// <summary>For each bin, the last key that lies in an earlier one.</summary>
    private readonly int[] starts;

    public RisingKeys(double[] keys)
    {
        (this.keys, starts) = (keys, new int[BinsPerKey * (keys.Length - 1) + 2]);
        binsPerUnit = keys[^1] > 0 ? (starts.Length - 2) / keys[^1] : 0;
        for (int bin = 1, key = 0; bin < starts.Length; bin++)
        {
            while (key + 1 < keys.Length && Bin(keys[key + 1]) < bin)
            {
                key++;
            }

            starts[bin] = key;
        }
    }

    /// <summary>The last key that is not above the value, or else the first.</summary>
    [MethodImpl(Hot.Inline)]
    public int Find(double value)
    {
        var bin = Bin(value);
        var (low, high) = (starts[bin], starts[bin + 1]);
        while (low < high)
        {
            var middle = (low + high + 1) >> 1;
            (low, high) = keys[middle] <= value ? (middle, high) : (low, middle - 1);
        }

        return low;
    }

    [MethodImpl(Hot.Inline)]
    private int Bin(double value) => Math.Max(double.ConvertToIntegerNative<int>(double.MinNative(value * binsPerUnit, starts.Length - 2)), 0);
}
