using Junctions.Engine.Wire;
using Junctions.Networks;

namespace Junctions.Engine;

/// <summary>Reads rows from all the members, in order, a window at a time, with several windows asked for ahead.</summary>
internal sealed class Gathering(NetworkPlan plan, Team team, Holdings holdings, int[] memberOf, Aspect aspect)
{
    // A larger answer would land on the large-object heap, and a few of those bring on a full collection.
    private const int WindowBytes = 64 * 1024;
    private const int WindowsAhead = 32;

    private readonly Queue<(int Start, int End, Teammate[] Asked)> windows = new();
    private readonly RowReader[] readers = new RowReader[team.Mates.Count + 1];

    public void Visit(Range rows, Action<Row> visit)
    {
        try
        {
            for (var next = rows.Start.Value; next < rows.End.Value || windows.Count > 0;)
            {
                while (next < rows.End.Value && windows.Count < WindowsAhead)
                {
                    next = Ask(next, rows.End.Value);
                }

                for (var (row, end) = Receive(); row < end; row++)
                {
                    visit(MemberOf(row) == 0 ? holdings.Read(aspect, row) : new(row, readers[MemberOf(row)].Next()));
                }
            }
        }
        catch (Exception error) when (error is not MemberLostException)
        {
            // Answers left waiting would be taken for those to the next question.
            while (windows.Count > 0)
            {
                Receive();
            }

            throw;
        }
    }

    private int MemberOf(int row) => memberOf[holdings.Rows.ElementOf(aspect, row)];

    private long UsualBytes(int row) => aspect switch
    {
        Aspect.State or Aspect.Cells => 64 * (plan.Elements[row].Cells + 1L),
        Aspect.Frame => 32L * plan.Elements[row].Cells,
        _ => 40,
    };

    /// <summary>Returns where the next window starts. Each member's share of a window is about one answer's worth.</summary>
    private int Ask(int start, int stop)
    {
        var (bytes, end) = (new Dictionary<int, long>(), start);
        for (long most = 0; end < stop && most < WindowBytes; end++)
        {
            most = Math.Max(most, bytes[MemberOf(end)] = bytes.GetValueOrDefault(MemberOf(end)) + UsualBytes(end));
        }

        Teammate[] asked = [.. bytes.Keys.Where(member => member != 0).Select(member => team.Mates[member - 1])];
        Array.ForEach(asked, mate => mate.Line.Send(new() { Gather = new() { Aspect = (int)aspect, Start = start, End = end } }));
        windows.Enqueue((start, end, asked));
        return end;
    }

    private (int Start, int End) Receive()
    {
        var (start, end, asked) = windows.Dequeue();
        Array.ForEach(asked, mate => readers[mate.Number] = new(team.AnswerOf(mate).Rows));
        return (start, end);
    }
}
