namespace Junctions.Networks;

/// <summary>Sizes far above real use, past which a scenario is refused before any work is done.</summary>
internal static class Limits
{
    public const long Cells = 100_000_000;

    public const long GaugeRows = 100_000_000;

    public const long Frames = 1_000_000;

    public const int NameLength = 200;

    public const int Problems = 1000;
}
