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

if (!args.All(studies.ContainsKey) || !File.Exists(Page.Location))
{
    Console.Error.WriteLine("From the root of the checkout: dotnet run -c Release --project validation [SECTION...]");
    Console.Error.WriteLine($"The sections are {string.Join(", ", studies.Keys)}. By default, all are written.");
    return 2;
}

var (bench, status) = (new Bench(".", Console.Error), 0);
foreach (var name in args.Length > 0 ? args : [.. studies.Keys])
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
