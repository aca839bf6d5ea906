using Junctions.Formats.Swmm;
using Junctions.Tests;

namespace Junctions.Formats.Tests.Swmm;

/// <summary>Small SWMM models, written in place.</summary>
internal static class Inp
{
    /// <summary>One pipe in metres, on a Friday, in 13 lines. A section that is given again adds to it.</summary>
    public const string Pipe = """
        [OPTIONS]
        FLOW_UNITS CMS
        START_DATE 06/04/2021
        END_DATE 06/04/2021
        END_TIME 2:00
        [JUNCTIONS]
        top 10
        [OUTFALLS]
        sea 9 FREE
        [CONDUITS]
        pipe top sea 100 0.013 0 0
        [XSECTIONS]
        pipe CIRCULAR 1 0 0 0

        """;

    /// <summary>One of nearly everything, in metres or in feet.</summary>
    public static string Town(double metre = 1) => FormattableString.Invariant($"""
        [TITLE]
        Town by the sea
        [OPTIONS]
        FLOW_UNITS {(metre == 1 ? "CMS" : "CFS")}
        START_DATE 06/04/2021
        END_DATE 06/04/2021
        END_TIME 0:40
        REPORT_STEP 0:05
        [JUNCTIONS]
        Rue {12 * metre} {2 * metre}
        M1 {11.5 * metre} {2 * metre}
        M2 {11 * metre} {3 * metre} {0.1 * metre}
        bend {9.5 * metre}
        [STORAGE]
        étang {10 * metre} {3 * metre} {0.5 * metre} TABULAR pond
        [OUTFALLS]
        sea {9 * metre} TIMESERIES tide YES
        works {14 * metre} FREE
        [CONDUITS]
        P1 Rue M1 {90 * metre} 0.013 0 0
        P2 M1 M2 {70 * metre} 0.013 0 0
        box M2 étang {60 * metre} 0.015 0 {0.4 * metre}
        ditch bend sea {130 * metre} 0.03 0 0
        [WEIRS]
        spill étang bend TRANSVERSE {0.8 * metre} {1.8 * Math.Sqrt(metre)} NO 2
        [ORIFICES]
        drain étang bend SIDE 0 0.6
        [PUMPS]
        lift étang works lifting ON
        [XSECTIONS]
        P1 CIRCULAR {0.8 * metre} 0 0 0 2
        P2 CIRCULAR {0.8 * metre} 0 0 0 2
        box RECT_CLOSED {metre} {1.5 * metre} 0 0
        ditch IRREGULAR survey
        spill RECT_OPEN {metre} {2 * metre} 0 0
        drain CIRCULAR {0.3 * metre} 0 0 0
        [TRANSECTS]
        NC 0.06 0.05 0.03
        X1 survey 5 {2 * metre} {6 * metre} 0 0 0 0 0
        GR {52 * metre} 0 {50.4 * metre} {2 * metre} {50 * metre} {4 * metre} {50.4 * metre} {6 * metre} {52 * metre} {9 * metre}
        [LOSSES]
        box 0.5 1 0 YES
        [INFLOWS]
        Rue FLOW storm FLOW 1 1
        [DWF]
        M2 FLOW {0.05 * metre * metre * metre} day
        [PATTERNS]
        day HOURLY 0.5 0.6
        [CURVES]
        pond STORAGE 0 {100 * metre * metre} {3 * metre} {400 * metre * metre}
        lifting PUMP3 0 {0.2 * metre * metre * metre} {6 * metre} 0
        [TIMESERIES]
        storm 0:00 0 0:10 {metre * metre * metre} 0:30 0
        tide 06/04/2021 0:00 {9.2 * metre}
        tide 06/04/2021 1:00 {9.8 * metre}
        [COORDINATES]
        Rue 0 0
        M1 {90 * metre} 0
        M2 {160 * metre} 0
        étang {220 * metre} 0
        bend {230 * metre} 0
        sea {230 * metre} {130 * metre}

        """);

    public static Scenario Read(string text, bool ignoreUnsupported = false)
    {
        using var folder = new ScratchFolder();
        return SwmmReader.Read(folder.Write("modèle 1.inp", text), ignoreUnsupported);
    }

    public static IReadOnlyList<Problem> Refusal(string text) => Assert.Throws<ScenarioException>(() => Read(text)).Problems;

    public static string AsYaml(Scenario scenario)
    {
        using var folder = new ScratchFolder();
        ScenarioFile.Save(scenario, folder["out.yaml"]);
        return File.ReadAllText(folder["out.yaml"]);
    }
}
