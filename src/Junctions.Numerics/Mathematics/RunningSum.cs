namespace Junctions.Numerics;

/// <summary>A sum that carries its rounding error along (Neumaier), so that millions of small terms lose nothing.</summary>
internal struct RunningSum
{
    private double sum;
    private double lost;

    public readonly double Value => sum + lost;

    public void Add(double term)
    {
        var next = sum + term;
        lost += Math.Abs(sum) >= Math.Abs(term) ? sum - next + term : term - next + sum;
        sum = next;
    }
}
