using Akka.Actor;
using Akka.Serialization;
using Google.Protobuf;

namespace Junctions.Engine.Wire;

/// <summary>Akka's own Protobuf serializer loads whatever type a sender names. This one knows two.</summary>
internal sealed class WireSerializer(ExtendedActorSystem system) : SerializerWithStringManifest(system)
{
    public static string Hocon { get; } = $$"""
        akka.actor {
          serializers.junctions = "{{typeof(WireSerializer).AssemblyQualifiedName}}"
          serialization-bindings {
            "{{typeof(Greeting).FullName}}, Junctions.Engine" = junctions
            "{{typeof(Parcel).FullName}}, Junctions.Engine" = junctions
          }
          serialization-settings.allow-unregistered-types = false
        }

        """;

    public override int Identifier => 4053;

    public override string Manifest(object o) => o is Parcel ? "P" : "G";

    public override byte[] ToBinary(object obj) => ((IMessage)obj).ToByteArray();

    public override object FromBinary(byte[] bytes, string manifest) =>
        manifest == "P" ? Parcel.Parser.ParseFrom(bytes) : Greeting.Parser.ParseFrom(bytes);
}
