using System.Buffers;
using Akka.Actor;
using Google.Protobuf;
using Junctions.Engine.Wire;

namespace Junctions.Engine;

/// <summary>
/// The letters between this member and one other in one epoch. Akka may drop a message without a word, and drops any that is
/// too long. So letters go in numbered chunks, and pulses follow them, so that even the loss of the last one shows.
/// </summary>
internal sealed class Line(SessionId session, string self, IActorRef other)
{
    public const int ChunkBytes = 256 * 1024;

    private readonly Lock sending = new();
    private ArrayBufferWriter<byte>? unfinished;
    private long sent;
    private long received;

    public long BytesSent { get; private set; }

    public long BytesReceived { get; private set; }

    public bool HasCarried => sent + received > 0;

    /// <summary>Pulses sent since anything came back.</summary>
    public int Unanswered { get; set; }

    /// <summary>From any thread. The letter is copied before this returns.</summary>
    public void Send(Letter letter)
    {
        var bytes = letter.ToByteArray();
        lock (sending)
        {
            for (int start = 0, end; start < bytes.Length; start = end)
            {
                end = Math.Min(bytes.Length, start + ChunkBytes);
                var parcel = new Parcel
                {
                    Run = session.Run,
                    Epoch = session.Epoch,
                    From = self,
                    Sequence = sent++,
                    Chunk = UnsafeByteOperations.UnsafeWrap(bytes.AsMemory(start..end)),
                    Continued = end < bytes.Length,
                };
                other.Tell(parcel, ActorRefs.NoSender);
            }

            BytesSent += bytes.Length;
        }
    }

    /// <summary>Gives the letter that this parcel completes, if any.</summary>
    /// <exception cref="InvalidDataException">One before it is missing.</exception>
    public Letter? Receive(Parcel parcel)
    {
        if (parcel.Sequence != received)
        {
            throw new InvalidDataException("a message went missing");
        }

        (received, BytesReceived, Unanswered) = (received + 1, BytesReceived + parcel.Chunk.Length, 0);
        if (unfinished is null && !parcel.Continued)
        {
            return Letter.Parser.ParseFrom(parcel.Chunk);
        }

        var chunks = unfinished ?? new();
        chunks.Write(parcel.Chunk.Span);
        unfinished = parcel.Continued ? chunks : null;
        return parcel.Continued ? null : Letter.Parser.ParseFrom(chunks.WrittenSpan);
    }
}
