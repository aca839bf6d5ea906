namespace Junctions.Networks.Checks;

/// <summary>The values that a quantity can have. They are wide: they catch slips and overflow, not unusual designs.</summary>
internal sealed record Bounds(double Least, double Most, string Unit)
{
    public static readonly Bounds Coordinate = new(-1e8, 1e8, "m");
    public static readonly Bounds Level = new(-1e6, 1e6, "m");
    public static readonly Bounds Depth = new(0, 1e5, "m");
    public static readonly Bounds Size = new(1e-4, 1e6, "m");
    public static readonly Bounds SizeOrZero = new(0, 1e6, "m");
    public static readonly Bounds Length = new(1e-6, 1e8, "m");
    public static readonly Bounds Distance = new(0, 1e8, "m");
    public static readonly Bounds Area = new(0, 1e13, "m²");
    public static readonly Bounds Velocity = new(-1000, 1000, "m/s");
    public static readonly Bounds Discharge = new(-1e9, 1e9, "m³/s");
    public static readonly Bounds Outflow = new(0, 1e9, "m³/s");
    public static readonly Bounds Time = new(-1e10, 1e10, "s");
    public static readonly Bounds Duration = new(1e-9, 1e10, "s");
    public static readonly Bounds Manning = new(0, 5, "s/m^(1/3)");
    public static readonly Bounds Gravity = new(0.01, 1000, "m/s²");
    public static readonly Bounds Courant = new(1e-4, 1, "");
    public static readonly Bounds SideSlope = new(0, 1e4, "");
    public static readonly Bounds FrictionSlope = new(1e-12, 10, "");
    public static readonly Bounds Coefficient = new(1e-6, 100, "");
    public static readonly Bounds Loss = new(0, 1e4, "");
    public static readonly Bounds Share = new(0, 1, "");
    public static readonly Bounds Count = new(1, 1000, "");
    public static readonly Bounds Any = new(-1e15, 1e15, "");

    public bool Hold(double value) => value >= Least && value <= Most;

    public override string ToString() => $"from {Wording.Number(Least)} to {Wording.Number(Most)} {Unit}".TrimEnd();
}
