namespace Junctions.Numerics;

/// <summary>
/// The 2D shallow-water equations on triangles: a meshed junction (the paper's method B), a basin, or one part of a large
/// mesh. A whole mesh between channels divides their step as finely as it needs; parts all take the same step.
/// </summary>
internal sealed class MeshElement : Element
{
    private const int HaloRows = 3;
    private const int MostSubsteps = 100_000;

    private readonly TriangleCells cells;
    private readonly TriangleKernel kernel;
    private readonly Scheme scheme;
    private readonly Point axis;
    private readonly Opening[] openings;
    private readonly MeshInflow[] inflows;
    private readonly (Halo Cells, Port Sent, Port Received)[] halos;
    private readonly bool dividesSteps;
    private Ledger ledger = new();
    private MeshExtremes extremes;

    public MeshElement(MeshSetup setup, Scheme scheme, int? lanes = null)
    {
        (this.scheme, axis, cells, inflows) = (scheme, setup.Axis, new(setup), [.. setup.Inflows]);
        kernel = TriangleKernel.For(cells, scheme, lanes);
        openings = [.. setup.Openings.Select((open, number) => open(cells, cells.Openings[number]))];
        halos = [.. setup.Halos.Select(halo => (
            halo, new Port(PortRole.Feeder, HaloRows * halo.Sent.Length, 0), new Port(PortRole.Owner, HaloRows * halo.Received.Length, 0)))];
        Ports = [.. openings.SelectMany(opening => opening.Ports), .. halos.SelectMany(halo => new[] { halo.Sent, halo.Received })];
        dividesSteps = halos.Length == 0 && Ports.Count > 0;
        Survey();
    }

    public override IReadOnlyList<Port> Ports { get; }

    public override int StateLength => Packing.Length<Ledger>() + SavedRows.Length * cells.Owned;

    private Row[] SavedRows => [cells.Depth, cells.VelocityX, cells.VelocityY, cells.Peak];

    public override double Publish(double time)
    {
        RequireFinite();
        foreach (var (halo, port, _) in halos)
        {
            var offer = port.Offer.AsSpan();
            foreach (var cell in halo.Sent)
            {
                Packing.PutAll(ref offer, [cells.Depth[cell], cells.VelocityX[cell], cells.VelocityY[cell]]);
            }
        }

        return dividesSteps ? double.PositiveInfinity : scheme.Cfl / extremes.Rate;
    }

    public override double Prepare(double time)
    {
        foreach (var (halo, _, port) in halos)
        {
            ReadOnlySpan<double> offer = port.Offer;
            foreach (var cell in halo.Received)
            {
                (cells.Depth[cell], cells.VelocityX[cell], cells.VelocityY[cell]) = (offer[0], offer[1], offer[2]);
                offer = offer[HaloRows..];
            }
        }

        // Any wave here may reach a channel within the step, as may the water that an inflow is about to bring.
        var (own, wave) = (StableStep(time, scheme.LongestStep), extremes.Wave);
        wave = Math.Max(wave, inflows.Length > 0 ? scheme.Cfl * cells.SmallestRadius / own : 0);
        var step = dividesSteps ? MostSubsteps / 10 * own : own;
        foreach (var opening in openings)
        {
            step = Math.Min(step, opening.StepBeyond(wave));
        }

        return step;
    }

    public override void Advance(in TimeStep step)
    {
        foreach (var opening in openings)
        {
            opening.Open(step.Length);
        }

        var remaining = step.Length;
        for (var substep = 0; remaining > 0; substep++)
        {
            var start = step.Start + (step.Length - remaining);
            var length = dividesSteps ? remaining / Math.Max(Math.Ceiling(remaining / StableStep(start, remaining)), 1) : remaining;
            if (substep == MostSubsteps || !(length > 0))
            {
                RequireFinite();
                throw new ElementFailure(LimitingCell(), "its own time step has collapsed");
            }

            Take(new(step.Number, start, length));
            remaining -= length;
        }
    }

    public override int LimitingCell() => Enumerable.Range(0, cells.Owned).MaxBy(cell =>
    {
        var rate = (cells.Velocity(cell).Length + Math.Sqrt(scheme.Gravity * cells.Depth[cell])) * cells.InverseRadius[cell];
        return double.IsNaN(rate) ? double.PositiveInfinity : rate;
    });

    public override Tally Tally()
    {
        RunningSum volume = default;
        for (var cell = 0; cell < cells.Owned; cell++)
        {
            volume.Add(cells.Depth[cell] * cells.Area[cell]);
        }

        return ledger.Tally(volume.Value);
    }

    public override Reading Read(Probe probe) => ((MeshProbe)probe).Read(cells);

    public override void ReadCells(Span<CellState> states)
    {
        for (var cell = 0; cell < cells.Owned; cell++)
        {
            var (depth, velocity) = (cells.Depth[cell], cells.Velocity(cell).OutOf(axis));
            var froude = depth > Scheme.DryDepth ? velocity.Length / Math.Sqrt(scheme.Gravity * depth) : 0;
            states[cell] = new(depth, velocity.X, velocity.Y, 0, froude, cells.Peak[cell], 0);
        }
    }

    public override void Save(Span<double> state)
    {
        Packing.Put(ref state, ledger);
        foreach (var row in SavedRows)
        {
            Packing.PutAll(ref state, row.Span(cells.Owned));
        }
    }

    public override void Restore(ReadOnlySpan<double> state)
    {
        ledger = Packing.Take<Ledger>(ref state);
        foreach (var row in SavedRows)
        {
            Packing.TakeAll(ref state, row.Span(cells.Owned));
        }

        Survey();
    }

    public override void SetBoundary(int end, Boundary boundary) => ((EndOpening)openings[end]).SetBoundary(boundary);

    /// <summary>No wave may cross more than the circle inscribed in its cell: in a square, half the Courant number of 1D.</summary>
    private double StableStep(double now, double longest)
    {
        var step = scheme.Cfl / extremes.Rate;
        var horizon = now + Math.Min(step, longest);
        foreach (var opening in openings)
        {
            step = Math.Min(step, opening.StableStep(now, horizon));
        }

        foreach (var inflow in inflows)
        {
            step = Math.Min(step, inflow.StableStep(cells, now, horizon, scheme));
        }

        return step;
    }

    private void Take(in TimeStep step)
    {
        Walls.FillGhosts(cells);
        foreach (var opening in openings)
        {
            opening.FillGhosts();
        }

        kernel.FindFluxes(step.Length);
        Walls.FindFluxes(cells, scheme.Gravity);
        foreach (var opening in openings)
        {
            opening.FindFluxes(step);
        }

        kernel.Update(step.Length);
        foreach (var opening in openings)
        {
            opening.Settle(step, ref ledger);
        }

        foreach (var inflow in inflows)
        {
            inflow.Pour(cells, step, ref ledger);
        }

        ledger.Count(cells.Owned);
        Survey();
    }

    private void Survey()
    {
        extremes = kernel.Survey();
        ledger.SeeDepth(extremes.Shallowest);
    }

    private void RequireFinite()
    {
        if (!double.IsFinite(extremes.Rate))
        {
            throw new ElementFailure(LimitingCell(), "its depth or velocity is no longer a finite number");
        }
    }
}
