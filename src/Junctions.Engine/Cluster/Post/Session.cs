using System.Collections.Concurrent;
using Google.Protobuf;
using Junctions.Engine.Wire;

namespace Junctions.Engine;

/// <summary>A run, and how many times its members had been invited before.</summary>
internal readonly record struct SessionId(ulong Run, int Epoch);

/// <summary>One member's lines to the others for one epoch of a run. The abstract methods are called by the post actor, and must be quick.</summary>
internal abstract class Session(PostOffice post, SessionId id)
{
    private readonly ConcurrentDictionary<string, Line> lines = new();

    public SessionId Id => id;

    protected PostOffice Post => post;

    public Line LineTo(string member) => lines.GetOrAdd(member, static (member, at) => new(at.id, at.post.Self, at.post.Of(member)), (post, id));

    public void Receive(Parcel parcel)
    {
        try
        {
            if (LineTo(parcel.From).Receive(parcel) is { } letter)
            {
                Read(parcel.From, letter);
            }
        }
        catch (Exception error) when (error is InvalidDataException or InvalidProtocolBufferException)
        {
            Break(parcel.From, error.Message);
        }
    }

    public void Pulse()
    {
        foreach (var (member, line) in lines.Where(line => line.Value.HasCarried))
        {
            line.Send(new() { Pulse = PulseFor(member) });
            if (++line.Unanswered == post.MostUnanswered)
            {
                Break(member, "it stopped answering");
            }
        }
    }

    protected MemberStatus WithTraffic(MemberStatus status) => status with
    {
        Name = post.Self,
        BytesSent = lines.Sum(line => line.Value.BytesSent),
        BytesReceived = lines.Sum(line => line.Value.BytesReceived),
    };

    protected abstract void Read(string from, Letter letter);

    /// <summary>Nothing more can be had from this member.</summary>
    protected abstract void Break(string member, string reason);

    protected virtual Pulse PulseFor(string member) => new();
}
