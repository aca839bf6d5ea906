using System.Reflection;
using PublicApiGenerator;

namespace Junctions.Tests;

/// <summary>Whatever is public must be kept, so a change to it must be meant.</summary>
public sealed class PublicApiTests
{
    private static readonly ApiGeneratorOptions Options = new() { IncludeAssemblyAttributes = false, TreatRecordsAsClasses = false };

    [Theory]
    [InlineData("Junctions.Numerics")]
    [InlineData("Junctions.Networks")]
    [InlineData("Junctions.Engine")]
    [InlineData("Junctions.Formats")]
    public void The_public_api_is_the_approved_one(string name)
    {
        var approved = Path.Combine(Repository.Root, "tests", "Junctions.Cli.Tests", "PublicApi", $"{name}.txt");
        var found = Assembly.Load(name).GeneratePublicApi(Options).ReplaceLineEndings("\n").TrimEnd() + "\n";
        var received = Path.Combine(AppContext.BaseDirectory, $"{name}.txt");
        File.WriteAllText(received, found);

        Assert.True(File.ReadAllText(approved) == found, $"The public API has changed. If that is meant: cp {received} {approved}");
    }

    [Theory]
    [InlineData("Junctions.Monitor")]
    [InlineData("junctions")]
    public void The_rest_has_no_public_api(string name) => Assert.Empty(Assembly.Load(name).GetExportedTypes());
}
