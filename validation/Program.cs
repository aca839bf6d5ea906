using Junctions.Validation;

// Each study fills the section of docs/validation.md that has its name.
OrderedDictionary<string, Action<Bench, Section>> studies = new()
{
    ["references"] = ReferenceStudy.Junctions,
    ["grids"] = ReferenceStudy.Grids,
    ["measurements"] = MeasurementStudy.Write,
    ["building"] = BuildingStudy.Write,
    ["bowl"] = ExactStudy.Bowl,
    ["orders"] = ExactStudy.Orders,
    ["junctions"] = PaperStudy.Junctions,
    ["bend"] = PaperStudy.Bend,
    ["network"] = PaperStudy.Network,
    ["forks"] = PaperStudy.Forks,
    ["refinement"] = RefinementStudy.Write,
    ["cost"] = CostStudy.Write,
};

var reuse = args.Contains("--reuse");
string[] names = args.Except(["--reuse"]).ToArray() is [_, ..] given ? given : [.. studies.Keys.Where(name => !reuse || name != "cost")];
if (!names.All(studies.ContainsKey) || (reuse && names.Contains("cost")) || !File.Exists(Page.Location))
{
    Console.Error.WriteLine("From the root of the checkout: dotnet run -c Release --project validation [SECTION...] [--reuse]");
    Console.Error.WriteLine($"The sections are {string.Join(", ", studies.Keys)}. By default, all are written.");
    Console.Error.WriteLine("--reuse takes the 2D solutions from earlier runs, so it cannot write cost.");
    return 2;
}

var (bench, status) = (new Bench(".", Console.Error, new("artifacts/validation", reuse)), 0);
foreach (var name in names)
{
    try
    {
        var section = new Section();
        studies[name](bench, section);
        Page.Replace(name, section);
        Console.WriteLine($"{name}\n\n{section.Text}");
        status = section.Misses > 0 ? 1 : status;
    }
    catch (FileNotFoundException absent)
    {
        Console.Error.WriteLine($"Left '{name}' as it was: {absent.Message}");
    }
}

return status;
