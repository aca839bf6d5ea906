namespace Junctions.Engine;

internal static class Release
{
    /// <summary>Such as 1.2.0. Only one release is sure to give the same bits as itself.</summary>
    public static string Number { get; } = typeof(Release).Assembly.GetName().Version!.ToString(3);
}
