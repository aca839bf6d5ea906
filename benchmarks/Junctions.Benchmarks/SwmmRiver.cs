using System.Globalization;
using System.Text;

namespace Junctions.Benchmarks;

/// <summary>
/// A SWMM model of one day on a river of 9,000 trapezoidal conduits: a stem of 3,000, and 30 tributaries of 200 that each
/// bring a flood. Every conduit has its own length and width. The river starts in steady flow.
/// </summary>
internal sealed class SwmmRiver
{
    private const int Tributaries = 30;
    private const int ConduitsInATributary = 200;
    private const int ConduitsBetweenConfluences = 100;
    private const double BaseFlow = 5;
    private const double Manning = 0.03;
    private const double StemSlope = 3e-4;
    private const double TributarySlope = 6e-4;

    private readonly Dictionary<string, StringBuilder> sections = [];
    private readonly Random random = new(1);

    public static string Model()
    {
        var river = new SwmmRiver();
        river.Options();
        var node = new Place("mouth", 0, 0, 0);
        river.Add("OUTFALLS", $"{node.Name} 0 NORMAL");
        river.Add("COORDINATES", $"{node.Name} 0 0");
        for (var reach = 0; reach < Tributaries; reach++)
        {
            var flow = (Tributaries - reach) * BaseFlow;
            node = river.Reach($"s{reach}", node, 0, ConduitsBetweenConfluences, flow, StemSlope, Math.PI);

            // A tributary enters with its surface at the stem's. Otherwise a surge at the start would be its peak.
            var offset = Math.Round(NormalDepth(flow, StemSlope) - NormalDepth(BaseFlow, TributarySlope), 3);
            var head = river.Reach($"t{reach}", node, offset, ConduitsInATributary, BaseFlow, TributarySlope, Math.PI + (reach % 2 == 0 ? 1 : -1));
            river.Flood(head.Name, peakHour: 4 + reach % 5, peak: BaseFlow * (4 + reach % 3));
        }

        return string.Concat(river.sections.Select(section => $"[{section.Key}]\n{section.Value}\n"));
    }

    private static double Width(double flow) => 4 * Math.Sqrt(flow);

    private static double NormalDepth(double flow, double slope)
    {
        var depth = 1.0;
        for (var round = 0; round < 30; round++)
        {
            var area = (Width(flow) + 2 * depth) * depth;
            var radius = area / (Width(flow) + 2 * Math.Sqrt(5) * depth);
            depth *= Math.Sqrt(flow * Manning / (area * Math.Pow(radius, 2 / 3.0) * Math.Sqrt(slope)));
        }

        return depth;
    }

    /// <summary>SWMM's own defaults for its dynamic wave solver, on one thread.</summary>
    private void Options()
    {
        string[] options =
        [
            "FLOW_UNITS CMS", "FLOW_ROUTING DYNWAVE", "START_DATE 01/01/2024", "END_DATE 01/02/2024", "REPORT_STEP 0:15:00",
            "ROUTING_STEP 20", "VARIABLE_STEP 0.75", "THREADS 1",
        ];
        Array.ForEach(options, option => Add("OPTIONS", $"{option}"));
    }

    /// <summary>Lays conduits upstream from a node, and returns the last node.</summary>
    private Place Reach(string name, Place below, double offset, int conduits, double flow, double slope, double bearing)
    {
        for (var index = 0; index < conduits; index++)
        {
            var length = Math.Round(80 + 40 * random.NextDouble(), 1);
            var width = Width(flow) * (0.95 + 0.1 * random.NextDouble());
            var above = new Place($"{name}n{index}", below.X + length * Math.Cos(bearing), below.Y + length * Math.Sin(bearing), below.Bed + offset + slope * length);
            Add("JUNCTIONS", $"{above.Name} {above.Bed:F4}");
            Add("CONDUITS", $"{name}c{index} {above.Name} {below.Name} {length} {Manning} 0 {offset} {flow}");
            Add("XSECTIONS", $"{name}c{index} TRAPEZOIDAL 10 {width:F2} 2 2");
            Add("COORDINATES", $"{above.Name} {above.X:F1} {above.Y:F1}");
            (below, offset) = (above, 0);
        }

        return below;
    }

    private void Flood(string node, int peakHour, double peak)
    {
        Add("INFLOWS", $"{node} FLOW {node}");
        Add("TIMESERIES", $"{node} 0 {BaseFlow} 1 {BaseFlow} {peakHour} {peak} {peakHour + 8} {BaseFlow} 25 {BaseFlow}");
    }

    private void Add(string section, FormattableString row)
    {
        sections.TryAdd(section, new());
        sections[section].Append(row.ToString(CultureInfo.InvariantCulture)).Append('\n');
    }

    private sealed record Place(string Name, double X, double Y, double Bed);
}
