using Akka.Actor;
using Junctions.Engine.Wire;

namespace Junctions.Engine;

/// <summary>A member that coordinators can invite.</summary>
internal interface IHost
{
    /// <summary>Answers the first parcel of a session that is not open here.</summary>
    void Consider(PostOffice post, Parcel invitation);
}

/// <summary>Takes in every parcel from other members, and drops those of any epoch but the present one.</summary>
internal sealed class PostActor(PostOffice post, IHost? host) : ActorBase, IWithTimers
{
    public const string Name = "post";

    private static readonly object Beat = new();

    public ITimerScheduler Timers { get; set; } = null!;

    protected override void PreStart() => Timers.StartSingleTimer(Beat, Beat, PostOffice.PulseInterval);

    protected override bool Receive(object message)
    {
        var session = post.Current;
        switch (message)
        {
            case Parcel parcel when session?.Id == new SessionId(parcel.Run, parcel.Epoch):
                session.Receive(parcel);
                break;
            case Parcel { Sequence: 0, Continued: false } parcel when Letter.Parser.ParseFrom(parcel.Chunk).Invitation is not null:
                host?.Consider(post, parcel);
                break;
            case var _ when message == Beat:
                // One at a time, so that beats cannot pile up behind a pause and pass for the others' silence.
                Timers.StartSingleTimer(Beat, Beat, PostOffice.PulseInterval);
                session?.Pulse();
                break;
        }

        return true;
    }
}
