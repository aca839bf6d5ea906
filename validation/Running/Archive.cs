using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Junctions.Formats.Text;
using Junctions.Networks;

namespace Junctions.Validation;

/// <summary>Keeps runs of triangles alone on disk. They take nearly all the time, and no change to channels or junctions alters them.</summary>
internal sealed class Archive(string folder, bool reuse)
{
    public Recording Run(NetworkPlan plan, string key)
    {
        if (!plan.Elements.All(element => element is MeshPlan))
        {
            return Recording.Of(plan);
        }

        var path = Path.Combine(Directory.CreateDirectory(folder).FullName, $"{Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(key)))}.json");
        if (reuse && File.Exists(path))
        {
            return JsonSerializer.Deserialize<Recording>(File.ReadAllBytes(path))!;
        }

        var recording = Recording.Of(plan);
        WholeFile.Write(path, stream => JsonSerializer.Serialize(stream, recording));
        return recording;
    }
}
