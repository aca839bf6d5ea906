using Junctions.Networks;
using Junctions.Numerics;

namespace Junctions.Engine.Tests;

/// <summary>Networks of tanks that pass water through their ports. Any message out of turn changes their bits.</summary>
internal static class FakeNetwork
{
    /// <summary>Links with replies in chains of any depth, halos both ways, double links and lone elements.</summary>
    public static NetworkPlan Random(int seed, int count, double end = 2, Action<int, Phase, double>? meddle = null, string? name = null)
    {
        var random = new Random(seed);
        var pairs = new List<(int, int, bool)>();
        for (var link = 0; link < count * 3 / 2; link++)
        {
            var (a, b) = (random.Next(count), random.Next(count));
            var (owner, feeder) = (Math.Min(a, b), Math.Max(a, b));
            pairs.AddRange(a == b ? [] : random.Next(3) == 0 ? [(a, b, false), (b, a, false)] : [(feeder, owner, true)]);
        }

        return Of(count, pairs, end, meddle, name);
    }

    /// <summary>Junctions in a square, with a channel between each two.</summary>
    public static NetworkPlan Grid(int side, double end = 2, Action<int, Phase, double>? meddle = null, string? name = null)
    {
        var (pairs, count) = (new List<(int, int, bool)>(), side * side);
        for (var junction = 0; junction < side * side; junction++)
        {
            foreach (var other in new[] { junction % side < side - 1 ? junction + 1 : -1, junction + side }.Where(other => other > 0 && other < side * side))
            {
                pairs.AddRange([(count, junction, true), (count++, other, true)]);
            }
        }

        return Of(count, pairs, end, meddle, name);
    }

    public static NetworkPlan Of(
        int count, IEnumerable<(int Feeder, int Owner, bool Replied)> pairs, double end = 2, Action<int, Phase, double>? meddle = null, string? name = null)
    {
        var tanks = Enumerable.Range(0, count).Select(index => new TankPlan(index, meddle)).ToArray();
        var links = pairs.Select(pair => new Link(
            pair.Feeder, tanks[pair.Feeder].Add(PortRole.Feeder, pair.Replied), pair.Owner, tanks[pair.Owner].Add(PortRole.Owner, pair.Replied)));
        return new()
        {
            Scenario = new() { Name = name, Time = new() { End = end } },
            Scheme = new() { LongestStep = 0.04 },
            Links = [.. links],
            Elements = tanks,
            Gauges = [new([new(0, new Anywhere())]), new([new(0, new Anywhere()), new(count - 1, new Anywhere())])],
            GaugeInterval = 0.05,
            FrameInterval = 0.33,
        };
    }

    private sealed record Anywhere : Probe;

    private sealed class TankPlan(int index, Action<int, Phase, double>? meddle) : ElementPlan
    {
        private readonly List<(PortRole Role, bool Replied)> ports = [];

        public override string Name => $"tank{index}";

        public override ElementKind Kind => ElementKind.Pool;

        public override int Cells => 1;

        public override double Work => 10;

        public int Add(PortRole role, bool replied)
        {
            ports.Add((role, replied));
            return ports.Count - 1;
        }

        public override Element Build() => new Tank(index, [.. ports.Select(port => new Port(port.Role, 1, port.Replied ? 1 : 0))], meddle);

        public override Shape Shape() => throw new NotSupportedException();

        public override string Describe(int cell) => $"tank {index}, cell {cell}";
    }

    private sealed class Tank(int index, Port[] ports, Action<int, Phase, double>? meddle) : Element
    {
        private readonly double[] offers = new double[ports.Length];
        private double volume = 1 + index * 7 % 11;
        private double inflow;
        private long updates;

        public override IReadOnlyList<Port> Ports => ports;

        public override int StateLength => 3;

        public override double Publish(double time)
        {
            meddle?.Invoke(index, Phase.Publish, time);
            foreach (var port in ports)
            {
                if (port.Role == PortRole.Feeder)
                {
                    port.Offer[0] = volume;
                }
            }

            return 0.25 / volume;
        }

        public override double Prepare(double time)
        {
            meddle?.Invoke(index, Phase.Prepare, time);
            var limit = double.PositiveInfinity;
            for (var port = 0; port < ports.Length; port++)
            {
                if (ports[port].Role == PortRole.Owner)
                {
                    offers[port] = ports[port].Offer[0];
                    limit = Math.Min(limit, 0.2 / Math.Abs(offers[port] - volume));
                }
            }

            return limit;
        }

        public override void Advance(in TimeStep step)
        {
            meddle?.Invoke(index, Phase.Advance, step.Start);
            var before = volume;
            for (var port = 0; port < ports.Length; port++)
            {
                if (ports[port].Role == PortRole.Feeder)
                {
                    volume -= ports[port].Reply.Length == 0 ? 0 : ports[port].Reply[0];
                    continue;
                }

                var passed = (offers[port] - before) * step.Length / 4;
                volume += passed;
                ports[port].Reply.AsSpan().Fill(passed);
            }

            var rain = index == 0 ? step.Length * step.Middle / (1 + step.Middle * step.Middle) : 0;
            (volume, inflow, updates) = (volume + rain, inflow + rain, updates + 1);
        }

        public override Tally Tally() => new(volume, inflow, 0, volume, updates);

        public override Reading Read(Probe probe) => new(volume, volume, 0, 0, 1);

        public override void ReadCells(Span<CellState> cells) => cells[0] = new(volume, 0, 0, 0, 0, 0, 0);

        public override void Save(Span<double> state) => (state[0], state[1], state[2]) = (volume, inflow, updates);

        public override void Restore(ReadOnlySpan<double> state) => (volume, inflow, updates) = (state[0], state[1], (long)state[2]);
    }
}
