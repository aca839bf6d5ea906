using System.Buffers;
using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Junctions.Engine.Wire;
using Junctions.Networks;

namespace Junctions.Engine;

/// <summary>
/// Works for one coordinator at a time. Slow work, such as planning, is done on a thread of its own so that pulses go on. It
/// keeps a run's plan from one epoch to the next, and gives all the memory back once no more invitations come.
/// </summary>
internal sealed class Service : IHost, IDisposable
{
    private static readonly TimeSpan RunIsOver = TimeSpan.FromSeconds(1);

    private readonly int? ownThreads;
    private readonly Func<Scenario, NetworkPlan> planner;
    private readonly Action<string> say;
    private readonly BlockingCollection<Action> jobs = [];
    private readonly Lock gate = new();
    private volatile Shift? current;
    private volatile bool leaving;
    private Task stopping = Task.CompletedTask;
    private Work? work;

    public Service(int? threads, Func<Scenario, NetworkPlan> planner, Action<string> say)
    {
        (ownThreads, this.planner, this.say) = (threads, planner, say);
        new Thread(Serve) { IsBackground = true, Name = "service" }.Start();
    }

    /// <summary>Once set, it asks the coordinator to let it go, and declines invitations.</summary>
    public bool IsLeaving
    {
        get => leaving;
        set => leaving = value;
    }

    public Shift? Current => current;

    public void Consider(PostOffice post, Parcel invitation)
    {
        var asked = Letter.Parser.ParseFrom(invitation.Chunk).Invitation.Threads is > 0 and var count ? count : (int?)null;
        lock (gate)
        {
            if (current?.Id.Run == invitation.Run)
            {
                End(current);
            }

            var threads = current is not null || leaving ? 0 : new[] { asked, ownThreads }.Min() ?? Environment.ProcessorCount;
            var options = new RunOptions { MostThreads = threads, Threads = asked is null ? null : threads };
            var shift = new Shift(post, new(invitation.Run, invitation.Epoch), invitation.From, options, this);
            if (threads > 0)
            {
                post.Open(current = shift);
            }

            shift.Receive(invitation);
        }
    }

    public void Queue(Shift shift, Letter question) => jobs.Add(() =>
    {
        try
        {
            if (shift.IsOpen)
            {
                Answer(shift, question);
            }
        }
        catch (Exception error)
        {
            shift.Fail(error);
        }
    });

    public void End(Shift shift)
    {
        lock (gate)
        {
            if (current == shift)
            {
                shift.Close();
                current = null;
                jobs.Add(() =>
                {
                    shift.Dispose();
                    stopping = shift.Stopped;
                });
            }
        }
    }

    public void Dispose() => jobs.Add(jobs.CompleteAdding);

    private void Serve()
    {
        while (!jobs.IsCompleted)
        {
            if (!DoNextJob() && current is null && work is not null && stopping.IsCompleted)
            {
                work = null;
                GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
                say("The run is over here. Waiting for the next.");
            }
        }
    }

    // Apart from the loop, so that no finished job lingers on the stack with its run's memory.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool DoNextJob()
    {
        var found = jobs.TryTake(out var job, RunIsOver);
        job?.Invoke();
        return found;
    }

    private void Answer(Shift shift, Letter question)
    {
        switch (question.KindCase)
        {
            case Letter.KindOneofCase.HasScenario:
                work = work is { Plan: not null } && work.Run == shift.Id.Run ? work : new(shift.Id.Run);
                shift.Reply(new() { Yes = work.Plan is not null });
                break;
            case Letter.KindOneofCase.ScenarioPiece:
                // It answers first, so that the coordinator can get on with the partition while this member plans.
                work!.Scenario.Write(question.ScenarioPiece.Bytes.Span);
                shift.Reply(new());
                if (question.ScenarioPiece.Last)
                {
                    work = new(work.Run) { Plan = planner(ScenarioCodec.Decode(work.Scenario.WrittenSpan)) };
                }

                break;
            case Letter.KindOneofCase.Assignment:
                // A failure to plan has been told already.
                if (work?.Plan is { } plan)
                {
                    shift.Reply(shift.Take(question.Assignment, plan));
                    say($"Working on {plan.Scenario.Name ?? "a scenario"} for {shift.Coordinator}, as one of {shift.Count} members.");
                }

                break;
            default:
                shift.Reply(shift.AnswerTo(question));
                break;
        }
    }

    private sealed record Work(ulong Run)
    {
        public ArrayBufferWriter<byte> Scenario { get; } = new();

        public NetworkPlan? Plan { get; init; }
    }
}
