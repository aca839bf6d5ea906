namespace Junctions.Formats.Yaml;

/// <summary>How the choices of a scenario are spelled in files and on the command line.</summary>
internal static class Keywords
{
    public static string Of<T>(T choice)
        where T : struct, Enum => choice is JunctionMethod.Full2D ? "full-2d" : choice.ToString().ToLowerInvariant();

    public static string[] All<T>()
        where T : struct, Enum => [.. Enum.GetValues<T>().Select(Of)];

    public static T Parse<T>(string word)
        where T : struct, Enum => Enum.GetValues<T>().First(choice => Of(choice).Equals(word, StringComparison.OrdinalIgnoreCase));
}
