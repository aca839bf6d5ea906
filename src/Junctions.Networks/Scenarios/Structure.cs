namespace Junctions;

/// <summary>A weir, gate, orifice or pump. Flow is positive from its first node to its second.</summary>
public abstract record Structure
{
    private protected Structure(string name, string from, string to) => (Name, From, To) = (name, from, to);

    /// <summary>Unique among structures.</summary>
    public string Name { get; init; }

    /// <summary>Its first node.</summary>
    public string From { get; init; }

    /// <summary>Its second node.</summary>
    public string To { get; init; }

    /// <summary>Whether a flap valve stops reverse flow.</summary>
    public bool Flap { get; init; }
}

/// <summary>An overflow: Q = Coefficient · (Width + 0.8 · SideSlope · H) · H^1.5 when it runs free.</summary>
/// <param name="Name">Unique among structures.</param>
/// <param name="From">Its first node.</param>
/// <param name="To">Its second node.</param>
/// <param name="Crest">The level of its crest.</param>
/// <param name="Width">Of its crest; zero for a V-notch.</param>
public sealed record Weir(string Name, string From, string To, Series Crest, double Width) : Structure(Name, From, To)
{
    /// <summary>In m^0.5/s.</summary>
    public double Coefficient { get; init; } = 1.7;

    /// <summary>Run per rise of its sides.</summary>
    public double SideSlope { get; init; }

    /// <summary>How many of its ends contract the flow, each of which takes a tenth of the head from its width.</summary>
    public double Contractions { get; init; }

    /// <summary>The height of its opening, above which it runs as an orifice. Null is open to the sky.</summary>
    public double? Height { get; init; }

    /// <summary>Whether a full opening passes more as the water rises. If not, its head stops at its height.</summary>
    public bool Surcharge { get; init; } = true;
}

/// <summary>A sluice gate, with flow under it.</summary>
/// <param name="Name">Unique among structures.</param>
/// <param name="From">Its first node.</param>
/// <param name="To">Its second node.</param>
/// <param name="Sill">The level of its sill.</param>
/// <param name="Width">Of its opening.</param>
/// <param name="Opening">The height of its lip above the sill.</param>
public sealed record Gate(string Name, string From, string To, double Sill, double Width, Series Opening)
    : Structure(Name, From, To)
{
    /// <summary>The discharge coefficient.</summary>
    public double Coefficient { get; init; } = 0.61;
}

/// <summary>A hole: a circle with a diameter, or a rectangle with a width and a height.</summary>
/// <param name="Name">Unique among structures.</param>
/// <param name="From">Its first node.</param>
/// <param name="To">Its second node.</param>
/// <param name="Sill">The level of its lowest point.</param>
public sealed record Orifice(string Name, string From, string To, double Sill) : Structure(Name, From, To)
{
    /// <summary>Of a circle.</summary>
    public double? Diameter { get; init; }

    /// <summary>Of a rectangle.</summary>
    public double? Width { get; init; }

    /// <summary>Of a rectangle.</summary>
    public double? Height { get; init; }

    /// <summary>The share of its height that is open, from 0 to 1.</summary>
    public Series Opening { get; init; } = 1;

    /// <summary>Whether it lies in the floor rather than in a wall.</summary>
    public bool Bottom { get; init; }

    /// <summary>The discharge coefficient.</summary>
    public double Coefficient { get; init; } = 0.61;
}

/// <summary>A pump, with one of a rate, a level curve and a head curve.</summary>
/// <param name="Name">Unique among structures.</param>
/// <param name="From">The node it draws from.</param>
/// <param name="To">The node it delivers to.</param>
public sealed record Pump(string Name, string From, string To) : Structure(Name, From, To)
{
    /// <summary>In m³/s.</summary>
    public Series? Rate { get; init; }

    /// <summary>Levels at the intake, and discharges.</summary>
    public IReadOnlyList<TableRow>? LevelCurve { get; init; }

    /// <summary>Heights to lift, and discharges.</summary>
    public IReadOnlyList<TableRow>? HeadCurve { get; init; }

    /// <summary>The level at the intake above which it starts.</summary>
    public double? StartLevel { get; init; }

    /// <summary>The level at the intake below which it stops.</summary>
    public double? StopLevel { get; init; }

    /// <summary>Whether it runs at the start.</summary>
    public bool Running { get; init; } = true;
}
