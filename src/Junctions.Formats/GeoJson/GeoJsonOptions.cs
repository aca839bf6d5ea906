namespace Junctions.Formats.GeoJson;

/// <summary>How to read a layer of centre lines. Fields are found in any letter case.</summary>
internal sealed record GeoJsonOptions
{
    /// <summary>Null looks for a field called <c>width</c>.</summary>
    public string? WidthField { get; init; }

    /// <summary>For lines that have no width of their own.</summary>
    public double? Width { get; init; }

    /// <summary>The bed level of a whole line, or of its start if there is an <see cref="EndBedField"/>.</summary>
    public string? BedField { get; init; }

    public string? EndBedField { get; init; }

    public string? ManningField { get; init; }

    /// <summary>Null looks for a field called <c>name</c>.</summary>
    public string? NameField { get; init; }

    /// <summary>Ends this many metres apart are joined. Null chooses it from the widths and lengths.</summary>
    public double? Snap { get; init; }

    /// <summary>Replaces the layer's coordinate system: an EPSG code, or <c>local</c> for plain distances.</summary>
    public string? Crs { get; init; }

    /// <summary>Whether widths, beds and projected coordinates are in feet.</summary>
    public bool Feet { get; init; }

    public double Unit => Feet ? 0.3048 : 1;
}
