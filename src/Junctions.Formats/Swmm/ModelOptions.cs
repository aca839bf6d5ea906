namespace Junctions.Formats.Swmm;

/// <summary>The part of <c>[OPTIONS]</c> that describes the model, rather than SWMM's solver.</summary>
internal sealed class ModelOptions
{
    public const double Foot = 0.3048;

    private const double Gallon = 0.003785411784;
    private const double Day = 86400;
    private const double LongestRun = 200 * 365 * Day;

    /// <summary>The plan area that SWMM gives a node: a manhole four feet across.</summary>
    private const double DefaultNodeArea = 12.566 * Foot * Foot;

    /// <summary>The beginnings of the options that tune SWMM's solver, its reports or its hydrology.</summary>
    private static readonly string[] OtherOptions =
    [
        "INFILTRATION", "REPORT_START_", "SWEEP_", "DRY_DAYS", "WET_STEP", "DRY_STEP", "ROUTING_STEP", "RULE_STEP", "INERTIAL_DAMPING",
        "SLOPE_WEIGHTING", "VARIABLE_STEP", "NORMAL_FLOW_LIMITED", "LENGTHENING_STEP", "COMPATIBILITY", "SKIP_STEADY_STATE", "TEMPDIR",
        "IGNORE_", "MAX_TRIALS", "HEAD_TOLERANCE", "SYS_FLOW_TOL", "LAT_FLOW_TOL", "MINIMUM_STEP", "THREADS", "SURCHARGE_METHOD",
    ];

    private DateTime startDate = new(2004, 1, 1);
    private DateTime? endDate;
    private double startTime;
    private double endTime;
    private double nodeArea;

    public ModelOptions(InpFile file, string path, Findings findings)
    {
        findings.Each(file["OPTIONS"], row => Read(row, findings));
        Duration = ((endDate ?? startDate) - startDate).TotalSeconds + endTime - startTime;
        Start = startDate.AddSeconds(startTime);
        if (Duration is <= 0 or > LongestRun)
        {
            var message = "The run must end after it starts, and within 200 years. Set START_DATE, START_TIME, END_DATE and END_TIME.";
            var line = file["OPTIONS"].LastOrDefault(row => row.Is(0, "END_"))?.Line;
            findings.Error(new Problem("[OPTIONS]", message) { File = path, Line = line });
            Duration = 1;
        }
    }

    /// <summary>Metres in the model's unit of length.</summary>
    public double Length { get; private set; } = Foot;

    /// <summary>Cubic metres a second in the model's unit of flow.</summary>
    public double Flow { get; private set; } = Foot * Foot * Foot;

    public DateTime Start { get; }

    public double Duration { get; }

    public double ReportStep { get; private set; } = 900;

    public bool OffsetsAreLevels { get; private set; }

    public bool AllowsPonding { get; private set; }

    public bool DarcyForceMains { get; private set; }

    public double NodeArea => nodeArea > 0 ? nodeArea * Length * Length : DefaultNodeArea;

    private void Read(Row row, Findings findings)
    {
        const string value = "The value";
        switch (row.Name.ToUpperInvariant())
        {
            case "FLOW_UNITS":
                (Length, Flow) = row.Keyword(1, value, "CFS", "GPM", "MGD", "CMS", "LPS", "MLD") switch
                {
                    "CFS" => (Foot, Foot * Foot * Foot),
                    "GPM" => (Foot, Gallon / 60),
                    "MGD" => (Foot, Gallon * 1e6 / Day),
                    "CMS" => (1, 1),
                    "LPS" => (1, 0.001),
                    _ => (1, 1000 / Day),
                };
                break;
            case "START_DATE":
                startDate = Date(row);
                break;
            case "END_DATE":
                endDate = Date(row);
                break;
            case "START_TIME":
                startTime = Time(row);
                break;
            case "END_TIME":
                endTime = Time(row);
                break;
            case "REPORT_STEP":
                ReportStep = Time(row) is > 0 and var step ? step : throw row.Fault("The step must be above zero.");
                break;
            case "LINK_OFFSETS":
                OffsetsAreLevels = row.Keyword(1, value, "DEPTH", "ELEVATION") == "ELEVATION";
                break;
            case "ALLOW_PONDING":
                AllowsPonding = row.Yes(1, value);
                break;
            case "FORCE_MAIN_EQUATION":
                DarcyForceMains = row.Keyword(1, value, "H-W", "D-W") == "D-W";
                break;
            case "MIN_SURFAREA":
                nodeArea = row.NotNegative(1, value);
                break;
            case "MIN_SLOPE" when row.NotNegative(1, value) > 0:
                findings.Note(row.Problem("The least slope is not applied: conduits keep the slope of their inverts."));
                break;
            case "FLOW_ROUTING" when !row.Is(1, "DYNWAVE") && !row.Is(1, "DW"):
                findings.Note(row.Problem("The full shallow-water equations are solved, so expect backwater that this routing leaves out."));
                break;
            case "IGNORE_ROUTING" when row.Yes(1, value):
                findings.Note(row.Problem("The flow is routed all the same, since that is all that is simulated."));
                break;
            case "MIN_SLOPE" or "FLOW_ROUTING":
                break;
            default:
                if (!Array.Exists(OtherOptions, option => row.Is(0, option)))
                {
                    findings.Unsupported(row.Problem("SWMM 5.2 has no such option. Correct its name"), "it is left out");
                }

                break;
        }
    }

    private static DateTime Date(Row row) => row.Count <= 2 && Clock.Date(row, 1, "The date") is { Year: < 9000 } date
        ? date
        : throw row.Fault("Give the date alone, as month/day/year, before the year 9000.");

    private static double Time(Row row) => row.Count <= 2 && Clock.Seconds(row, 1, "The time") is >= 0 and <= LongestRun and var seconds
        ? seconds
        : throw row.Fault("Give the time alone, as hours:minutes:seconds on the 24-hour clock.");
}
