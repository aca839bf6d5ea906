using System.Security.Cryptography;
using System.Text;

namespace Junctions.Monitor;

/// <summary>Joins the files of <c>Web</c> into one page that needs nothing else.</summary>
internal sealed class Page(string name, params string[] scripts)
{
    private static readonly string[] Common = ["dom", "format", "unpack", "colours", "chart", "gauges"];
    private static readonly string[] Map = ["network", "raster", "viewport", "layers", "marks", "map", "profile", "balance"];

    public static Page Report { get; } = new("report", Map);

    public static Page Live { get; } = new("live", [.. Map, "actors", "health"]);

    public static Page Comparison { get; } = new("comparison");

    /// <param name="stream">Gets the page.</param>
    /// <param name="data">JSON for its script.</param>
    public void Write(Stream stream, ReadOnlySpan<byte> data)
    {
        var script = string.Concat(Common.Concat(scripts).Append(name).Select(file => Read($"{file}.js")));
        var body = Read($"{name}.html").Replace("<!--map-->", Read("map.html")).Replace("<!--gauges-->", Read("gauges.html"));
        var halves = Read("page.html")
            .Replace("{hash}", Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script))))
            .Replace("{style}", Read("page.css"))
            .Replace("{body}", body)
            .Split("{data}");
        stream.Write(Encoding.UTF8.GetBytes(halves[0]));
        stream.Write(data);
        stream.Write(Encoding.UTF8.GetBytes(halves[1].Replace("{script}", script)));
    }

    // A browser hashes the script after it has made every line end alike.
    private static string Read(string file)
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream(file)!);
        return reader.ReadToEnd().Replace("\r\n", "\n");
    }
}
