namespace Junctions.Validation;

/// <summary>The paper's tests, with each method drawn over full-2d.</summary>
internal static class PaperStudy
{
    private const double BendLimit = 0.15;

    private static readonly string[] Compared = ["mesh", "cell", "psfp"];

    /// <summary>Tests 1 to 4: profiles at the paper's times, and gauges.</summary>
    public static void Junctions(Bench bench, Section section)
    {
        (string Name, double Time, string Branch)[] tests =
        [
            ("test1-tee-wave", 8, "left"), ("test2-side-wave", 8, "side"), ("test3-fork-bore", 2, "left"),
            ("test3-tee-bore", 2, "left"), ("test4-tee-supercritical", 2, "left"),
        ];
        Errors(section, Compared, tests.Select(test => test.Name), name => bench.RunAll(bench.Example(name)));
        foreach (var (name, time, branch) in tests)
        {
            var (whole, stopped) = (bench.RunAll(bench.Example(name)), bench.RunAll(bench.Example(name, $"time.end={time}")));
            string[] channels = ["parent", branch];
            section.Paragraph($"**{name}**");
            section.Figure(name, $"Profiles and gauges of {name}",
            [
                .. channels.Select(channel => Panel.Profile($"Channel {channel} at {time} s", channel, stopped)),
                .. channels.Select(gauge => Panel.Gauge(gauge, whole)),
            ]);
        }
    }

    /// <summary>Test 5.</summary>
    public static void Bend(Bench bench, Section section)
    {
        var runs = bench.RunAll(bench.Example("test5-cadam-bend"), referenceSize: null);
        string[] Row(Outcome run)
        {
            var error = run.ErrorAgainst(runs[0], "G2", "G3", "G4");
            return
            [
                $"`{run.Method}`", section.Checked($"{Section.Percent(error)} ({100 * BendLimit:0})", run.IsSound && error <= BendLimit),
                .. ((string[])["G6", "G8", "G9"]).Select(gauge => Section.Percent(run.ErrorAgainst(runs[0], gauge))),
            ];
        }

        section.Table(["Method", "G2 to G4", "G6, in the bend", "G8", "G9"], runs.Skip(1).Where(run => run.Method != "psfp").Select(Row));
        section.Figure("test5-cadam-bend", "Gauges of test 5", runs[0].Plan.Scenario.Gauges.Skip(1).Select(gauge => Panel.Gauge(gauge.Name, runs)));
    }

    /// <summary>Test 6, at the four gauges that the paper draws.</summary>
    public static void Network(Bench bench, Section section)
    {
        string[] names = ["test6-grid-wave", "test6-grid-supercritical"];
        Errors(section, ["mesh", "mixed", "cell", "psfp"], names, name => bench.RunAll(bench.Example(name)));
        foreach (var name in names)
        {
            section.Paragraph($"**{name}**");
            section.Figure(name, $"Gauges of {name}", ((string[])["p1", "p3", "p6", "p8"]).Select(gauge =>
                Panel.Gauge(gauge, bench.RunAll(bench.Example(name)))));
        }
    }

    /// <summary>The appendix's forks, as far as the time at which the paper draws them.</summary>
    public static void Forks(Bench bench, Section section)
    {
        string[] straight = ["fork-0", "fork-0-wider", "fork-0-uneven"], angled = ["fork-15", "fork-45", "fork-90"];
        Outcome[] Runs(string name) => bench.RunAll(bench.Example(name, "time.end=8"));
        IEnumerable<Panel> Profiles(string[] names) =>
            ((string[])["parent", "right"]).SelectMany(channel => names.Select(name => Panel.Profile($"{name}, {channel}", channel, Runs(name))));

        Errors(section, Compared, straight.Concat(angled), Runs);
        section.Figure("forks-straight", "Profiles of the straight forks at 8 s", Profiles(straight));
        section.Figure("forks-angled", "Profiles of the angled forks at 8 s", Profiles(angled));
    }

    private static void Errors(Section section, string[] methods, IEnumerable<string> names, Func<string, Outcome[]> runs)
    {
        static string Error(Outcome run, Outcome reference) =>
            run.Completed ? Section.Percent(run.ErrorAgainst(reference)) : $"fails at {run.Summary.Failure?.Time:0.00} s";

        section.Table(["Example", .. methods.Select(method => $"`{method}`")], names.Select(name => (string[])
            [name, .. methods.Select(method => Error(runs(name).Single(run => run.Method == method), runs(name)[0]))]));
    }
}
