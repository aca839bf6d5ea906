namespace Junctions.Formats.Text;

/// <summary>The source of a scenario whose file may name others.</summary>
internal interface IFileSource : IScenarioSource
{
    /// <summary>The series and observation files that were read.</summary>
    HashSet<string> OtherFiles { get; }
}
