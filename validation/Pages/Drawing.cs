using System.Text;
using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Junctions.Validation;

/// <summary>Draws panels side by side under one legend.</summary>
internal static partial class Drawing
{
    private const double Width = 900;
    private const double PanelHeight = 220;
    private const double LegendHeight = 28;
    private const string Font = "Helvetica, Arial, sans-serif";

    // Okabe and Ito's colours, which colour-blind readers can tell apart.
    private static readonly string[] Colours = ["#0072B2", "#D55E00", "#009E73", "#CC79A7"];
    private static readonly string[] Methods = ["mesh", "cell", "psfp", "mixed"];

    public static string Svg(Panel[] panels)
    {
        var columns = panels.Length % 3 == 0 ? 3 : Math.Min(panels.Length, 2);
        string[] names = [.. panels.SelectMany(panel => panel.Curves).Select(curve => curve.Name).Distinct()];
        var height = LegendHeight + (panels.Length + columns - 1) / columns * PanelHeight;
        using var stream = new MemoryStream();
        using var canvas = new SvgRenderContext(stream, Width, height, true, new PdfRenderContext(Width, height, OxyColors.White), OxyColors.White, true);
        foreach (var (index, name) in names.Index())
        {
            var (pen, x, y) = (PenOf(name, names), 60.0 + 140 * index, LegendHeight / 2);
            canvas.DrawLine([new(x, y), new(x + 28, y)], pen.Color, pen.Thickness, EdgeRenderingMode.Automatic, pen.ActualDashArray, LineJoin.Round);
            canvas.DrawText(new(x + 34, y), name, OxyColors.Black, Font, 13, 400, 0, HorizontalAlignment.Left, VerticalAlignment.Middle, null);
        }

        foreach (var (index, panel) in panels.Index())
        {
            IPlotModel plot = Plot(panel, names);
            plot.Update(true);
            plot.Render(canvas, new(index % columns * Width / columns, LegendHeight + index / columns * PanelHeight, Width / columns, PanelHeight));
        }

        canvas.Complete();
        canvas.Flush();
        return Compact(Encoding.UTF8.GetString(stream.ToArray()).TrimStart('\uFEFF'));
    }

    /// <summary>Keeps tenths of a pixel, and names the font once, for a smaller file.</summary>
    private static string Compact(string svg) => Excess()
        .Replace(svg.ReplaceLineEndings("\n").Replace($" font-family=\"{Font}\"", ""), "")
        .Replace("<svg ", $"<svg font-family=\"{Font}\" ") + "\n";

    [GeneratedRegex(
        """(?<=\.\d)\d+(?![^<>]*</text>)|^ +| dominant-baseline="baseline"| font-weight="400"| fill="black"|<!DOCTYPE.*\n""",
        RegexOptions.Multiline)]
    private static partial Regex Excess();

    private static OxyPen PenOf(string name, string[] names) => name == names[0]
        ? new(OxyColor.Parse("#B8B8B8"), 3.5)
        : new(
            OxyColor.Parse(Colours[Methods.Contains(name) ? Array.IndexOf(Methods, name) : Array.IndexOf(names, name) - 1]), 1.2,
            name == "psfp" ? LineStyle.Dash : LineStyle.Solid);

    private static PlotModel Plot(Panel panel, string[] names)
    {
        var plot = new PlotModel
        {
            Title = panel.Title,
            TitleFontSize = 13,
            TitleFontWeight = FontWeights.Normal,
            TitleFont = Font,
            DefaultFont = Font,
            DefaultFontSize = 11,
            PlotMargins = new(double.NaN, 0, 6, double.NaN),
        };
        plot.Axes.Add(new LinearAxis
        {
            Position = AxisPosition.Bottom,
            Title = panel.Across,
            AxisTitleDistance = 8,
            MinorTickSize = 0,
            IntervalLength = 50,
        });
        plot.Axes.Add(new LinearAxis
        {
            Position = AxisPosition.Left,
            Title = panel.Up,
            AxisTitleDistance = 14,
            MinorTickSize = 0,
            IntervalLength = 30,
            MinimumPadding = 0.04,
            MaximumPadding = 0.04,
        });
        foreach (var curve in panel.Curves)
        {
            var pen = PenOf(curve.Name, names);
            var line = new LineSeries { Color = pen.Color, StrokeThickness = pen.Thickness, LineStyle = pen.LineStyle, LineJoin = LineJoin.Round };
            line.Points.AddRange(Thinned(curve.Rows));
            plot.Series.Add(line);
        }

        return plot;
    }

    /// <summary>Drops the points that move a line by less than half a pixel, which keeps the files small.</summary>
    private static IEnumerable<DataPoint> Thinned(IReadOnlyList<TableRow> rows)
    {
        var (across, up) = (rows[^1].Key - rows[0].Key, Math.Max(rows.Max(row => row.Value) - rows.Min(row => row.Value), 1e-9));
        return DouglasPeuckerLineSimplifier.Simplify([.. rows.Select(row => new Coordinate(row.Key / across, row.Value / up))], 1 / Width)
            .Select(at => new DataPoint(at.X * across, at.Y * up));
    }
}
