using Akka.Actor;

namespace Junctions.Engine;

/// <summary>Between members' names, which are their hosts and ports, and Akka's addresses.</summary>
internal sealed class Addresses(ExtendedActorSystem system)
{
    private readonly Address own = system.Provider.DefaultAddress;

    public string Self => NameOf(own);

    public static string NameOf(Address address) => new Endpoint(address.Host!, address.Port!.Value).ToString();

    public Address Of(string member) => Address.Parse($"{own.Protocol}://{own.System}@{member}");

    public IActorRef Actor(string member, string name) => system.Provider.ResolveActorRef(new RootActorPath(Of(member)) / "user" / name);
}
